`include "noc.vh"

// A router's six selectors, one for each port, in their bench.
module nocspec_selector (
    input  wire            clk,
    input  wire            reset,
    input  wire            valid,
    output wire            ready,
    input  wire [6*32-1:0] occupancy,
    input  wire [     5:0] closed,
    input  wire [     2:0] port,
    input  wire [     2:0] next_hop,
    input  wire [    31:0] flits,
    output wire [     2:0] buffer
);
  localparam COUNT = `COUNT_BITS(`NOCSPEC_DEPTH);

  wire [6*COUNT-1:0] occupancies;
  wire [5:0] choice[0:5];

  genvar p;
  for (p = 0; p < 6; p = p + 1) begin : at
    assign occupancies[COUNT*p+:COUNT] = occupancy[32*p+:COUNT];

    selector #(.DEPTH(`NOCSPEC_DEPTH)) selector (
        .clk        (clk),
        .reset      (reset),
        .policy     (nocspec.router[2:0]),
        .three_d    (nocspec.z > 1),
        .port       (3'(p)),
        .ask        (valid && port == p),
        .next_hop   (next_hop),
        .flits      (flits[0+:`FLITS_BITS]),
        .occupancies(occupancies),
        .closed     (closed),
        .choice     (choice[p]),
        .reach      ()
    );
  end

  wire [2:0] chosen;

  encoder #(.N(6)) encoder (.one_hot(choice[port]), .index(chosen));

  assign buffer = choice[port] == 0 ? 7 : chosen;
  assign ready  = 1;
endmodule
