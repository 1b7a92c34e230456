// Drives `nocspec_routing`, the wrapper of a routing function, and keeps the state of the output
// VCs for it. Needs NOCSPEC_VCS. See docs/benches.md.
`include "nocspec_files.sv"
`include "nocspec_handshake.sv"

module nocspec_routing_bench;
  localparam VC = 32'h40, ROUTE = 32'h41, REQUEST = 32'h48;
  localparam VCS = `NOCSPEC_VCS;

  wire clk, reset, ready, step;
  wire [31:0] index;
  reg valid = 0;
  reg [7*VCS-1:0] owned = 0, granted = 0;
  reg [7*VCS*32-1:0] credits = 0, last_dst = 0;
  reg [31:0] node = 0, dst = 0, flits = 1;
  wire [2:0] port;
  wire [VCS-1:0] vcs;

  nocspec_files #(.SUBJECT(4)) nocspec (.*);
  nocspec_handshake handshake (.*);
  nocspec_routing wrapper (.*);

  integer vc;

  always @(posedge clk)
    if (reset) credits <= {(7 * VCS) {nocspec.depth}};
    else if (step) begin
      // With no request the port means nothing, so it may be unknown.
      if (valid) nocspec.write(REQUEST, vcs === 0 ? 7 : 32'(port), 32'(vcs), 0, 0, 0, 0, 0);
      valid <= nocspec.field(index, 0) == ROUTE;
      case (nocspec.field(index, 0))
        VC: begin
          vc = nocspec.field(index, 1) * VCS + nocspec.field(index, 2);
          owned[vc]           <= nocspec.field(index, 3) != 0;
          credits[32*vc+:32]  <= nocspec.field(index, 4);
          granted[vc]         <= nocspec.field(index, 5) != 0;
          last_dst[32*vc+:32] <= nocspec.field(index, 6);
        end
        ROUTE: begin
          node  <= nocspec.field(index, 1);
          dst   <= nocspec.field(index, 2);
          flits <= nocspec.field(index, 3);
        end
        default: ;
      endcase
    end
endmodule
