`include "noc.vh"

// The position of the one bit that is set, or 0 if none is.
module encoder #(
    parameter N = 7
) (
    input  wire [             N-1:0] one_hot,
    output wire [`INDEX_BITS(N)-1:0] index
);
  genvar d;
  generate
    for (d = 0; d < `INDEX_BITS(N); d = d + 1) begin : digit
      // The positions that have this digit set: …1010, …1100, and so on.
      localparam POSITIONS = {N{{1 << d{1'b1}}, {1 << d{1'b0}}}};

      assign index[d] = |(one_hot & POSITIONS[N-1:0]);
    end
  endgenerate
endmodule
