`include "noc.vh"

// The flexible-buffer router, under any of the six policies. A strap must not change after reset;
// tie it to a constant, and synthesis drops the logic that it does not select.
//
// The phases of FLEX-1 are one pass through the logic. An output asks from registers alone, and the
// neighbour answers in the same cycle, so no path is longer than one link there and back.
module flexible_router #(
    parameter FLIT_BITS   = 256,
    parameter DEPTH       = 8,
    parameter SINK_STALLS = 0     // if 0, `eject_ready` is taken to be high
) (
    input wire clk,
    input wire reset,

    // Straps
    input wire [           2:0] policy,
    input wire                  three_d,
    input wire                  order_aware,
    input wire [           7:0] transfer_cycles,
    input wire [`NODE_BITS-1:0] here,

    // For each port from E to D: a flit that asks to come in, and one that asks to go out.
    input  wire [            5:0] in_ask,
    input  wire [6*FLIT_BITS-1:0] in_flits,
    output wire [            5:0] in_admitted,
    output wire [            5:0] out_ask,
    output reg  [6*FLIT_BITS-1:0] out_flits,
    input  wire [            5:0] out_admitted,

    input  wire                 inject_valid,
    output wire                 inject_ready,
    input  wire [FLIT_BITS-1:0] inject_flit,
    output reg                  eject_valid,
    input  wire                 eject_ready,
    output reg  [FLIT_BITS-1:0] eject_flit
);
  localparam ENTRY = FLIT_BITS + 3, COUNT = `COUNT_BITS(DEPTH), ORDER = `ORDER_BITS;

  // By port
  wire [5:0] store[0:5];
  reg [6*ENTRY-1:0] entries;
  wire [6:0] ask;
  wire [6:0] admitted = {1'b1, out_admitted};
  wire [6:0] depart[0:6];
  wire [FLIT_BITS-1:0] asking[0:6];

  // The local output does nothing while the sink refuses the flit that it took last (END-1).
  wire refused = SINK_STALLS != 0 ? eject_valid && !eject_ready : 1'b0;

  // By buffer
  wire [6*COUNT-1:0] occupancies;
  reg [5:0] closed;
  wire [ENTRY-1:0] front_entry[0:6];
  wire [FLIT_BITS-1:0] front[0:6];
  wire [6:0] next_hop[0:6];  // one-hot
  reg [7*ORDER-1:0] orders;
  wire [6:0] ready;
  wire [6:0] departing = depart[0] | depart[1] | depart[2] | depart[3]
                       | depart[4] | depart[5] | depart[6];

  // Wide vectors are gathered by `always` blocks, which Icarus runs many times faster than it does
  // continuous assignments to their parts.
  genvar p, b;
  generate
    for (p = 0; p < 6; p = p + 1) begin : in
      wire [6*COUNT-1:0] occupancies_before, occupancies_after;
      wire [5:0] closed_before, closed_after;
      wire [ENTRY-1:0] entry;

      if (p == 0) begin : first
        assign {occupancies_before, closed_before} = {occupancies, closed};
      end else begin : rest
        assign occupancies_before = in[p-1].occupancies_after;
        assign closed_before = in[p-1].closed_after;
      end

      flexible_input #(.FLIT_BITS(FLIT_BITS), .DEPTH(DEPTH)) serve (
          .clk              (clk),
          .reset            (reset),
          .policy           (policy),
          .three_d          (three_d),
          .port             (p[2:0]),
          .here             (here),
          .ask              (in_ask[p]),
          .flit             (in_flits[FLIT_BITS*p+:FLIT_BITS]),
          .entry            (entry),
          .store            (store[p]),
          .occupancies      (occupancies_before),
          .closed           (closed_before),
          .occupancies_after(occupancies_after),
          .closed_after     (closed_after)
      );

      assign in_admitted[p] = |store[p];
      always @* entries[ENTRY*p+:ENTRY] = entry;
    end

    for (b = 0; b < 6; b = b + 1) begin : shared
      wire [5:0] writers =
          {store[5][b], store[4][b], store[3][b], store[2][b], store[1][b], store[0][b]};

      flexible_buffer #(.ENTRY_BITS(ENTRY), .DEPTH(DEPTH), .WRITERS(6)) buffer (
          .clk            (clk),
          .reset          (reset),
          .transfer_cycles(transfer_cycles),
          .store          (writers),
          .entries        (entries),
          .front          (front_entry[b]),
          .ready          (ready[b]),
          .depart         (departing[b]),
          .occupancy      (occupancies[COUNT*b+:COUNT])
      );
    end

    for (b = 0; b < 7; b = b + 1) begin : fronts
      wire [ORDER-1:0] order = order_aware ? front[b][`ORDER] : 0;

      assign front[b] = front_entry[b][FLIT_BITS-1:0];
      assign next_hop[b] = ready[b] && front[b][`HEAD] ? 7'd1 << front_entry[b][FLIT_BITS+:3] : 0;
      always @* orders[ORDER*b+:ORDER] = order;
    end

    for (p = 0; p < 7; p = p + 1) begin : out
      wire [6:0] heading_here;
      wire [2:0] buffer;
      wire [FLIT_BITS-1:0] flit = ask[p] ? front[buffer] : 0;

      for (b = 0; b < 7; b = b + 1) begin : head
        assign heading_here[b] = next_hop[b][p];
      end

      flexible_output arbitrate (
          .clk            (clk),
          .reset          (reset),
          .order_aware    (order_aware),
          .transfer_cycles(transfer_cycles),
          .ready          (p == 6 && refused ? 7'b0 : ready),
          .heading_here   (heading_here),
          .orders         (orders),
          .depart         (depart[p]),
          .ask            (ask[p]),
          .buffer         (buffer),
          .tail           (flit[`TAIL]),
          .admitted       (admitted[p])
      );

      assign asking[p] = flit;
      if (p < 6) begin : link
        always @* out_flits[FLIT_BITS*p+:FLIT_BITS] = flit;
      end
    end
  endgenerate

  assign out_ask = ask[5:0];

  // The source has a link and a buffer of its own (FLEX-6, FLEX-11).
  wire [2:0] inject_next_hop;
  wire [COUNT-1:0] local_occupancy;
  wire source_busy, unused_source_ending;
  wire injected = inject_valid && inject_ready;

  assign inject_ready = !source_busy && local_occupancy != DEPTH[COUNT-1:0];

  dimension_order dimension_order (.here(here), .dst(inject_flit[`DST]), .port(inject_next_hop));

  transfer_timer source_link (
      .clk            (clk),
      .reset          (reset),
      .transfer_cycles(transfer_cycles),
      .start          (injected),
      .busy           (source_busy),
      .ending         (unused_source_ending)
  );

  flexible_buffer #(.ENTRY_BITS(ENTRY), .DEPTH(DEPTH), .WRITERS(1)) local_buffer (
      .clk            (clk),
      .reset          (reset),
      .transfer_cycles(transfer_cycles),
      .store          (injected),
      .entries        ({inject_next_hop, inject_flit}),
      .front          (front_entry[6]),
      .ready          (ready[6]),
      .depart         (departing[6]),
      .occupancy      (local_occupancy)
  );

  // Each buffer counts its own slots, so the chain's last count has no reader.
  wire [6*COUNT-1:0] unused_occupancies = in[5].occupancies_after;

  always @(posedge clk) begin
    closed      <= reset ? 0 : in[5].closed_after;
    eject_valid <= !reset && (ask[6] || refused);
    if (ask[6]) eject_flit <= asking[6];
  end
endmodule
