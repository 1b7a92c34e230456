// Drives `nocspec_selector`, the wrapper of a buffer selector, and keeps the state of the six
// buffers for it. See docs/benches.md.
`include "nocspec_files.sv"
`include "nocspec_handshake.sv"

module nocspec_selector_bench;
  localparam BUFFER = 32'h50, SELECT = 32'h51, CHOICE = 32'h58;

  wire clk, reset, ready, step;
  wire [31:0] index;
  reg valid = 0;
  reg [6*32-1:0] occupancy = 0;
  reg [5:0] closed = 0;
  reg [2:0] port = 0, next_hop = 0;
  reg [31:0] flits = 1;
  wire [2:0] buffer;

  nocspec_files #(.SUBJECT(5)) nocspec (.*);
  nocspec_handshake handshake (.*);
  nocspec_selector wrapper (.*);

  always @(posedge clk)
    if (step) begin
      if (valid) nocspec.write(CHOICE, 32'(buffer), 0, 0, 0, 0, 0, 0);
      if (valid && buffer < 6) begin
        occupancy[32*buffer+:32] <= occupancy[32*buffer+:32] + 1;
        if (flits > 1) closed[buffer] <= 1;
      end
      valid <= nocspec.field(index, 0) == SELECT;
      case (nocspec.field(index, 0))
        BUFFER: begin
          occupancy[32*nocspec.field(index, 1)+:32] <= nocspec.field(index, 2);
          closed[nocspec.field(index, 1)] <= nocspec.field(index, 3) != 0;
        end
        SELECT: begin
          port     <= 3'(nocspec.field(index, 1));
          next_hop <= 3'(nocspec.field(index, 2));
          flits    <= nocspec.field(index, 3);
        end
        default: ;
      endcase
    end
endmodule
