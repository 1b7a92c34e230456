`include "noc.vh"

// The flexible-buffer router as §5.5 builds it: a buffer allocator for each port, and an arbiter
// before each buffer. Its ports are those of `flexible_router`, but that no output is order-aware.
module one_write_router #(
    parameter FLIT_BITS = 256,
    parameter DEPTH     = 8
) (
    input wire clk,
    input wire reset,

    // Straps
    input wire [           2:0] policy,
    input wire                  three_d,
    input wire [           7:0] transfer_cycles,
    input wire [`NODE_BITS-1:0] here,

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
    output reg  [FLIT_BITS-1:0] eject_flit
);
  localparam ENTRY = FLIT_BITS + 3, COUNT = `COUNT_BITS(DEPTH), L = 6;

  // By port
  wire [5:0] request[0:5];
  reg [6*ENTRY-1:0] entries;
  wire [L:0] ask, admitted, depart[0:L];
  wire [FLIT_BITS-1:0] asking[0:L];

  // By buffer
  wire [5:0] grants[0:5], closed, full;
  wire [6*COUNT-1:0] occupancies;
  wire [ENTRY-1:0] front[0:L];
  wire [L:0] ready;
  wire [L:0] departing = depart[0] | depart[1] | depart[2] | depart[3]
                       | depart[4] | depart[5] | depart[L];

  assign in_admitted = grants[0] | grants[1] | grants[2] | grants[3] | grants[4] | grants[5];
  assign out_ask = ask[5:0];
  assign admitted = {1'b1, out_admitted};

  for (genvar p = 0; p < L; p++) begin : in
    wire [ENTRY-1:0] entry;

    one_write_input #(.FLIT_BITS(FLIT_BITS), .DEPTH(DEPTH)) allocate (
        .port   (p[2:0]),
        .ask    (in_ask[p]),
        .flit   (in_flits[FLIT_BITS*p+:FLIT_BITS]),
        .request(request[p]),
        .*
    );

    always @* entries[ENTRY*p+:ENTRY] = entry;
  end

  for (genvar b = 0; b < L; b++) begin : shared
    wire [5:0] requests;
    wire [COUNT-1:0] occupancy;

    for (genvar p = 0; p < L; p++) begin : from
      assign requests[p] = request[p][b];
    end

    one_write_buffer #(.ENTRY_BITS(ENTRY), .DEPTH(DEPTH)) buffer (
        .grants(grants[b]),
        .closed(closed[b]),
        .front (front[b]),
        .ready (ready[b]),
        .depart(departing[b]),
        .*
    );

    assign occupancies[COUNT*b+:COUNT] = occupancy;
    assign full[b] = occupancy == DEPTH[COUNT-1:0];
  end

  for (genvar p = 0; p <= L; p++) begin : out
    wire [L:0] heading_here;
    wire [2:0] buffer;
    wire [FLIT_BITS-1:0] flit = ask[p] ? front[buffer][FLIT_BITS-1:0] : 0;

    for (genvar b = 0; b <= L; b++) begin : head
      assign heading_here[b] = ready[b] && front[b][`HEAD] && front[b][FLIT_BITS+:3] == p[2:0];
    end

    flexible_output arbitrate (
        .order_aware(1'b0),
        .orders     ({7 * `ORDER_BITS{1'b0}}),
        .depart     (depart[p]),
        .ask        (ask[p]),
        .tail       (flit[`TAIL]),
        .admitted   (admitted[p]),
        .*
    );

    assign asking[p] = flit;
    if (p < L) begin : link
      always @* out_flits[FLIT_BITS*p+:FLIT_BITS] = flit;
    end
  end

  // The local buffer is not shared (§5.5.5).
  wire [2:0] first_hop;
  wire [COUNT-1:0] local_occupancy;
  wire source_busy, unused_ending;
  wire injected = inject_valid && inject_ready;

  assign inject_ready = !source_busy && local_occupancy != DEPTH[COUNT-1:0];

  dimension_order dimension_order (.here(here), .dst(inject_flit[`DST]), .port(first_hop));

  transfer_timer source_link (.start(injected), .busy(source_busy), .ending(unused_ending), .*);

  flexible_buffer #(.ENTRY_BITS(ENTRY), .DEPTH(DEPTH), .WRITERS(1)) local_buffer (
      .store    (injected),
      .entries  ({first_hop, inject_flit}),
      .front    (front[L]),
      .ready    (ready[L]),
      .depart   (departing[L]),
      .occupancy(local_occupancy),
      .*
  );

  always @(posedge clk) begin
    eject_valid <= !reset && ask[L];
    if (ask[L]) eject_flit <= asking[L];
  end
endmodule
