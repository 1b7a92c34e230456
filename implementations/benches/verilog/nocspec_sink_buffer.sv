// Stands between a router's local output and its endpoint, for a router that wants a ready or a
// credit for each VC, or that cannot hold a flit on offer. See docs/benches.md.
module nocspec_sink_buffer #(
    parameter VCS   = 1,
    parameter DEPTH = 4,  // flits of each VC
    parameter BITS  = 32
) (
    input wire clk,
    input wire reset,

    input  wire            valid,   // a flit arrives; it is lost if its VC is full
    input  wire [    31:0] vc,
    input  wire [BITS-1:0] data,
    output wire [ VCS-1:0] ready,   // this VC has room
    output wire [ VCS-1:0] credit,  // a flit of this VC is delivered in this cycle

    output wire            eject_valid,
    input  wire            eject_ready,
    output wire [BITS-1:0] eject_data
);
  localparam SLOTS = VCS * DEPTH;

  reg [32+BITS-1:0] slots[0:SLOTS-1];
  integer first, count;
  wire [31:0] front_vc;
  wire [VCS-1:0] push;

  assign {front_vc, eject_data} = slots[first];
  assign eject_valid = count != 0;

  for (genvar v = 0; v < VCS; v++) begin : channel
    integer held;

    assign ready[v] = held < DEPTH;
    assign push[v] = valid && vc == v && ready[v];
    assign credit[v] = eject_valid && eject_ready && front_vc == v;

    always @(posedge clk) held <= reset ? 0 : held + 32'(push[v]) - 32'(credit[v]);
  end

  always @(posedge clk)
    if (reset) {first, count} <= 0;
    else begin
      if (|push) slots[(first+count)%SLOTS] <= {vc, data};
      if (|credit) first <= (first + 1) % SLOTS;
      count <= count + 32'(|push) - 32'(|credit);
    end
endmodule
