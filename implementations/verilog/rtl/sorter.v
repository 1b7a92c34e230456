`include "noc.vh"

// The six buffers by rising occupancy: the odd-even network of 12 elements (SORT-3). A key is the
// occupancy above the buffer's rank in U, D, N, S, E, W, which settles ties and is the label (SORT-7).
module sorter #(
    parameter BITS = 4
) (
    input  wire [6*BITS-1:0] occupancies,        // in port order
    output wire [   6*3-1:0] sorted_buffers,     // least occupied first
    output wire [6*BITS-1:0] sorted_occupancies
);
  localparam KEY = BITS + 3;
  localparam [6*3-1:0] BY_RANK = {`PORT_W, `PORT_E, `PORT_S, `PORT_N, `PORT_D, `PORT_U};

  // Wires 0 to 5 are a to f, and a digit counts the elements that the wire has passed.
  wire [KEY-1:0] key[0:5], last[0:5];
  wire [KEY-1:0] a1, a2, a3, b1, b2, b3, b4, c1, c2, c3, c4, d1, d2, d3, d4, d5;
  wire [KEY-1:0] e1, e2, e3, e4, e5, f1, f2, f3;

  compare_and_swap #(KEY) element_0 (key[0], key[1], a1, b1);
  compare_and_swap #(KEY) element_1 (key[2], key[3], c1, d1);
  compare_and_swap #(KEY) element_2 (key[4], key[5], e1, f1);
  compare_and_swap #(KEY) element_3 (c1, e1, c2, e2);
  compare_and_swap #(KEY) element_4 (d1, f1, d2, f2);
  compare_and_swap #(KEY) element_5 (d2, e2, d3, e3);
  compare_and_swap #(KEY) element_6 (a1, e3, a2, e4);
  compare_and_swap #(KEY) element_7 (b1, f2, b2, f3);
  compare_and_swap #(KEY) element_8 (a2, c2, a3, c3);
  compare_and_swap #(KEY) element_9 (b2, d3, b3, d4);
  compare_and_swap #(KEY) element_10 (b3, c3, b4, c4);
  compare_and_swap #(KEY) element_11 (d4, e4, d5, e5);

  assign {last[0], last[1], last[2], last[3], last[4], last[5]} = {a3, b4, c4, d5, e5, f3};

  genvar w;
  generate
    for (w = 0; w < 6; w = w + 1) begin : line
      localparam [2:0] RANK = w, BUFFER = BY_RANK[3*w+:3];
      wire [2:0] rank;

      assign key[w] = {occupancies[BITS*BUFFER+:BITS], RANK};
      assign {sorted_occupancies[BITS*w+:BITS], rank} = last[w];
      assign sorted_buffers[3*w+:3] = BY_RANK[3*rank+:3];
    end
  endgenerate
endmodule
