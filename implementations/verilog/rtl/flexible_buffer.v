`include "noc.vh"

// A first-in, first-out buffer that several ports can write in one cycle; their flits queue in port
// order (SELECT-10). A flit that departs keeps its slot until its transfer ends (FLEX-2).
module flexible_buffer #(
    parameter ENTRY_BITS = 259,
    parameter DEPTH      = 8,
    parameter WRITERS    = 6
) (
    input wire       clk,
    input wire       reset,
    input wire [7:0] transfer_cycles,

    input wire [           WRITERS-1:0] store,
    input wire [WRITERS*ENTRY_BITS-1:0] entries,

    output wire [        ENTRY_BITS-1:0] front,
    output wire                          ready,     // FLEX-3
    input  wire                          depart,
    output reg  [`COUNT_BITS(DEPTH)-1:0] occupancy
);
  localparam SLOT = `INDEX_BITS(DEPTH), COUNT = `COUNT_BITS(DEPTH), LAST = DEPTH - 1;

  reg [ENTRY_BITS-1:0] slots[0:DEPTH-1];
  reg [SLOT-1:0] front_slot, back_slot;
  wire leaving, freeing;

  transfer_timer transfer (
      .clk            (clk),
      .reset          (reset),
      .transfer_cycles(transfer_cycles),
      .start          (depart),
      .busy           (leaving),
      .ending         (freeing)
  );

  assign front = slots[front_slot];
  assign ready = occupancy != 0 && !leaving;

  function [SLOT-1:0] after(input [SLOT-1:0] slot);
    after = slot == LAST[SLOT-1:0] ? 0 : slot + 1'b1;
  endfunction

  wire changes = reset || |store || depart || freeing;

  always @(posedge clk)
    if (changes) begin : update
      reg [SLOT-1:0] slot;
      reg [COUNT-1:0] taken;
      integer w;

      slot  = back_slot;
      taken = freeing ? occupancy - 1'b1 : occupancy;
      if (|store)
        for (w = 0; w < WRITERS; w = w + 1)
          if (store[w]) begin
            slots[slot] <= entries[ENTRY_BITS*w+:ENTRY_BITS];
            slot  = after(slot);
            taken = taken + 1'b1;
          end
      back_slot <= slot;
      occupancy <= taken;
      if (depart) front_slot <= after(front_slot);
      if (reset) {front_slot, back_slot, occupancy} <= 0;
    end
endmodule
