// A mesh of `nocspec_router`, the wrapper of a single router. A link is NOCSPEC_LINK_BITS wires
// each way, whose meaning is the wrapper's own; at the mesh's edge they read 0. Needs NOCSPEC_X,
// NOCSPEC_Y and NOCSPEC_Z. See docs/benches.md.
module nocspec_network (
    input wire clk,
    input wire reset
);
  localparam X = `NOCSPEC_X, Y = `NOCSPEC_Y, Z = `NOCSPEC_Z, BITS = `NOCSPEC_LINK_BITS;

  // What node n sends out of port p is at 6n + p. The last entry is what an edge receives.
  localparam EDGE = 6 * X * Y * Z;
  wire [BITS-1:0] sent[0:EDGE];
  assign sent[EDGE] = 0;

  for (genvar n = 0; n < X * Y * Z; n = n + 1) begin : node
    localparam NODE_X = n % X, NODE_Y = n / X % Y, NODE_Z = n / X / Y;

    // A port faces the opposite port of the neighbour that it is named after (MESH-1, MESH-2).
    localparam E = NODE_X < X - 1 ? 6 * (n + 1) + 1 : EDGE;
    localparam W = NODE_X > 0 ? 6 * (n - 1) : EDGE;
    localparam N = NODE_Y < Y - 1 ? 6 * (n + X) + 3 : EDGE;
    localparam S = NODE_Y > 0 ? 6 * (n - X) + 2 : EDGE;
    localparam U = NODE_Z < Z - 1 ? 6 * (n + X * Y) + 5 : EDGE;
    localparam D = NODE_Z > 0 ? 6 * (n - X * Y) + 4 : EDGE;

    wire [6*BITS-1:0] link_in = {sent[D], sent[U], sent[S], sent[N], sent[W], sent[E]};
    wire [6*BITS-1:0] link_out;

    for (genvar p = 0; p < 6; p = p + 1) begin : port
      assign sent[6*n+p] = link_out[BITS*p+:BITS];
    end

    nocspec_router #(.NODE(n), .X(NODE_X), .Y(NODE_Y), .Z(NODE_Z)) wrapper (.*);
  end
endmodule
