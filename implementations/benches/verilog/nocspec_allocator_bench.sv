// Drives `nocspec_allocator`, the wrapper of a switch allocator. The pair of input i and output o
// has index 7i + o. See docs/benches.md.
`include "nocspec_files.sv"
`include "nocspec_handshake.sv"

module nocspec_allocator_bench;
  localparam WANT = 32'h30, ALLOCATE = 32'h31, GRANTS = 32'h38;

  wire clk, reset, ready, step;
  wire [31:0] index;
  reg valid = 0;
  reg [48:0] bids = 0;
  reg [49*32-1:0] flow = 0, seq = 0;
  wire [48:0] grants;

  nocspec_files #(.SUBJECT(3)) nocspec (.*);
  nocspec_handshake handshake (.*);
  nocspec_allocator wrapper (.*);

  // Bids gather here, so that an allocator with no enable sees none between two questions.
  reg [48:0] next_bids = 0;
  reg [49*32-1:0] next_flow = 0, next_seq = 0;
  integer pair;

  function automatic [31:0] granted_to(input integer in);
    granted_to = 32'(grants[7*in+:7]);
  endfunction

  always @(posedge clk)
    if (step) begin
      if (valid)
        nocspec.write(GRANTS, granted_to(0), granted_to(1), granted_to(2), granted_to(3),
                      granted_to(4), granted_to(5), granted_to(6));
      valid <= nocspec.field(index, 0) == ALLOCATE;
      bids  <= 0;
      case (nocspec.field(index, 0))
        WANT: begin
          pair = 7 * nocspec.field(index, 1) + nocspec.field(index, 2);
          next_bids[pair] = 1;
          next_flow[32*pair+:32] = nocspec.field(index, 3);
          next_seq[32*pair+:32] = nocspec.field(index, 4);
        end
        ALLOCATE: begin
          bids <= next_bids;
          flow <= next_flow;
          seq  <= next_seq;
          next_bids = 0;
        end
        default: ;
      endcase
    end
endmodule
