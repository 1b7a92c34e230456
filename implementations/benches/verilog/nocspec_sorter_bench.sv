// Drives `nocspec_sorter`, the wrapper of a sorter. See docs/benches.md.
`include "nocspec_files.sv"
`include "nocspec_handshake.sv"

module nocspec_sorter_bench;
  localparam SORT = 32'h60, SORTED = 32'h68;

  wire clk, reset, ready, step;
  wire [31:0] index;
  reg valid = 0;
  reg [6*32-1:0] occupancy = 0;
  wire [6*3-1:0] sorted_buffer;
  wire [6*32-1:0] sorted_occupancy;

  nocspec_files #(.SUBJECT(6)) nocspec (.*);
  nocspec_handshake handshake (.*);
  nocspec_sorter wrapper (.*);

  integer i;

  always @(posedge clk)
    if (step) begin
      if (valid)
        for (i = 0; i < 6; i = i + 1)
          nocspec.write(SORTED, 32'(sorted_buffer[3*i+:3]), sorted_occupancy[32*i+:32], 0, 0, 0, 0, 0);
      valid <= nocspec.field(index, 0) == SORT;
      for (i = 0; i < 6; i = i + 1) occupancy[32*i+:32] <= nocspec.field(index, 1 + i);
    end
endmodule
