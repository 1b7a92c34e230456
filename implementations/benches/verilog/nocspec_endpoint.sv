// The endpoint that most wrappers need. A wrapper may connect it by `.*`, which fails on any port
// that the wrapper does not know of. So it has `eject_ready` only if NOCSPEC_PROTOCOL_2 is defined,
// and every other port of protocol 2 is left to nocspec_full_endpoint. See docs/benches.md.
module nocspec_endpoint #(
    parameter  NODE         = 0,
    parameter  PAYLOAD_BITS = 32,
    localparam BITS         = PAYLOAD_BITS > 0 ? PAYLOAD_BITS : 1
) (
    input wire clk,

    output wire            inject_valid,
    input  wire            inject_ready,
    output wire            inject_head,
    output wire            inject_tail,
    output wire [    31:0] inject_flits,
    output wire [    31:0] inject_dst,
    output wire [    31:0] inject_dst_x,
    output wire [    31:0] inject_dst_y,
    output wire [    31:0] inject_dst_z,
    output wire [    31:0] inject_flow,
    output wire [    31:0] inject_seq,
    output wire [BITS-1:0] inject_data,

    input wire            eject_valid,
    input wire [BITS-1:0] eject_data
`ifdef NOCSPEC_PROTOCOL_2
    , output wire eject_ready
`endif
);
`ifndef NOCSPEC_PROTOCOL_2
  wire eject_ready;
`endif
  wire [31:0] inject_class;
  wire [63:0] inject_name;

  nocspec_full_endpoint #(.NODE(NODE), .PAYLOAD_BITS(PAYLOAD_BITS)) full (.eject_name(64'b0), .*);
endmodule
