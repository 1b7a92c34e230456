`include "noc.vh"

// The out-of-order meter in its bench. Unlike the other blocks, it takes several cycles to answer.
module nocspec_ood (
    input  wire        clk,
    input  wire        reset,
    input  wire        clear,
    input  wire        arrive,
    output wire        ready,
    input  wire [31:0] seq,
    output wire [31:0] expected,
    output wire [31:0] occupancy,
    output wire [31:0] peak,
    output wire        duplicate
);
  localparam WINDOW = 4096;

  wire done, overflow;
  wire [`SEQ_BITS-1:0] expected_seq;
  wire [`COUNT_BITS(WINDOW)-1:0] buffered, most_buffered;

  ood_meter #(.WINDOW(WINDOW)) meter (
      .clear    (reset || clear),
      .seq      (seq[0+:`SEQ_BITS]),
      .expected (expected_seq),
      .occupancy(buffered),
      .peak     (most_buffered),
      .*
  );

  assign {expected, occupancy, peak} = {32'(expected_seq), 32'(buffered), 32'(most_buffered)};
  assign ready = clear || done;

  always @(posedge clk)
    if (overflow) $fatal(1, "a packet is %0d or more ahead of the expected one", WINDOW);
endmodule
