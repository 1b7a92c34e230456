`include "noc.vh"

`define FLIT_BITS (`HEADER_BITS + 32)
`define PAYLOAD `HEADER_BITS +: 32

// A link is {admitted, ask, flit}, where `admitted` answers the flit that comes the other way.
`define NOCSPEC_LINK_BITS (2 + `FLIT_BITS)

// The one-write router in the mesh bench, with every probe.
module nocspec_router #(
    parameter NODE = 0, X = 0, Y = 0, Z = 0
) (
    input  wire                            clk,
    input  wire                            reset,
    input  wire [6*`NOCSPEC_LINK_BITS-1:0] link_in,
    output reg  [6*`NOCSPEC_LINK_BITS-1:0] link_out
);
  localparam FLIT = `FLIT_BITS, LINK = `NOCSPEC_LINK_BITS, COORD = `COORD_BITS, L = 6;

  wire inject_valid, inject_ready, head, tail, eject_valid;
  wire [31:0] flits, x, y, z, data;
  wire [FLIT-1:0] eject_flit;
  wire [FLIT-1:0] inject_flit = {
    data, `ORDER_BITS'(0), COORD'(z), COORD'(y), COORD'(x), flits[0+:`FLITS_BITS], tail, head
  };

  nocspec_endpoint #(.NODE(NODE)) endpoint (
      .clk         (clk),
      .inject_valid(inject_valid),
      .inject_ready(inject_ready),
      .inject_head (head),
      .inject_tail (tail),
      .inject_flits(flits),
      .inject_dst_x(x),
      .inject_dst_y(y),
      .inject_dst_z(z),
      .inject_data (data),
      .eject_valid (eject_valid),
      .eject_data  (eject_flit[`PAYLOAD])
  );

  wire [5:0] in_ask, in_admitted, out_ask, out_admitted;
  reg [6*FLIT-1:0] in_flits;
  wire [6*FLIT-1:0] out_flits;

  one_write_router #(.FLIT_BITS(FLIT), .DEPTH(`NOCSPEC_DEPTH)) router (
      .policy         (nocspec.router[2:0]),
      .three_d        (nocspec.z > 1),
      .transfer_cycles(nocspec.transfer_cycles[7:0]),
      .here           ({COORD'(Z), COORD'(Y), COORD'(X)}),
      .*
  );

  wire [L:0] freeing, bidders[0:L], winner[0:L];

  for (genvar p = 0; p < L; p++) begin : link
    wire [FLIT-1:0] incoming;
    wire [LINK-1:0] outgoing = {in_admitted[p], out_ask[p], out_flits[FLIT*p+:FLIT]};

    assign {out_admitted[p], in_ask[p], incoming} = link_in[LINK*p+:LINK];
    always @* in_flits[FLIT*p+:FLIT] = incoming;
    always @* link_out[LINK*p+:LINK] = outgoing;
    assign freeing[p] = router.shared[p].buffer.queue.freeing;
  end

  assign freeing[L] = router.local_buffer.freeing;

  for (genvar p = 0; p <= L; p++) begin : out
    assign bidders[p] = router.out[p].arbitrate.bidders;
    assign winner[p]  = router.out[p].arbitrate.winner;
  end

  nocspec_probe #(.NODE(NODE), .STORE(1), .DEPART(1), .FREE(1), .BID(1), .BLOCK(1)) probe ();

  // A transfer that ends on one clock edge frees its slot as the next cycle begins.
  reg [L:0] freed = 0;

  task log_outputs;
    for (int p = 0; p <= L; p++) begin
      if (bidders[p] != 0)
        for (int b = 0; b <= L; b++)
          if (bidders[p][b]) probe.bid(router.front[b][`PAYLOAD], b, p, winner[p][b]);
      if (router.ask[p] && router.admitted[p]) probe.depart(router.asking[p][`PAYLOAD], p, 0);
    end
  endtask

  task log_stores(input heads);
    for (int p = 0; p < L; p++)
      if (in_admitted[p] && in_flits[FLIT*p+`HEAD] == heads)
        probe.store(in_flits[FLIT*p+`PAYLOAD], p, $clog2(router.request[p]));
  endtask

  // Every port chose from the buffers as the cycle found them, so the refusals are logged before any
  // store, and the heads before a tail opens a buffer. A head that only lost to another is not refused.
  always @(posedge clk) begin
    if (freed != 0) for (int b = 0; b <= L; b++) if (freed[b]) probe.free(b, b);
    freed <= reset ? 0 : freeing;
    if (router.ask != 0) log_outputs();
    if (in_ask != 0) begin
      for (int p = 0; p < L; p++)
        if (in_ask[p] && in_flits[FLIT*p+`HEAD] && router.request[p] == 0)
          probe.block(in_flits[FLIT*p+`PAYLOAD], p);
      log_stores(1);
      log_stores(0);
    end
    if (router.injected) probe.store(data, L, L);
  end
endmodule
