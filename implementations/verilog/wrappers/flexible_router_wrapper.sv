`include "flit_endpoint.sv"
`include "noc.vh"

// A link is {admitted, ask, flit}, where `admitted` answers the flit that comes the other way.
`define NOCSPEC_LINK_BITS (2 + `HEADER_BITS + 32)

// The flexible-buffer router in the mesh bench, with every probe.
module nocspec_router #(
    parameter NODE = 0, X = 0, Y = 0, Z = 0
) (
    input  wire                            clk,
    input  wire                            reset,
    input  wire [6*`NOCSPEC_LINK_BITS-1:0] link_in,
    output reg  [6*`NOCSPEC_LINK_BITS-1:0] link_out
);
  localparam FLIT_BITS = `HEADER_BITS + 32, LINK_BITS = `NOCSPEC_LINK_BITS, L = 6;

  wire [2:0] policy = nocspec.router[2:0];
  wire three_d = nocspec.z > 1, order_aware = nocspec.order_aware[1];
  wire [7:0] transfer_cycles = nocspec.transfer_cycles[7:0];
  wire [`NODE_BITS-1:0] here = {Z[0+:`COORD_BITS], Y[0+:`COORD_BITS], X[0+:`COORD_BITS]};
  wire [5:0] in_ask, in_admitted, out_ask, out_admitted;
  reg [6*FLIT_BITS-1:0] in_flits;
  wire [6*FLIT_BITS-1:0] out_flits;
  wire inject_valid, inject_ready, eject_valid;
  wire [FLIT_BITS-1:0] inject_flit, eject_flit;

  for (genvar p = 0; p < 6; p = p + 1) begin : link
    wire [FLIT_BITS-1:0] incoming;
    wire [LINK_BITS-1:0] outgoing = {in_admitted[p], out_ask[p], out_flits[FLIT_BITS*p+:FLIT_BITS]};

    assign {out_admitted[p], in_ask[p], incoming} = link_in[LINK_BITS*p+:LINK_BITS];
    always @* in_flits[FLIT_BITS*p+:FLIT_BITS] = incoming;
    always @* link_out[LINK_BITS*p+:LINK_BITS] = outgoing;
  end

  flit_endpoint #(.NODE(NODE)) endpoint (.*);
  flexible_router #(.FLIT_BITS(FLIT_BITS), .DEPTH(`NOCSPEC_DEPTH)) router (.*);
  nocspec_probe #(.NODE(NODE), .STORE(1), .DEPART(1), .FREE(1), .BID(1), .BLOCK(1)) probe ();

  wire [6:0] freeing, contested, bidders[0:6], winner[0:6];

  for (genvar p = 0; p < 7; p = p + 1) begin : port
    if (p < L) assign freeing[p] = router.shared[p].buffer.freeing;
    else assign freeing[p] = router.local_buffer.freeing;
    assign bidders[p]   = router.out[p].arbitrate.bidders;
    assign winner[p]    = router.out[p].arbitrate.winner;
    assign contested[p] = |bidders[p];
  end

  // A transfer that ends on one clock edge frees its slot in phase 1 of the cycle after.
  reg [6:0] freed = 0;

  // Each loop visits the bits that are set. Of a one-hot number, $clog2 gives the position.
  reg [6:0] left, rivals;
  integer p, b;

  always @(posedge clk)
    if (!reset) begin
      freed <= freeing;
      for (left = freed; left != 0; left = left & left - 1) begin
        b = $clog2(left & -left);
        probe.free(b, b);
      end
      for (left = contested; left != 0; left = left & left - 1) begin
        p = $clog2(left & -left);
        for (rivals = bidders[p]; rivals != 0; rivals = rivals & rivals - 1) begin
          b = $clog2(rivals & -rivals);
          probe.bid(router.front[b][`HEADER_BITS+:32], b, p, winner[p][b]);
        end
      end
      for (left = router.ask & router.admitted; left != 0; left = left & left - 1) begin
        p = $clog2(left & -left);
        probe.depart(router.asking[p][`HEADER_BITS+:32], p, 0);
      end
      for (left = 7'(in_ask); left != 0; left = left & left - 1) begin
        p = $clog2(left & -left);
        if (in_admitted[p])
          probe.store(in_flits[FLIT_BITS*p+`HEADER_BITS+:32], p, $clog2(router.store[p]));
        else if (in_flits[FLIT_BITS*p+`HEAD]) probe.block(in_flits[FLIT_BITS*p+`HEADER_BITS+:32], p);
      end
      if (router.injected) probe.store(inject_flit[`HEADER_BITS+:32], L, L);
    end
endmodule
