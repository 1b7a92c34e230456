`include "noc.vh"

// A shared buffer behind its fixed-priority arbiter (§5.5.2): one port writes it in a cycle.
module one_write_buffer #(
    parameter ENTRY_BITS = 259,
    parameter DEPTH      = 8
) (
    input wire       clk,
    input wire       reset,
    input wire [7:0] transfer_cycles,

    // By port
    input  wire [             5:0] requests,
    input  wire [6*ENTRY_BITS-1:0] entries,
    output wire [             5:0] grants,

    output wire [`COUNT_BITS(DEPTH)-1:0] occupancy,
    output reg                           closed,     // SELECT-12

    output wire [ENTRY_BITS-1:0] front,
    output wire                  ready,
    input  wire                  depart
);
  assign grants = requests & -requests;

  // With no request the entry does not matter, so a buffer that one port reaches needs no multiplexer.
  reg [ENTRY_BITS-1:0] entry;
  integer p;

  always @* begin
    entry = {ENTRY_BITS{1'bx}};
    for (p = 5; p >= 0; p = p - 1) if (requests[p]) entry = entries[ENTRY_BITS*p+:ENTRY_BITS];
  end

  flexible_buffer #(.ENTRY_BITS(ENTRY_BITS), .DEPTH(DEPTH), .WRITERS(1)) queue (
      .store  (|requests),
      .entries(entry),
      .*
  );

  always @(posedge clk)
    if (reset) closed <= 0;
    else if (|requests) closed <= !entry[`TAIL];
endmodule
