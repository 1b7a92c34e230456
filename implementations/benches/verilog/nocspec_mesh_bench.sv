// Runs `nocspec_network` until every flit is delivered or the budget is spent. The network is the
// user's own, or the one that nocspec_network.sv builds from single routers. See docs/benches.md.
`include "nocspec_files.sv"
`include "nocspec_endpoint.sv"
`include "nocspec_probe.sv"
`ifdef NOCSPEC_LINK_BITS
`include "nocspec_network.sv"
`endif

module nocspec_mesh_bench;
  // Cycles to run on after the last delivery, for a late duplicate and the freeing of the last slot.
  localparam LINGER = 16;

  wire clk, reset;

  nocspec_files #(.SUBJECT(7)) nocspec (.*);
  nocspec_network network (.*);

  integer offered = 0, delivered = 0, lingered = 0, row;

  // Endpoints call this once for each flit that they take.
  task automatic count_delivery;
    delivered = delivered + 1;
  endtask

  // On the falling edge `nocspec.cycle` is the number of cycles that have ended.
  always @(negedge clk)
    if (nocspec.cycle == -1)
      for (row = 0; row < nocspec.count; row = row + 1) offered = offered + nocspec.field(row, 5);
    else if (!reset) begin
      if (delivered >= offered) lingered = lingered + 1;
      else if (nocspec.cycle >= nocspec.budget) nocspec.stop(nocspec.BUDGET);
      if (lingered > LINGER + nocspec.transfer_cycles) nocspec.stop(nocspec.DONE);
    end
endmodule
