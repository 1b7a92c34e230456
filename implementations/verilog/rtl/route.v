`include "noc.vh"

// The request of one waiting head under xy, dyxy or footprint: a port, and a set of its VCs.
module route #(
    parameter VCS   = 2,
    parameter DEPTH = 8
) (
    input wire [           1:0] routing,
    input wire [`NODE_BITS-1:0] here,

    input wire                                    waiting,
    input wire [                  `NODE_BITS-1:0] dst,
    input wire [                 `FLITS_BITS-1:0] flits,
    input wire [7*VCS*`OUTPUT_VC_BITS(DEPTH)-1:0] output_vcs,  // of port p, VC v, at VCS * p + v

    output wire [    2:0] port,
    output wire [VCS-1:0] vcs    // empty if there is no request
);
  localparam CREDITS = `COUNT_BITS(DEPTH), STATE = `OUTPUT_VC_BITS(DEPTH), PORT = VCS * STATE;
  localparam RATING = CREDITS + 2 * `COUNT_BITS(VCS);
  localparam [VCS-1:0] ESCAPE = 1;

  // Operands are held at 0 while they are not needed, so that idle routing logic does not toggle.
  wire [`NODE_BITS-1:0] target = waiting ? dst : here;
  wire [7*PORT-1:0] seen = waiting ? output_vcs : 0;

  wire [2:0] ordered;
  dimension_order dimension_order (.here(here), .dst(target), .port(ordered));

  wire [PORT-1:0] ordered_vcs = seen[PORT*ordered+:PORT];
  wire [VCS-1:0] unowned;

  wire adaptive = routing != `XY && ordered != `PORT_L;
  wire [CREDITS-1:0] room = flits < DEPTH[`FLITS_BITS-1:0] ? flits[CREDITS-1:0] : DEPTH[CREDITS-1:0];

  genvar v, d;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : vc
      assign unowned[v] = !ordered_vcs[STATE*v+CREDITS];
    end

    for (d = 0; d < 3; d = d + 1) begin : dimension
      wire [`COORD_BITS-1:0] from = here[`COORD_BITS*d+:`COORD_BITS];
      wire [`COORD_BITS-1:0] to = target[`COORD_BITS*d+:`COORD_BITS];
      wire productive = adaptive && to != from;  // ROUTE-1
      wire back = to < from;
      wire [PORT-1:0] beyond = back ? seen[PORT*(2*d+1)+:PORT] : seen[PORT*2*d+:PORT];
      wire [RATING-1:0] rating;
      wire [VCS-1:0] usable;

      port_rating #(.VCS(VCS), .DEPTH(DEPTH), .RATING_BITS(RATING)) rate (
          .footprint (routing == `FOOTPRINT),
          .dst       (target),
          .room      (room),
          .output_vcs(productive ? beyond : {PORT{1'b0}}),
          .rating    (rating),
          .usable    (usable)
      );

      // Any productive port outranks one that is not.
      wire [RATING:0] rank = {productive, rating};
      wire [VCS+2:0] request = {d[1:0], back, usable};
    end
  endgenerate

  // A tie goes to the earlier dimension (ROUTE-9).
  wire y_beats_x = dimension[1].rank > dimension[0].rank;
  wire z_beats_both = dimension[2].rank > (y_beats_x ? dimension[1].rank : dimension[0].rank);
  wire [2:0] chosen;
  wire [VCS-1:0] chosen_vcs;

  assign {chosen, chosen_vcs} = z_beats_both ? dimension[2].request
                              : y_beats_x ? dimension[1].request : dimension[0].request;

  wire adapts = adaptive && |chosen_vcs;
  wire escapes = unowned[0] && ordered_vcs[CREDITS-1:0] != 0;  // ROUTE-8

  assign port = adapts ? chosen : ordered;
  assign vcs = !waiting ? 0 : !adaptive ? unowned : adapts ? chosen_vcs : escapes ? ESCAPE : 0;
endmodule
