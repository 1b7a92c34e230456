// The source and the sink of one node. The source offers the node's packets flit by flit, and holds
// each flit until `inject_ready`; the sink takes a flit in any cycle. See docs/benches.md.
module nocspec_endpoint #(
    parameter NODE = 0
) (
    input wire clk,

    output wire        inject_valid,
    input  wire        inject_ready,
    output reg         inject_head = 0,
    output reg         inject_tail = 0,
    output reg  [31:0] inject_flits = 0,
    output reg  [31:0] inject_dst = 0,
    output reg  [31:0] inject_dst_x = 0,
    output reg  [31:0] inject_dst_y = 0,
    output reg  [31:0] inject_dst_z = 0,
    output reg  [31:0] inject_flow = 0,
    output reg  [31:0] inject_seq = 0,
    output reg  [31:0] inject_data = 0,

    input wire        eject_valid,
    input wire [31:0] eject_data
);
  localparam INJECT = 32'h80, DELIVER = 32'h81;
  localparam PACKET = 1, CYCLE = 2, SRC = 3, DST = 4, FLITS = 5, FLOW = 6, SEQ = 7;  // columns

  integer row = -1;  // the stimulus's record of the packet on offer
  reg [31:0] packet = 0, flit = 0, created = 0;
  reg pending = 0;

  assign inject_valid = pending && !nocspec.reset && nocspec.cycle >= created;

  task automatic offer_flit(input [31:0] number);
    flit = number;
    inject_head <= flit == 0;
    inject_tail <= flit == nocspec.field(row, FLITS) - 1;
    inject_data <= nocspec.data_of(packet, flit);
  endtask

  task automatic offer_next_packet;
    row = row + 1;
    while (row < nocspec.count && nocspec.records[row][32*(7-SRC)+:32] != NODE) row = row + 1;
    pending <= row < nocspec.count;
    if (row < nocspec.count) begin
      packet = nocspec.field(row, PACKET);
      created      <= nocspec.field(row, CYCLE);
      inject_flits <= nocspec.field(row, FLITS);
      inject_dst   <= nocspec.field(row, DST);
      inject_dst_x <= nocspec.x_of(nocspec.field(row, DST));
      inject_dst_y <= nocspec.y_of(nocspec.field(row, DST));
      inject_dst_z <= nocspec.z_of(nocspec.field(row, DST));
      inject_flow  <= nocspec.field(row, FLOW);
      inject_seq   <= nocspec.field(row, SEQ);
      offer_flit(0);
    end
  endtask

  wire injected = inject_valid && inject_ready;
  reg ejected = 0;
  reg [31:0] ejected_data;

  always @(posedge clk)
    if (nocspec.reset) begin
      nocspec.events[1:0] = 2'b11;
      if (row < 0) offer_next_packet;
    end else if (^{injected, eject_valid} === 1'bx) begin
      $display("nocspec: %0s of node %0d is unknown in cycle %0d",
               injected === 1'bx ? "inject_ready" : "eject_valid", NODE, nocspec.cycle);
      nocspec.stop(nocspec.UNKNOWN);
      ejected <= 0;
    end else begin
      if (injected) begin
        if (inject_tail) offer_next_packet;
        else offer_flit(flit + 1);
      end
      ejected <= eject_valid;
      if (eject_valid) ejected_data <= eject_data;
    end

  // Probes log on the clock edge. A flit's injection must come before its other events of that
  // cycle and its delivery after them, so these two are logged on either side of the edge.
  always @(posedge nocspec.around_edge)
    if (injected) nocspec.write(INJECT, nocspec.cycle, NODE, packet, flit, 0, 0, 0);

  always @(negedge nocspec.around_edge)
    if (ejected) begin
      nocspec.write(DELIVER, nocspec.cycle - 1, NODE, nocspec.packet_of(ejected_data),
                    nocspec.flit_of(ejected_data), ejected_data, 0, 0);
      nocspec_mesh_bench.count_delivery;
    end
endmodule
