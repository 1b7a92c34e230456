`include "flit_endpoint.sv"
`include "noc.vh"

`define NOCSPEC_LINK_BITS (2 * `NOCSPEC_VCS + `HEADER_BITS + 32)

// The VC router in the mesh bench, with every probe.
module nocspec_router #(
    parameter NODE = 0, X = 0, Y = 0, Z = 0
) (
    input  wire                            clk,
    input  wire                            reset,
    input  wire [6*`NOCSPEC_LINK_BITS-1:0] link_in,
    output wire [6*`NOCSPEC_LINK_BITS-1:0] link_out
);
  localparam VCS = `NOCSPEC_VCS, FLIT_BITS = `HEADER_BITS + 32, VC_INDEX = `INDEX_BITS(VCS);

  wire [1:0] routing = nocspec.routing[1:0], order_aware = nocspec.order_aware[1:0];
  wire [`NODE_BITS-1:0] here = {Z[0+:`COORD_BITS], Y[0+:`COORD_BITS], X[0+:`COORD_BITS]};
  wire inject_valid, inject_ready, eject_valid;
  wire [FLIT_BITS-1:0] inject_flit, eject_flit;

  flit_endpoint #(.NODE(NODE)) endpoint (.*);
  vc_router #(.FLIT_BITS(FLIT_BITS), .VCS(VCS), .DEPTH(`NOCSPEC_DEPTH)) router (.*);
  nocspec_probe #(.NODE(NODE), .STORE(1), .DEPART(1), .FREE(1), .BID(1)) probe ();

  wire [31:0] front[0:7*VCS-1];
  wire [7*VC_INDEX-1:0] bid_vcs[0:6];
  wire [VC_INDEX-1:0] winner_vc[0:6];
  wire [6:0] arriving;

  for (genvar p = 0; p < 7; p = p + 1) begin : port
    for (genvar v = 0; v < VCS; v = v + 1) begin : vc
      assign front[VCS*p+v] = router.in[p].front[v][`HEADER_BITS+:32];
    end
    assign bid_vcs[p]   = router.in[p].bid_vcs;
    assign winner_vc[p] = router.in[p].winner_vc;
    assign arriving[p]  = |router.arriving_vc[p];
  end

  // A flit written at the end of one cycle is stored, in the specification's words, in the next.
  reg [6:0] stored = 0;
  reg [31:0] stored_data[0:6], stored_vc[0:6];

  // Each loop visits the bits that are set. Of a one-hot number, $clog2 gives the position.
  reg [48:0] left;
  integer i, in, out;

  always @(posedge clk)
    if (!reset) begin
      for (left = 49'(stored); left != 0; left = left & left - 1) begin
        in = $clog2(left & -left);
        probe.store(stored_data[in], in, stored_vc[in]);
      end
      for (left = router.bids; left != 0; left = left & left - 1) begin
        i   = $clog2(left & -left);
        in  = i / 7;
        out = i % 7;
        probe.bid(front[VCS*in+32'(bid_vcs[in][VC_INDEX*out+:VC_INDEX])], in, out, router.grants[i]);
      end
      for (left = router.grants; left != 0; left = left & left - 1) begin
        i   = $clog2(left & -left);
        in  = i / 7;
        out = i % 7;
        probe.depart(router.departing[out][`HEADER_BITS+:32], out, $clog2(router.departing_vc[out]));
        probe.free(in, 32'(winner_vc[in]));
      end
      stored <= arriving;
      for (left = 49'(arriving); left != 0; left = left & left - 1) begin
        in = $clog2(left & -left);
        stored_data[in] = router.arriving[in][`HEADER_BITS+:32];
        stored_vc[in] = $clog2(router.arriving_vc[in]);
      end
    end
endmodule
