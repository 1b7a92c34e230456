// The sending end of a VC router's link. A flit that wins the switch in cycle s crosses it in s + 1
// and the link in s + 2 (VC-1); a credit for a slot freed in s crosses the link in s + 1 (VC-2).
module link_driver #(
    parameter FLIT_BITS = 256,
    parameter VCS       = 2
) (
    input wire clk,
    input wire reset,

    input  wire [            VCS-1:0] send_vc,   // one-hot, or 0
    input  wire [      FLIT_BITS-1:0] flit,
    input  wire [            VCS-1:0] freed_vc,  // of this port's input
    output wire [2*VCS+FLIT_BITS-1:0] link
);
  reg [VCS-1:0] switched_vc, link_vc, credit;
  reg [FLIT_BITS-1:0] switched, link_flit;

  assign link = {credit, link_vc, link_flit};

  wire changes = reset || |{send_vc, switched_vc, link_vc, freed_vc, credit};

  always @(posedge clk)
    if (changes) begin
      if (|send_vc) switched <= flit;
      if (|switched_vc) link_flit <= switched;
      if (reset) {switched_vc, link_vc, credit} <= 0;
      else {switched_vc, link_vc, credit} <= {send_vc, switched_vc, freed_vc};
    end
endmodule
