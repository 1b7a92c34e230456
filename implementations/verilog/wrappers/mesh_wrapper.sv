`include "observed_router.sv"

// Either router in the mesh bench, with every probe.
module nocspec_router #(
    parameter NODE = 0, X = 0, Y = 0, Z = 0
) (
    input  wire                            clk,
    input  wire                            reset,
    input  wire [6*`NOCSPEC_LINK_BITS-1:0] link_in,
    output wire [6*`NOCSPEC_LINK_BITS-1:0] link_out
);
  wire inject_valid, inject_ready, inject_head, inject_tail, eject_valid, eject_ready;
  wire [31:0] inject_flits, inject_dst, inject_dst_x, inject_dst_y, inject_dst_z;
  wire [31:0] inject_flow, inject_seq, inject_data;
  wire [`FLIT_BITS-1:0] eject_flit;
  wire [`FLIT_BITS-1:0] inject_flit = {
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

  nocspec_endpoint #(.NODE(NODE)) endpoint (.eject_data(eject_flit[`PAYLOAD]), .*);

  wire [`MOST_EVENTS*`EVENT_BITS-1:0] events;
  wire [31:0] event_count;

  observed_router observed (
      .policy         (nocspec.router[2:0]),
      .routing        (nocspec.routing[1:0]),
      .order_aware    (nocspec.order_aware[1:0]),
      .three_d        (nocspec.z > 1),
      .transfer_cycles(nocspec.transfer_cycles[7:0]),
      .here           ({Z[0+:`COORD_BITS], Y[0+:`COORD_BITS], X[0+:`COORD_BITS]}),
      .*
  );

  // A VC router never blocks, so its log of blockings is complete too.
  nocspec_probe #(.NODE(NODE), .STORE(1), .DEPART(1), .FREE(1), .BID(1), .BLOCK(1)) probe ();

  reg [2:0] kind, port;
  reg [31:0] payload;
  reg [3:0] number;
  reg won;
  integer i;

  always @(posedge clk)
    for (i = 0; i < event_count; i = i + 1) begin
      {kind, payload, port, number, won} = events[`EVENT_BITS*i+:`EVENT_BITS];
      case (kind)
        `STORE:  probe.store(payload, 32'(port), 32'(number));
        `DEPART: probe.depart(payload, 32'(port), 32'(number));
        `FREE:   probe.free(32'(port), 32'(number));
        `BID:    probe.bid(payload, 32'(port), 32'(number), won);
        default: probe.block(payload, 32'(port));
      endcase
    end
endmodule
