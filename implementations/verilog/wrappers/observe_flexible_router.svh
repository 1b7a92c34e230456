// The body of `observed_router` for the flexible-buffer router.
localparam FLIT = `FLIT_BITS, LINK = `NOCSPEC_LINK_BITS, L = 6;

wire [5:0] in_ask, in_admitted, out_ask, out_admitted;
reg [6*FLIT-1:0] in_flits;
wire [6*FLIT-1:0] out_flits;
reg [6*LINK-1:0] outgoing_links;

flexible_router #(.FLIT_BITS(FLIT), .DEPTH(`NOCSPEC_DEPTH), .SINK_STALLS(1)) router (
    .order_aware(order_aware[1]),
    .*
);

// A link is {admitted, ask, flit}, where `admitted` answers the flit that comes the other way.
for (genvar p = 0; p < 6; p = p + 1) begin : link
  wire [FLIT-1:0] incoming;
  wire [LINK-1:0] outgoing = {in_admitted[p], out_ask[p], out_flits[FLIT*p+:FLIT]};

  assign {out_admitted[p], in_ask[p], incoming} = link_in[LINK*p+:LINK];
  always @* in_flits[FLIT*p+:FLIT] = incoming;
  always @* outgoing_links[LINK*p+:LINK] = outgoing;
end

assign link_out = outgoing_links;

wire [6:0] freeing, contested, bidders[0:6], winner[0:6];

for (genvar p = 0; p < 7; p = p + 1) begin : port
  if (p < L) assign freeing[p] = router.shared[p].buffer.freeing;
  else assign freeing[p] = router.local_buffer.freeing;
  assign bidders[p]   = router.out[p].arbitrate.bidders;
  assign winner[p]    = router.out[p].arbitrate.winner;
  assign contested[p] = |bidders[p];
end

// A transfer that ends on one clock edge frees its slot in phase 1 of the cycle after.
reg [6:0] freed = 0;

reg [6:0] left, rivals;
integer p, b;

always @(negedge clk) begin
  event_count = 0;
  if (reset) freed = 0;
  else begin
    for (left = freed; left != 0; left = left & left - 1) begin
      b = `LOWEST(left);
      `LIST(`FREE, 0, b, b, 0)
    end
    freed = freeing;
    for (left = contested; left != 0; left = left & left - 1) begin
      p = `LOWEST(left);
      for (rivals = bidders[p]; rivals != 0; rivals = rivals & rivals - 1) begin
        b = `LOWEST(rivals);
        `LIST(`BID, router.front[b][`PAYLOAD], b, p, winner[p][b])
      end
    end
    for (left = router.ask & router.admitted; left != 0; left = left & left - 1) begin
      p = `LOWEST(left);
      `LIST(`DEPART, router.asking[p][`PAYLOAD], p, 0, 0)
    end
    for (left = 7'(in_ask); left != 0; left = left & left - 1) begin
      p = `LOWEST(left);
      if (in_admitted[p]) `LIST(`STORE, in_flits[FLIT*p+`PAYLOAD], p, $clog2(router.store[p]), 0)
      else if (in_flits[FLIT*p+`HEAD]) `LIST(`BLOCK, in_flits[FLIT*p+`PAYLOAD], p, 0, 0)
    end
    if (router.injected) `LIST(`STORE, inject_flit[`PAYLOAD], L, L, 0)
  end
end
