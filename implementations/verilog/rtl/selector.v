`include "noc.vh"

// Gives a buffer to the head that asks at one port, or refuses it, under any of the six policies.
module selector #(
    parameter DEPTH = 8
) (
    input wire clk,
    input wire reset,

    // Straps
    input wire [2:0] policy,
    input wire       three_d,
    input wire [2:0] port,

    input  wire                            ask,
    input  wire [                     2:0] next_hop,
    input  wire [         `FLITS_BITS-1:0] flits,
    input  wire [6*`COUNT_BITS(DEPTH)-1:0] occupancies,
    input  wire [                     5:0] closed,
    output wire [                     5:0] choice,       // one-hot, or 0
    output wire [                     5:0] reach         // the buffers that this port may ever use
);
  localparam COUNT = `COUNT_BITS(DEPTH);

  // The buffers that may hold each next hop (RESTRICT-2). Without U and D this is RESTRICT-1.
  localparam [7*6-1:0] MAY_HOLD = {
    //DUSNWE
    6'b111111,  // L
    6'b011111,  // D
    6'b101111,  // U
    6'b000111,  // S
    6'b001011,  // N
    6'b000001,  // W
    6'b000010  // E
  };

  wire [5:0] own = 6'd1 << port;
  wire rigid = policy == `CBR || policy == `MFFBR_YZ && port <= `PORT_W;  // SELECT-1, SELECT-6
  wire minimum_first = !rigid && (policy == `MFFBR || policy == `MFFBR_YZ);

  assign reach = (rigid ? own : 6'b111111) & {{2{three_d}}, 4'b1111};

  // Held at 0 while no head asks, so that an idle selector does not toggle.
  wire [6*COUNT-1:0] seen = ask ? occupancies : 0;
  wire [5:0] has_room;
  wire [5:0] eligible = ask ? reach & MAY_HOLD[6*next_hop+:6] & ~closed & has_room : 0;

  // Minimum-first: the first eligible buffer in the sorter's answer (SORT-6).
  wire [6*3-1:0] sorted;
  wire [6*COUNT-1:0] unused_occupancies;
  wire [5:0] eligible_by_place;
  wire [2:0] first_place;

  sorter #(.BITS(COUNT)) sorter (
      .occupancies       (minimum_first ? seen : {6 * COUNT{1'b0}}),
      .sorted_buffers    (sorted),
      .sorted_occupancies(unused_occupancies)
  );

  genvar b;
  generate
    for (b = 0; b < 6; b = b + 1) begin : buffer
      wire [COUNT-1:0] free = DEPTH[COUNT-1:0] - seen[COUNT*b+:COUNT];

      // SELECT-10, SELECT-13
      assign has_room[b] = own[b] ? free != 0 : {{`FLITS_BITS - COUNT{1'b0}}, free} >= flits;
      assign eligible_by_place[b] = eligible[sorted[3*b+:3]];
    end
  endgenerate

  encoder #(.N(6)) first (.one_hot(eligible_by_place & -eligible_by_place), .index(first_place));

  wire [5:0] least_occupied = eligible & 6'd1 << sorted[3*first_place+:3];

  // Inverse priority is forward priority with X and Z exchanged (SELECT-7, SELECT-8).
  wire [5:0] by_rank = {eligible[1:0], eligible[3:2], eligible[5:4]};
  wire [5:0] first_rank = by_rank & -by_rank;
  wire [5:0] inverse_first = {first_rank[1:0], first_rank[3:2], first_rank[5:4]};
  wire [5:0] forward_first = eligible & -eligible;

  // Round robin (SELECT-2, SELECT-9)
  wire borrows = policy == `RRFBR && (eligible & own) == 0;
  wire [5:0] next_in_turn;

  round_robin #(.N(6)) turn (
      .clk     (clk),
      .reset   (reset),
      .requests(eligible),
      .pick    (next_in_turn),
      .move    (borrows && |eligible)
  );

  assign choice = minimum_first ? least_occupied
                : policy == `IPFBR ? inverse_first
                : policy == `FPFBR ? forward_first
                : borrows ? next_in_turn
                : eligible & own;
endmodule
