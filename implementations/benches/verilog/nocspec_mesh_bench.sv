// Runs `nocspec_network` on a stimulus of either protocol. The network is the user's own, or the
// one that nocspec_network.sv builds from single routers. See docs/benches.md.
`include "nocspec_mesh.sv"
`include "nocspec_full_endpoint.sv"
`include "nocspec_endpoint.sv"
`include "nocspec_probe.sv"
`include "nocspec_sink_buffer.sv"
`ifdef NOCSPEC_LINK_BITS
`include "nocspec_network.sv"
`endif

module nocspec_mesh_bench;
  wire clk, reset;

  nocspec_outputs at_endpoints ();
  nocspec_mesh nocspec (.*);
  nocspec_network network (.*);
endmodule
