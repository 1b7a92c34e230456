`include "noc.vh"

// The order-aware choice (ALLOC-7, FLEX-9): of the bidders that share the pick's flow, the one with
// the earliest sequence number. A tie goes to the pick, and then to the first in port order.
module earliest_of_flow (
    input  wire                     order_aware,
    input  wire [              6:0] bidders,
    input  wire [7*`ORDER_BITS-1:0] orders,
    input  wire [              6:0] pick,         // one-hot, or 0
    output wire [              6:0] winner
);
  localparam BITS = `ORDER_BITS;

  function [6:0] earliest(input [6:0] rivals, input [7*BITS-1:0] order, input [6:0] picked);
    reg [`FLOW_BITS-1:0] flow;
    reg [`SEQ_BITS-1:0] lowest;
    integer i;
    begin
      {flow, lowest} = 0;
      for (i = 0; i < 7; i = i + 1) if (picked[i]) {flow, lowest} = order[BITS*i+:BITS];
      earliest = picked;
      for (i = 0; i < 7; i = i + 1)
        if (rivals[i])
          if (order[BITS*i+`SEQ_BITS+:`FLOW_BITS] == flow
              && `EARLIER(order[BITS*i+:`SEQ_BITS], lowest)) begin
            lowest   = order[BITS*i+:`SEQ_BITS];
            earliest = 7'd1 << i;
          end
    end
  endfunction

  wire contested = order_aware && bidders != pick;
  reg [6:0] choice;

  always @* choice = contested ? earliest(bidders, orders, pick) : 7'd0;

  assign winner = contested ? choice : pick;
endmodule
