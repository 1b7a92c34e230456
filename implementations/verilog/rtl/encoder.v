`include "noc.vh"

// The position of the one bit that is set, or 0 if none is.
module encoder #(
    parameter N = 7
) (
    input  wire [             N-1:0] one_hot,
    output wire [`INDEX_BITS(N)-1:0] index
);
  function [N-1:0] positions_with(input integer digit);
    integer i;
    for (i = 0; i < N; i = i + 1) positions_with[i] = (i >> digit) % 2 == 1;
  endfunction

  genvar d;
  generate
    for (d = 0; d < `INDEX_BITS(N); d = d + 1) begin : digit
      localparam [N-1:0] POSITIONS = positions_with(d);
      assign index[d] = |(one_hot & POSITIONS);
    end
  endgenerate
endmodule
