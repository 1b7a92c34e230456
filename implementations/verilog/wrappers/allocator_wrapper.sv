`include "noc.vh"

// The switch allocator in its bench.
module nocspec_allocator (
    input  wire             clk,
    input  wire             reset,
    input  wire             valid,
    output wire             ready,
    input  wire [     48:0] bids,
    input  wire [49*32-1:0] flow,
    input  wire [49*32-1:0] seq,
    output wire [     48:0] grants
);
  reg [49*`ORDER_BITS-1:0] orders;

  // The allocator wants them grouped by output.
  for (genvar i = 0; i < 49; i = i + 1) begin : pair
    wire [`ORDER_BITS-1:0] order = {flow[32*i+:`FLOW_BITS], seq[32*i+:`SEQ_BITS]};

    always @* orders[`ORDER_BITS*(i%7*7+i/7)+:`ORDER_BITS] = order;
  end

  switch_allocator allocator (.order_aware(nocspec.order_aware[1]), .served(), .*);

  assign ready = 1;
endmodule
