`include "noc.vh"

// One VC's queue: first in, first out (REORDER-1), or order-aware in the parallel form (REORDER-5).
//
// A flit stays in the slot that it was written to. The flits of a packet are a linked list, and
// `places` is the row of packets, so sorting moves only slot numbers. A pop and a push in one cycle
// take effect in that order.
module reorder_buffer #(
    parameter FLIT_BITS = 256,
    parameter DEPTH     = 8
) (
    input wire clk,
    input wire reset,
    input wire order_aware,

    input  wire                 push,
    input  wire [FLIT_BITS-1:0] flit,
    input  wire                 pop,
    output wire [FLIT_BITS-1:0] front,
    output wire                 empty
);
  localparam SLOT = `INDEX_BITS(DEPTH), COUNT = `COUNT_BITS(DEPTH);

  reg [FLIT_BITS-1:0] slots[0:DEPTH-1];
  reg [SLOT-1:0] follower[0:DEPTH-1];  // the slot of the same packet's next flit
  reg [DEPTH-1:0] taken;
  reg [SLOT-1:0] newest;  // the slot written last
  reg [DEPTH*SLOT-1:0] places;  // for each packet, front first, the slot of its foremost flit
  reg [COUNT-1:0] packets;

  wire [SLOT-1:0] front_slot = places[SLOT-1:0];
  wire [DEPTH-1:0] vacancy = ~taken & (taken + 1'b1);
  wire [SLOT-1:0] vacant_slot;

  encoder #(.N(DEPTH)) vacant (.one_hot(vacancy), .index(vacant_slot));

  assign front = slots[front_slot];
  assign empty = packets == 0;

  // A packet that runs dry before its tail gives up its place, and gets it back with its next flit.
  wire closes = pop && (front[`TAIL] || front_slot == newest);
  wire [COUNT-1:0] staying = closes ? packets - 1'b1 : packets;
  wire opens = push && (flit[`HEAD] || staying == 0);

  function [DEPTH*SLOT-1:0] after_pop(input [DEPTH*SLOT-1:0] row);
    begin
      after_pop = closes ? row >> SLOT : row;
      if (pop && !closes) after_pop[SLOT-1:0] = follower[front_slot];
    end
  endfunction

  function [DEPTH*SLOT-1:0] after_push(input [DEPTH*SLOT-1:0] row);
    integer i;
    begin
      after_push = row;
      if (opens)
        for (i = 0; i < DEPTH; i = i + 1)
          if (staying == i[COUNT-1:0]) after_push[SLOT*i+:SLOT] = vacant_slot;
    end
  endfunction

  // Every slot is compared with the newcomer at once. Each later packet of its flow steps back to
  // the flow's next place, and the newcomer takes the first one's. Place 0 stays (REORDER-4).
  function [DEPTH*SLOT-1:0] after_sort(input [DEPTH*SLOT-1:0] row, input [COUNT-1:0] last);
    reg [DEPTH-1:0] later;
    reg [SLOT-1:0] displaced;
    integer i;
    begin
      displaced = 0;
      for (i = 0; i < DEPTH; i = i + 1) begin
        later[i] = slots[i][`FLOW] == flit[`FLOW] && `EARLIER(flit[`SEQ], slots[i][`SEQ]);
        if (last == i[COUNT-1:0]) displaced = row[SLOT*i+:SLOT];
      end
      after_sort = row;
      for (i = 1; i < DEPTH; i = i + 1)
        if (last == i[COUNT-1:0] || last > i[COUNT-1:0] && later[row[SLOT*i+:SLOT]]) begin
          after_sort[SLOT*i+:SLOT] = displaced;
          displaced = row[SLOT*i+:SLOT];
        end
    end
  endfunction

  wire [COUNT-1:0] next_packets = opens ? staying + 1'b1 : staying;
  wire sorts = order_aware && push && flit[`TAIL] && next_packets >> 1 != 0;  // REORDER-6
  wire changes = reset || push || pop;

  always @(posedge clk)
    if (changes) begin
      if (push) begin
        slots[vacant_slot] <= flit;
        newest <= vacant_slot;
        if (!opens) follower[newest] <= vacant_slot;
      end
      if (reset) begin
        taken   <= 0;
        packets <= 0;
        places  <= 0;
      end else begin
        if (push) taken[vacant_slot] <= 1'b1;
        if (pop) taken[front_slot] <= 1'b0;
        packets <= next_packets;
        if (sorts) places <= after_sort(after_push(after_pop(places)), next_packets - 1'b1);
        else places <= after_push(after_pop(places));
      end
    end
endmodule
