`include "noc.vh"

// The bench's endpoint, with its fields packed into a flit whose payload is 32 bits.
module flit_endpoint #(
    parameter NODE = 0
) (
    input  wire                     clk,
    output wire                     inject_valid,
    input  wire                     inject_ready,
    output wire [`HEADER_BITS+31:0] inject_flit,
    input  wire                     eject_valid,
    input  wire [`HEADER_BITS+31:0] eject_flit
);
  wire inject_head, inject_tail;
  wire [31:0] inject_flits, inject_dst, inject_dst_x, inject_dst_y, inject_dst_z;
  wire [31:0] inject_flow, inject_seq, inject_data;
  wire [31:0] eject_data = eject_flit[`HEADER_BITS+:32];

  nocspec_endpoint #(.NODE(NODE)) endpoint (.*);

  assign inject_flit = {
    inject_data,
    inject_flow[0+:`FLOW_BITS],
    inject_seq[0+:`SEQ_BITS],
    inject_dst_z[0+:`COORD_BITS],
    inject_dst_y[0+:`COORD_BITS],
    inject_dst_x[0+:`COORD_BITS],
    inject_flits[0+:`FLITS_BITS],
    inject_tail,
    inject_head
  };
endmodule
