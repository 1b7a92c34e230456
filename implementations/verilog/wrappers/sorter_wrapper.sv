`include "noc.vh"

// The sorter in its bench, wide enough for the greatest depth.
module nocspec_sorter (
    input  wire            clk,
    input  wire            reset,
    input  wire            valid,
    output wire            ready,
    input  wire [6*32-1:0] occupancy,
    output wire [ 6*3-1:0] sorted_buffer,
    output wire [6*32-1:0] sorted_occupancy
);
  localparam BITS = `COUNT_BITS(1024);

  wire [6*BITS-1:0] given, sorted;

  for (genvar b = 0; b < 6; b = b + 1) begin : buffer
    assign given[BITS*b+:BITS] = occupancy[32*b+:BITS];
    assign sorted_occupancy[32*b+:32] = 32'(sorted[BITS*b+:BITS]);
  end

  sorter #(.BITS(BITS)) sorter (
      .occupancies       (given),
      .sorted_buffers    (sorted_buffer),
      .sorted_occupancies(sorted)
  );

  assign ready = 1;
endmodule
