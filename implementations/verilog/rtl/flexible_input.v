`include "noc.vh"

// Serves one port of a flexible-buffer router (FLEX-4). The six ports form a chain: each is given
// the buffers as the port before left them, and passes them on with its own flit counted.
module flexible_input #(
    parameter FLIT_BITS = 256,
    parameter DEPTH     = 8
) (
    input wire clk,
    input wire reset,

    // Straps
    input wire [           2:0] policy,
    input wire                  three_d,
    input wire [           2:0] port,
    input wire [`NODE_BITS-1:0] here,

    input  wire                 ask,
    input  wire [FLIT_BITS-1:0] flit,
    output wire [FLIT_BITS+2:0] entry,  // the flit below its next hop
    output wire [          5:0] store,  // the buffer that admits it, one-hot, or 0

    input  wire [6*`COUNT_BITS(DEPTH)-1:0] occupancies,
    input  wire [                     5:0] closed,
    output wire [6*`COUNT_BITS(DEPTH)-1:0] occupancies_after,
    output wire [                     5:0] closed_after
);
  localparam COUNT = `COUNT_BITS(DEPTH);

  wire [2:0] next_hop;
  wire [5:0] choice, reach, full;
  reg [5:0] given;  // to the last head

  dimension_order dimension_order (.here(here), .dst(flit[`DST]), .port(next_hop));

  selector #(.DEPTH(DEPTH)) selector (
      .clk        (clk),
      .reset      (reset),
      .policy     (policy),
      .three_d    (three_d),
      .port       (port),
      .ask        (ask && flit[`HEAD]),
      .next_hop   (next_hop),
      .flits      (flit[`FLITS]),
      .occupancies(occupancies),
      .closed     (closed),
      .choice     (choice),
      .reach      (reach)
  );

  wire [6*COUNT-1:0] added;

  genvar b;
  generate
    for (b = 0; b < 6; b = b + 1) begin : buffer
      assign full[b] = occupancies[COUNT*b+:COUNT] == DEPTH[COUNT-1:0];
      assign added[COUNT*b+:COUNT] = store[b] ? 1 : 0;
    end
  endgenerate

  assign entry = {next_hop, flit};
  assign store = reach & (ask && !flit[`HEAD] ? given & ~full : choice);
  assign occupancies_after = occupancies + added;
  assign closed_after = flit[`TAIL] ? closed & ~store : closed | store;  // SELECT-12

  always @(posedge clk) if (|choice) given <= choice;
endmodule
