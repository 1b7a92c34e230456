`include "noc.vh"

// The virtual-channel router, with its network interface: `baseline` if `order_aware` is 0, and
// `dancerfly` otherwise (VC-9). A strap must not change after reset; tie it to a constant, and
// synthesis drops the logic that it does not select.
module vc_router #(
    parameter FLIT_BITS   = 256,
    parameter VCS         = 2,
    parameter DEPTH       = 20,
    parameter SINK_STALLS = 0     // if 0, `eject_ready` is taken to be high
) (
    input wire clk,
    input wire reset,

    // Straps
    input wire [           1:0] routing,
    input wire [           1:0] order_aware,  // {allocator, buffer}
    input wire [`NODE_BITS-1:0] here,

    // One link for each port from E to D: {credits, the flit's VC, flit}, with a bit for each VC.
    input  wire [6*(2*VCS+FLIT_BITS)-1:0] link_in,
    output reg  [6*(2*VCS+FLIT_BITS)-1:0] link_out,

    input  wire                 inject_valid,
    output wire                 inject_ready,
    input  wire [FLIT_BITS-1:0] inject_flit,
    output wire                 eject_valid,
    input  wire                 eject_ready,
    output wire [FLIT_BITS-1:0] eject_flit
);
  localparam N = 7 * VCS, LINK = 2 * VCS + FLIT_BITS, STATE = `OUTPUT_VC_BITS(DEPTH);
  localparam VC_INDEX = `INDEX_BITS(VCS), N_INDEX = `INDEX_BITS(N), ORDER = `ORDER_BITS;

  // By port
  wire [LINK-1:0] received[0:6], sent[0:6];
  wire [FLIT_BITS-1:0] arriving[0:6], leaving[0:6], departing[0:6];
  wire [VCS-1:0] arriving_vc[0:6], credit[0:6], winner[0:6], leaving_vc[0:6], departing_vc[0:6];

  // By input VC, and by output VC
  wire [`NODE_BITS-1:0] front_dst[0:N-1];
  wire [3*N-1:0] request_ports;
  wire [VCS*N-1:0] request_vcs, vc_grants;
  wire [N-1:0] taken, has_credit;
  wire [N_INDEX*N-1:0] takers;
  reg [STATE*N-1:0] output_vcs;

  // By pair of input and output
  wire [48:0] bids, grants, served;
  reg [49*ORDER-1:0] orders;

  network_interface #(
      .FLIT_BITS  (FLIT_BITS),
      .VCS        (VCS),
      .DEPTH      (DEPTH),
      .SINK_STALLS(SINK_STALLS)
  ) endpoints (
      .clk         (clk),
      .reset       (reset),
      .inject_valid(inject_valid),
      .inject_ready(inject_ready),
      .inject_flit (inject_flit),
      .eject_valid (eject_valid),
      .eject_ready (eject_ready),
      .eject_flit  (eject_flit),
      .to_router   (received[6]),
      .from_router (sent[6])
  );

  vc_allocator #(.VCS(VCS)) vc_allocator (
      .clk          (clk),
      .reset        (reset),
      .request_ports(request_ports),
      .request_vcs  (request_vcs),
      .grants       (vc_grants),
      .taken        (taken),
      .takers       (takers)
  );

  switch_allocator switch_allocator (
      .clk        (clk),
      .reset      (reset),
      .order_aware(order_aware[1]),
      .bids       (bids),
      .orders     (orders),
      .grants     (grants),
      .served     (served)
  );

  // Wide vectors are gathered by `always` blocks, which Icarus runs many times faster than it does
  // continuous assignments to their parts.
  genvar p, v, o;
  generate
    for (p = 0; p < 6; p = p + 1) begin : link
      wire [LINK-1:0] outgoing = sent[p];

      assign received[p] = link_in[LINK*p+:LINK];
      always @* link_out[LINK*p+:LINK] = outgoing;
    end

    for (p = 0; p < 7; p = p + 1) begin : in
      wire [FLIT_BITS-1:0] front[0:VCS-1];
      wire [ORDER-1:0] front_order[0:VCS-1];
      wire [VCS-1:0] held_vc[0:VCS-1];
      wire [7*VCS-1:0] wants;
      wire [7*VC_INDEX-1:0] bid_vcs;
      wire [VC_INDEX-1:0] winner_vc;

      assign {credit[p], arriving_vc[p], arriving[p]} = received[p];

      for (v = 0; v < VCS; v = v + 1) begin : vc
        localparam I = VCS * p + v;

        input_vc #(.FLIT_BITS(FLIT_BITS), .VCS(VCS), .DEPTH(DEPTH)) input_vc (
            .clk         (clk),
            .reset       (reset),
            .routing     (routing),
            .order_aware (order_aware[0]),
            .here        (here),
            .push        (arriving_vc[p][v]),
            .flit        (arriving[p]),
            .pop         (winner[p][v]),
            .front       (front[v]),
            .output_vcs  (output_vcs),
            .request_port(request_ports[3*I+:3]),
            .request_vcs (request_vcs[VCS*I+:VCS]),
            .grant       (vc_grants[VCS*I+:VCS]),
            .has_credit  (has_credit),
            .wants       (wants[7*v+:7]),
            .held_vc     (held_vc[v])
        );

        assign front_dst[I]   = front[v][`DST];
        assign front_order[v] = front[v][`ORDER];
      end

      bidder #(.VCS(VCS)) bidder (
          .clk      (clk),
          .reset    (reset),
          .wants    (wants),
          .bids     (bids[7*p+:7]),
          .bid_vcs  (bid_vcs),
          .grant    (grants[7*p+:7]),
          .winner   (winner[p]),
          .winner_vc(winner_vc)
      );

      for (o = 0; o < 7; o = o + 1) begin : bid
        wire compared = order_aware[1] && bids[7*p+o];
        wire [ORDER-1:0] order = compared ? front_order[bid_vcs[VC_INDEX*o+:VC_INDEX]] : 0;

        always @* orders[ORDER*(7*o+p)+:ORDER] = order;
      end

      assign leaving[p]    = front[winner_vc];
      assign leaving_vc[p] = held_vc[winner_vc];
    end

    for (p = 0; p < 7; p = p + 1) begin : out
      wire [2:0] from;

      encoder crosspoint (.one_hot(served[7*p+:7]), .index(from));

      assign departing[p]    = leaving[from];
      assign departing_vc[p] = |served[7*p+:7] ? leaving_vc[from] : 0;

      for (v = 0; v < VCS; v = v + 1) begin : vc
        localparam I = VCS * p + v;
        wire [STATE-1:0] state;

        output_vc #(.DEPTH(DEPTH)) output_vc (
            .clk       (clk),
            .reset     (reset),
            .take      (taken[I]),
            .take_dst  (front_dst[takers[N_INDEX*I+:N_INDEX]]),
            .send      (departing_vc[p][v]),
            .send_tail (departing[p][`TAIL]),
            .credit    (credit[p][v]),
            .state     (state),
            .has_credit(has_credit[I])
        );

        always @* output_vcs[STATE*I+:STATE] = state;
      end

      link_driver #(.FLIT_BITS(FLIT_BITS), .VCS(VCS)) link_driver (
          .clk     (clk),
          .reset   (reset),
          .send_vc (departing_vc[p]),
          .flit    (departing[p]),
          .freed_vc(winner[p]),
          .link    (sent[p])
      );
    end
  endgenerate
endmodule
