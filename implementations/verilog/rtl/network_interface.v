`include "noc.vh"

// Joins a source and a sink to the local port of a VC router. It plays the part of a neighbour: it
// picks VCs and counts credits for the source (VC-3), and returns the sink's credits (VC-2).
module network_interface #(
    parameter FLIT_BITS   = 256,
    parameter VCS         = 2,
    parameter DEPTH       = 8,
    parameter SINK_STALLS = 0
) (
    input wire clk,
    input wire reset,

    input  wire                 inject_valid,
    output wire                 inject_ready,
    input  wire [FLIT_BITS-1:0] inject_flit,
    output wire                 eject_valid,
    input  wire                 eject_ready,
    output wire [FLIT_BITS-1:0] eject_flit,

    // Each is {credits, the flit's VC, flit}; the first two have a bit for each VC.
    output wire [2*VCS+FLIT_BITS-1:0] to_router,
    input  wire [2*VCS+FLIT_BITS-1:0] from_router
);
  localparam CREDITS = `COUNT_BITS(DEPTH);

  wire [VCS-1:0] returned, arriving_vc, has_credit, pick, delivered_vc;
  wire [FLIT_BITS-1:0] arriving;
  reg [VCS-1:0] packet_vc, sent_vc, sink_credit;
  reg [FLIT_BITS-1:0] sent;

  assign {returned, arriving_vc, arriving} = from_router;
  assign to_router = {sink_credit, sent_vc, sent};

  wire [VCS-1:0] next_vc = inject_flit[`HEAD] ? pick : packet_vc & has_credit;
  wire [VCS-1:0] injected_vc = inject_valid ? next_vc : 0;

  assign inject_ready = |next_vc;

  round_robin #(.N(VCS)) turn (
      .clk     (clk),
      .reset   (reset),
      .requests(has_credit),
      .pick    (pick),
      .move    (|injected_vc && inject_flit[`HEAD])
  );

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : vc
      reg [CREDITS-1:0] credits;

      assign has_credit[v] = credits != 0;

      always @(posedge clk)
        if (reset) credits <= DEPTH[CREDITS-1:0];
        else if (injected_vc[v] != returned[v])
          credits <= returned[v] ? credits + 1'b1 : credits - 1'b1;
    end

    // A sink that may stall has a slot for each credit of the local output (END-1).
    if (SINK_STALLS != 0) begin : queued
      wire [VCS-1:0] front_vc;
      wire [`COUNT_BITS(VCS*DEPTH)-1:0] unused_occupancy;
      wire delivered = eject_valid && eject_ready;

      flexible_buffer #(.ENTRY_BITS(VCS + FLIT_BITS), .DEPTH(VCS * DEPTH), .WRITERS(1)) queue (
          .clk            (clk),
          .reset          (reset),
          .transfer_cycles(8'd1),
          .store          (|arriving_vc),
          .entries        ({arriving_vc, arriving}),
          .front          ({front_vc, eject_flit}),
          .ready          (eject_valid),
          .depart         (delivered),
          .occupancy      (unused_occupancy)
      );

      assign delivered_vc = delivered ? front_vc : 0;
    end else begin : registered
      reg [VCS-1:0] ejected_vc;
      reg [FLIT_BITS-1:0] ejected;
      wire unused_ready = eject_ready;

      assign {eject_valid, delivered_vc, eject_flit} = {|ejected_vc, ejected_vc, ejected};

      always @(posedge clk) begin
        ejected_vc <= reset ? 0 : arriving_vc;
        if (|arriving_vc) ejected <= arriving;
      end
    end
  endgenerate

  always @(posedge clk) begin
    if (|injected_vc) {packet_vc, sent} <= {injected_vc, inject_flit};
    if (reset) {sent_vc, sink_credit} <= 0;
    else {sent_vc, sink_credit} <= {injected_vc, delivered_vc};
  end
endmodule
