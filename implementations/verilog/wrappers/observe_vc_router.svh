// The body of `observed_router` for the VC router.
localparam VCS = `NOCSPEC_VCS, VC_INDEX = `INDEX_BITS(VCS);

vc_router #(.FLIT_BITS(`FLIT_BITS), .VCS(VCS), .DEPTH(`NOCSPEC_DEPTH), .SINK_STALLS(1)) router (.*);

wire [31:0] front[0:7*VCS-1];
wire [7*VC_INDEX-1:0] bid_vcs[0:6];
wire [6:0] arriving;

for (genvar p = 0; p < 7; p = p + 1) begin : port
  for (genvar v = 0; v < VCS; v = v + 1) begin : vc
    assign front[VCS*p+v] = router.in[p].front[v][`PAYLOAD];
  end
  assign bid_vcs[p]  = router.in[p].bid_vcs;
  assign arriving[p] = |router.arriving_vc[p];
end

// A flit written at the end of one cycle is stored, in the specification's words, in the next.
reg [6:0] stored = 0;
reg [31:0] stored_payload[0:6], stored_vc[0:6];

reg [48:0] left;
integer pair, in, out;

always @(negedge clk) begin
  event_count = 0;
  if (reset) stored = 0;
  else begin
    for (left = 49'(stored); left != 0; left = left & left - 1) begin
      in = `LOWEST(left);
      `LIST(`STORE, stored_payload[in], in, stored_vc[in], 0)
    end
    for (left = router.bids; left != 0; left = left & left - 1) begin
      pair = `LOWEST(left);
      in = pair / 7;
      out = pair % 7;
      `LIST(`BID, front[VCS*in+32'(bid_vcs[in][VC_INDEX*out+:VC_INDEX])], in, out, router.grants[pair])
    end
    for (left = router.grants; left != 0; left = left & left - 1) begin
      pair = `LOWEST(left);
      in = pair / 7;
      out = pair % 7;
      `LIST(`DEPART, router.departing[out][`PAYLOAD], out, $clog2(router.departing_vc[out]), 0)
      `LIST(`FREE, 0, in, $clog2(router.winner[in]), 0)
    end
    stored = arriving;
    for (left = 49'(arriving); left != 0; left = left & left - 1) begin
      in = `LOWEST(left);
      stored_payload[in] = router.arriving[in][`PAYLOAD];
      stored_vc[in] = $clog2(router.arriving_vc[in]);
    end
  end
end
