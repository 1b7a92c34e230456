`include "noc.vh"

// One input VC: its queue, the routing of its waiting head, and the output VC that it holds (VC-4).
module input_vc #(
    parameter FLIT_BITS = 256,
    parameter VCS       = 2,
    parameter DEPTH     = 8
) (
    input wire                  clk,
    input wire                  reset,
    input wire [           1:0] routing,
    input wire                  order_aware,
    input wire [`NODE_BITS-1:0] here,

    input  wire                 push,
    input  wire [FLIT_BITS-1:0] flit,
    input  wire                 pop,
    output wire [FLIT_BITS-1:0] front,

    input  wire [7*VCS*`OUTPUT_VC_BITS(DEPTH)-1:0] output_vcs,
    output wire [                             2:0] request_port,
    output wire [                         VCS-1:0] request_vcs,
    input  wire [                         VCS-1:0] grant,         // one of the requested VCs, or 0

    input  wire [7*VCS-1:0] has_credit,  // by output VC
    output wire [      6:0] wants,       // the output that it is ready for, if any (VC-6)
    output reg  [  VCS-1:0] held_vc      // one-hot, or 0
);
  wire empty;
  reg [2:0] held_port;

  reorder_buffer #(.FLIT_BITS(FLIT_BITS), .DEPTH(DEPTH)) queue (
      .clk        (clk),
      .reset      (reset),
      .order_aware(order_aware),
      .push       (push),
      .flit       (flit),
      .pop        (pop),
      .front      (front),
      .empty      (empty)
  );

  route #(.VCS(VCS), .DEPTH(DEPTH)) route (
      .routing   (routing),
      .here      (here),
      .waiting   (!empty && held_vc == 0),
      .dst       (front[`DST]),
      .flits     (front[`FLITS]),
      .output_vcs(output_vcs),
      .port      (request_port),
      .vcs       (request_vcs)
  );

  wire ready = !empty && |(has_credit[VCS*held_port+:VCS] & held_vc);
  wire releases = reset || pop && front[`TAIL];

  assign wants = ready ? 7'd1 << held_port : 7'd0;

  always @(posedge clk)
    if (releases) held_vc <= 0;
    else if (|grant) {held_port, held_vc} <= {request_port, grant};
endmodule
