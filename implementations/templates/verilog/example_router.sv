// A stand-in for your design: a small 2D wormhole router with XY routing, one FIFO at each input
// and valid/ready links. It obeys the rules for `cbr`, with a timing of its own, and keeps the
// four promises that nocspec.json makes for it.
//
// Its ports are E, W, N, S and the local one, from bit 0. A flit is {tail, y, x, payload}.
module example_router #(
    parameter DEPTH = 4,
    parameter FLIT  = 1 + 8 + 8 + 32
) (
    input wire       clk,
    input wire       reset,
    input wire [7:0] x,
    input wire [7:0] y,

    input  wire [       4:0] in_valid,
    output wire [       4:0] in_ready,
    input  wire [5*FLIT-1:0] in_flit,
    output wire [       4:0] out_valid,
    input  wire [       4:0] out_ready,
    output wire [5*FLIT-1:0] out_flit
);
  wire [FLIT-1:0] front[0:4];
  wire [4:0] wants[0:4];  // by input: the output of its front flit, one-hot
  wire [2:0] source[0:4];  // by output: the input that it is connected to
  wire [4:0] push = in_valid & in_ready, send = out_valid & out_ready;
  wire [4:0] pop;

  for (genvar i = 0; i < 5; i++) begin : in
    reg [FLIT-1:0] fifo[0:DEPTH-1];
    reg [31:0] first, count;
    wire [7:0] to_x = front[i][FLIT-17+:8], to_y = front[i][FLIT-9+:8];
    wire [2:0] port = to_x > x ? 0 : to_x < x ? 1 : to_y > y ? 2 : to_y < y ? 3 : 4;

    assign front[i] = fifo[first];
    assign wants[i] = count != 0 ? 1 << port : 0;
    assign in_ready[i] = count < DEPTH;
    assign pop[i] = count != 0 && send[port] && source[port] == i;

    always @(posedge clk)
      if (reset) {first, count} <= 0;
      else if (push[i] || pop[i]) begin
        if (push[i]) fifo[(first+count)%DEPTH] <= in_flit[FLIT*i+:FLIT];
        if (pop[i]) first <= (first + 1) % DEPTH;
        count <= count + 32'(push[i]) - 32'(pop[i]);
      end
  end

  for (genvar o = 0; o < 5; o++) begin : out
    wire [4:0] asking = {wants[4][o], wants[3][o], wants[2][o], wants[1][o], wants[0][o]};
    wire [FLIT-1:0] flit = front[source[o]];
    reg [2:0] last;  // the input served last
    reg locked;  // from the offer of a head until its tail is taken

    // Round robin: the first that asks after the last served, or else the first of all.
    wire [4:0] later = asking & (5'b11110 << last);
    wire [4:0] rivals = later != 0 ? later : asking;
    wire [2:0] next = rivals[0] ? 0 : rivals[1] ? 1 : rivals[2] ? 2 : rivals[3] ? 3 : 4;

    assign source[o] = locked ? last : next;
    assign out_valid[o] = asking[source[o]];
    assign out_flit[FLIT*o+:FLIT] = flit;

    always @(posedge clk)
      if (reset) {last, locked} <= 0;
      else if (out_valid[o]) {last, locked} <= {source[o], !(send[o] && flit[FLIT-1])};
  end
endmodule
