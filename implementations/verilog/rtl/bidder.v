`include "noc.vh"

// The bids of one input port: for each output, one of the ready VCs that want it, chosen by the
// port's one VC pointer (VC-6).
module bidder #(
    parameter VCS = 2
) (
    input wire clk,
    input wire reset,

    input  wire [             VCS*7-1:0] wants,     // by VC: its output, one-hot, if it is ready
    output wire [                   6:0] bids,
    output wire [7*`INDEX_BITS(VCS)-1:0] bid_vcs,   // by output: the VC that bids
    input  wire [                   6:0] grant,     // the output granted, one-hot, or 0
    output wire [               VCS-1:0] winner,    // one-hot, or 0
    output wire [  `INDEX_BITS(VCS)-1:0] winner_vc
);
  localparam INDEX = `INDEX_BITS(VCS);

  reg [VCS-1:0] pointer;
  wire [VCS-1:0] won[0:6];

  genvar o, v;
  generate
    for (o = 0; o < 7; o = o + 1) begin : out
      wire [VCS-1:0] ready, pick;

      for (v = 0; v < VCS; v = v + 1) begin : vc
        assign ready[v] = wants[7*v+o];
      end

      round_robin_pick #(.N(VCS)) picker (.requests(ready), .pointer(pointer), .pick(pick));
      encoder #(.N(VCS)) bid_vc (.one_hot(pick), .index(bid_vcs[INDEX*o+:INDEX]));

      assign bids[o] = |ready;
      assign won[o]  = grant[o] ? pick : 0;
    end
  endgenerate

  assign winner = won[0] | won[1] | won[2] | won[3] | won[4] | won[5] | won[6];

  encoder #(.N(VCS)) winning_vc (.one_hot(winner), .index(winner_vc));

  always @(posedge clk)
    if (reset) pointer <= 0;
    else if (|grant) pointer <= -(winner << 1);
endmodule
