// A round-robin pointer and its pick (MESH-3).
module round_robin #(
    parameter N = 7
) (
    input  wire         clk,
    input  wire         reset,
    input  wire [N-1:0] requests,
    output wire [N-1:0] pick,      // one-hot, or 0
    input  wire         move       // the pointer moves past the pick
);
  reg [N-1:0] pointer;

  round_robin_pick #(.N(N)) picker (.requests(requests), .pointer(pointer), .pick(pick));

  always @(posedge clk)
    if (reset) pointer <= 0;
    else if (move) pointer <= -(pick << 1);
endmodule
