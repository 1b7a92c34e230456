`include "noc.vh"

// How an adaptive routing rates one productive port for one head, and which VCs it would ask for
// there. VC 0 is the escape VC, and never among them.
module port_rating #(
    parameter VCS         = 2,
    parameter DEPTH       = 8,
    parameter RATING_BITS = 8
) (
    input  wire                                  footprint,  // ROUTE-4 and ROUTE-5, or else ROUTE-3
    input  wire [                `NODE_BITS-1:0] dst,
    input  wire [        `COUNT_BITS(DEPTH)-1:0] room,       // the credits that a usable VC has
    input  wire [VCS*`OUTPUT_VC_BITS(DEPTH)-1:0] output_vcs,
    output wire [               RATING_BITS-1:0] rating,     // higher is better
    output wire [                       VCS-1:0] usable
);
  localparam CREDITS = `COUNT_BITS(DEPTH), STATE = `OUTPUT_VC_BITS(DEPTH), TALLY = `COUNT_BITS(VCS);
  localparam [VCS-1:0] ADAPTIVE = {VCS{1'b1}} << 1;
  localparam HALF = VCS / 2;  // of the adaptive VCs, rounded up

  wire [VCS-1:0] idle, footprints, fits;

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : vc
      wire [`NODE_BITS-1:0] last_dst;
      wire granted, owned;
      wire [CREDITS-1:0] credits;

      assign {last_dst, granted, owned, credits} = output_vcs[STATE*v+:STATE];
      assign idle[v] = ADAPTIVE[v] && !owned && credits == DEPTH[CREDITS-1:0];
      assign footprints[v] = ADAPTIVE[v] && !idle[v] && granted && last_dst == dst;
      assign fits[v] = !owned && credits >= room;  // ROUTE-7

      // Running totals over this VC and those before it.
      wire [RATING_BITS-1:0] credit_sum;
      wire [RATING_BITS-1:0] own_credits = {{RATING_BITS - CREDITS{1'b0}}, credits};
      wire [TALLY-1:0] idle_sum, footprint_sum;

      if (v == 0) begin : first
        assign {credit_sum, idle_sum, footprint_sum} = {own_credits, {2 * TALLY{1'b0}}};
      end else begin : rest
        assign credit_sum = vc[v-1].credit_sum + own_credits;
        assign idle_sum = vc[v-1].idle_sum + {{TALLY - 1{1'b0}}, idle[v]};
        assign footprint_sum = vc[v-1].footprint_sum + {{TALLY - 1{1'b0}}, footprints[v]};
      end
    end
  endgenerate

  wire [TALLY-1:0] idle_vcs = vc[VCS-1].idle_sum;
  wire busy = footprint && {1'b0, idle_vcs} + 1'b1 <= HALF[TALLY:0];
  wire [VCS-1:0] candidates = busy && |idle ? idle : busy && |footprints ? footprints : ADAPTIVE;

  assign rating = footprint ? {{RATING_BITS - 2 * TALLY{1'b0}}, idle_vcs, vc[VCS-1].footprint_sum}
                            : vc[VCS-1].credit_sum;
  assign usable = candidates & fits;
endmodule
