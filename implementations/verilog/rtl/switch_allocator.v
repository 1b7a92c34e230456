`include "noc.vh"

// One iteration of iSLIP over seven inputs and outputs (ALLOC-5, ALLOC-6). If order-aware, an output
// offers itself to the earliest packet of its pick's flow (ALLOC-7, ALLOC-8).
module switch_allocator (
    input wire clk,
    input wire reset,
    input wire order_aware,

    input  wire [              48:0] bids,    // input i's bid for output o is at 7i + o
    input  wire [49*`ORDER_BITS-1:0] orders,  // grouped by output: that bid's is at 7o + i
    output wire [              48:0] grants,  // at 7i + o
    output wire [              48:0] served   // the same grants, at 7o + i
);
  wire [6:0] offer[0:6];  // by output: the input that it offers itself to
  wire [6:0] accept[0:6];  // by input: the output that it accepts

  genvar i, o;
  generate
    for (o = 0; o < 7; o = o + 1) begin : out
      wire [6:0] bidders, pick, accepted;

      for (i = 0; i < 7; i = i + 1) begin : pair
        assign bidders[i]  = bids[7*i+o];
        assign accepted[i] = accept[i][o];
      end

      round_robin turn (.clk(clk), .reset(reset), .requests(bidders), .pick(pick), .move(|accepted));

      earliest_of_flow earliest (
          .order_aware(order_aware),
          .bidders    (bidders),
          .orders     (orders[7*`ORDER_BITS*o+:7*`ORDER_BITS]),
          .pick       (pick),
          .winner     (offer[o])
      );

      assign served[7*o+:7] = accepted;
    end

    for (i = 0; i < 7; i = i + 1) begin : in
      wire [6:0] offers;

      for (o = 0; o < 7; o = o + 1) begin : pair
        assign offers[o] = offer[o][i];
      end

      round_robin turn (.clk(clk), .reset(reset), .requests(offers), .pick(accept[i]), .move(|offers));

      assign grants[7*i+:7] = accept[i];
    end
  endgenerate
endmodule
