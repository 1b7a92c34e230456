// The first requester at or after a pointer, going on from 0 after the last (MESH-3).
module round_robin_pick #(
    parameter N = 7
) (
    input  wire [N-1:0] requests,
    input  wire [N-1:0] pointer,   // the positions at or after it; none stands for position 0
    output wire [N-1:0] pick       // one-hot, or 0
);
  wire [N-1:0] ahead = requests & pointer;
  wire [N-1:0] candidates = |ahead ? ahead : requests;

  assign pick = candidates & -candidates;
endmodule
