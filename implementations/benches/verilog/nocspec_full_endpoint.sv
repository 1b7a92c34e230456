// The source and the sink of one node. It shows the design what `nocspec` has on offer here, and
// tells `nocspec` of each handshake. See docs/benches.md.
module nocspec_full_endpoint #(
    parameter  NODE         = 0,
    parameter  PAYLOAD_BITS = 32,
    parameter  NAMED        = 0,   // the wrapper drives `eject_name`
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
    input wire [BITS-1:0] eject_data,

    output wire        eject_ready,
    output wire [31:0] inject_class,
    output wire [63:0] inject_name,   // {packet, flit}
    input  wire [63:0] eject_name
);
  localparam [31:0] WHERE = NODE;

  wire pending;
  wire [31:0] packet, flit, due, data;

  assign {packet, inject_flits, inject_dst, inject_flow, inject_seq, inject_class, inject_dst_x,
          inject_dst_y, inject_dst_z} = at_endpoints.packet[NODE];
  assign {pending, inject_head, inject_tail, due, flit, data} = at_endpoints.flit[NODE];
  assign inject_name = {packet, flit};
  assign inject_valid = pending && !nocspec.reset && nocspec.cycle >= due;
  assign eject_ready = !at_endpoints.stalled[NODE];

  if (BITS > 32) begin : wide
    assign inject_data = BITS'({at_endpoints.upper[NODE], data});
  end else begin : narrow
    assign inject_data = data[BITS-1:0];
  end

  initial nocspec.add_endpoint(NODE, PAYLOAD_BITS, NAMED != 0);

  wire injected = inject_valid && inject_ready;

  always
`ifndef VERILATOR
    wait ({injected, eject_valid} !== 0)  // so an idle node costs nothing
`endif
    @(posedge clk) begin
      if (injected !== 0) begin
        nocspec.injections[nocspec.injection_count] = {injected, WHERE};
        nocspec.injection_count = nocspec.injection_count + 1;
      end
      if (eject_valid !== 0) begin
        nocspec.ejections[nocspec.ejection_count] = {
          eject_valid, NAMED != 0, WHERE, NAMED != 0 ? eject_name : 64'b0, 32'(eject_data)
        };
        if (BITS > 32) nocspec.upper_ejected[NODE] = 992'(1024'(eject_data) >> 32);
        nocspec.ejection_count = nocspec.ejection_count + 1;
      end
    end
endmodule
