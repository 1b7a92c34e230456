`include "noc.vh"

// A router's record of one queue at the far end of a link: its credits (VC-2), its owner (VC-4) and
// the destination that it was last granted for (VC-5).
module output_vc #(
    parameter DEPTH = 8
) (
    input wire clk,
    input wire reset,

    input wire                  take,      // it is granted
    input wire [`NODE_BITS-1:0] take_dst,
    input wire                  send,      // a flit for it wins the switch
    input wire                  send_tail,
    input wire                  credit,

    output wire [`OUTPUT_VC_BITS(DEPTH)-1:0] state,
    output wire                              has_credit
);
  localparam CREDITS = `COUNT_BITS(DEPTH);

  reg [`NODE_BITS-1:0] last_dst;
  reg granted, owned;
  reg [CREDITS-1:0] credits;

  assign state = {last_dst, granted, owned, credits};
  assign has_credit = credits != 0;

  wire changes = reset || take || send || credit;

  always @(posedge clk)
    if (changes) begin
      if (reset) begin
        {last_dst, granted, owned} <= 0;
        credits <= DEPTH[CREDITS-1:0];
      end else begin
        if (take) {last_dst, granted, owned} <= {take_dst, 2'b11};
        if (send && send_tail) owned <= 1'b0;
        if (send != credit) credits <= credit ? credits + 1'b1 : credits - 1'b1;
      end
    end
endmodule
