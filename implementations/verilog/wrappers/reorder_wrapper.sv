`include "noc.vh"

// One VC's queue in its bench.
module nocspec_reorder (
    input  wire        clk,
    input  wire        reset,
    input  wire        push,
    input  wire        pop,
    output wire        ready,
    input  wire        head,
    input  wire        tail,
    input  wire [31:0] flits,
    input  wire [31:0] flow,
    input  wire [31:0] seq,
    input  wire [31:0] data,
    output wire [31:0] popped
);
  wire [`HEADER_BITS+31:0] front;
  wire [`HEADER_BITS+31:0] flit = {
    data, flow[0+:`FLOW_BITS], seq[0+:`SEQ_BITS], {`NODE_BITS{1'b0}}, flits[0+:`FLITS_BITS], tail, head
  };

  reorder_buffer #(.FLIT_BITS(`HEADER_BITS + 32), .DEPTH(`NOCSPEC_DEPTH)) queue (
      .order_aware(nocspec.order_aware[0]),
      .empty      (),
      .*
  );

  assign popped = front[`HEADER_BITS+:32];
  assign ready  = 1;
endmodule
