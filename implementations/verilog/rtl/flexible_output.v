`include "noc.vh"

// One output of a flexible-buffer router. It picks a head by round robin, or the earliest of that
// pick's flow (FLEX-9), and stays with the packet until its tail departs (FLEX-3).
module flexible_output (
    input wire clk,
    input wire reset,

    // Straps
    input wire       order_aware,
    input wire [7:0] transfer_cycles,

    // By buffer
    input  wire [              6:0] ready,
    input  wire [              6:0] heading_here,  // if the front flit is a head, this is its next hop
    input  wire [7*`ORDER_BITS-1:0] orders,
    output wire [              6:0] depart,

    output wire       ask,
    output wire [2:0] buffer,  // whose front flit asks
    input  wire       tail,    // of that flit
    input  wire       admitted
);
  reg [6:0] holder;
  wire [6:0] pick, winner;
  wire busy, unused_ending;

  wire [6:0] bidders = busy || |holder ? 0 : ready & heading_here;
  wire [6:0] served = holder | winner;

  round_robin turn (.clk(clk), .reset(reset), .requests(bidders), .pick(pick), .move(|bidders));

  earliest_of_flow earliest (
      .order_aware(order_aware),
      .bidders    (bidders),
      .orders     (orders),
      .pick       (pick),
      .winner     (winner)
  );

  encoder crosspoint (.one_hot(served), .index(buffer));

  assign ask = !busy && |(served & ready);

  wire departs = ask && admitted;
  wire releases = reset || departs && tail;

  assign depart = departs ? served : 0;

  transfer_timer transfer (
      .clk            (clk),
      .reset          (reset),
      .transfer_cycles(transfer_cycles),
      .start          (departs),
      .busy           (busy),
      .ending         (unused_ending)
  );

  always @(posedge clk)
    if (releases) holder <= 0;
    else if (|winner) holder <= winner;
endmodule
