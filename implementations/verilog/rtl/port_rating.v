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
    output reg  [               RATING_BITS-1:0] rating,     // higher is better
    output reg  [                       VCS-1:0] usable
);
  localparam CREDITS = `COUNT_BITS(DEPTH), STATE = `OUTPUT_VC_BITS(DEPTH);

  // Footprint's rating is the count of idle VCs above the count of footprints.
  localparam [RATING_BITS-1:0] ONE_IDLE = 1 << `COUNT_BITS(VCS);
  localparam HALF = VCS > 1 ? VCS / 2 : 1;  // of the adaptive VCs, rounded up
  localparam [RATING_BITS-1:0] HALF_IDLE = ONE_IDLE * HALF[RATING_BITS-1:0];

  reg [`NODE_BITS-1:0] last_dst;
  reg granted, owned;
  reg [CREDITS-1:0] credits;
  reg [VCS-1:0] idle, footprints;
  integer v;

  always @* begin
    {rating, usable, idle, footprints} = 0;
    for (v = 0; v < VCS; v = v + 1) begin
      {last_dst, granted, owned, credits} = output_vcs[STATE*v+:STATE];
      usable[v] = v > 0 && !owned && credits >= room;  // ROUTE-7
      if (!footprint) rating = rating + {{RATING_BITS - CREDITS{1'b0}}, credits};
      else if (v > 0 && !owned && credits == DEPTH[CREDITS-1:0]) begin
        idle[v] = 1'b1;
        rating  = rating + ONE_IDLE;
      end else if (v > 0 && granted && last_dst == dst) begin
        footprints[v] = 1'b1;
        rating = rating + 1'b1;
      end
    end
    if (footprint && rating < HALF_IDLE && rating != 0) usable = usable & (|idle ? idle : footprints);
  end
endmodule
