`include "noc.vh"

// The routing of one head in its bench.
module nocspec_routing (
    input  wire                         clk,
    input  wire                         reset,
    input  wire                         valid,
    output wire                         ready,
    input  wire [   7*`NOCSPEC_VCS-1:0] owned,
    input  wire [   7*`NOCSPEC_VCS-1:0] granted,
    input  wire [7*`NOCSPEC_VCS*32-1:0] credits,
    input  wire [7*`NOCSPEC_VCS*32-1:0] last_dst,
    input  wire [                 31:0] node,
    input  wire [                 31:0] dst,
    input  wire [                 31:0] flits,
    output wire [                  2:0] port,
    output wire [     `NOCSPEC_VCS-1:0] vcs
);
  localparam VCS = `NOCSPEC_VCS, DEPTH = `NOCSPEC_DEPTH, STATE = `OUTPUT_VC_BITS(DEPTH);

  // The bench's inputs start at node 0, before the mesh's size has been read.
  function automatic [`NODE_BITS-1:0] coordinates(input [31:0] n);
    reg [`COORD_BITS-1:0] x, y, z;
    x = `COORD_BITS'(nocspec.x_of(n));
    y = `COORD_BITS'(nocspec.y_of(n));
    z = `COORD_BITS'(nocspec.z_of(n));
    coordinates = n == 0 ? 0 : {z, y, x};
  endfunction

  wire [7*VCS*STATE-1:0] output_vcs;

  for (genvar i = 0; i < 7 * VCS; i = i + 1) begin : vc
    assign output_vcs[STATE*i+:STATE] = {
      coordinates(last_dst[32*i+:32]), granted[i], owned[i], credits[32*i+:`COUNT_BITS(DEPTH)]
    };
  end

  route #(.VCS(VCS), .DEPTH(DEPTH)) route (
      .routing   (nocspec.routing[1:0]),
      .here      (coordinates(node)),
      .waiting   (valid),
      .dst       (coordinates(dst)),
      .flits     (flits[0+:`FLITS_BITS]),
      .output_vcs(output_vcs),
      .port      (port),
      .vcs       (vcs)
  );

  assign ready = 1;
endmodule
