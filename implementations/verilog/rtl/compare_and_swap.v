// One element of a sorting network.
module compare_and_swap #(
    parameter BITS = 7
) (
    input  wire [BITS-1:0] a,
    input  wire [BITS-1:0] b,
    output wire [BITS-1:0] low,
    output wire [BITS-1:0] high
);
  wire swap = a > b;

  assign low  = swap ? b : a;
  assign high = swap ? a : b;
endmodule
