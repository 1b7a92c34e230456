// Connects one router to the mesh bench, which makes a copy for each node and joins their links.
// The manual's page "Benches" describes every port.

// Gives the endpoint `eject_ready`, also in a build that `validate` does not make.
`define NOCSPEC_PROTOCOL_2

// The bits that a flit carries. If they are not 32, declare "payloadBits" in nocspec.json too.
`define PAYLOAD_BITS 32

// The wires that go one way between two neighbours. Here they are {ready, valid, flit}.
`define NOCSPEC_LINK_BITS (2 + 17 + `PAYLOAD_BITS)

module nocspec_router #(
    parameter NODE = 0, X = 0, Y = 0, Z = 0
) (
    input  wire                            clk,
    input  wire                            reset,     // active high
    input  wire [6*`NOCSPEC_LINK_BITS-1:0] link_in,   // from bit 0: E, W, N, S, U, D
    output wire [6*`NOCSPEC_LINK_BITS-1:0] link_out
);
  localparam LINK = `NOCSPEC_LINK_BITS, FLIT = LINK - 2, BITS = `PAYLOAD_BITS, LOCAL = 4;

  wire [4:0] in_valid, in_ready, out_valid, out_ready;
  wire [5*FLIT-1:0] in_flit, out_flit;

  // ======== YOUR ROUTER: put it here, and fit the three parts below to its ports. ========
  example_router #(.DEPTH(`NOCSPEC_DEPTH), .FLIT(FLIT)) router (.x(8'(X)), .y(8'(Y)), .*);

  // 1. Its links. What goes out on one comes in on the neighbour's opposite one.
  for (genvar p = 0; p < 4; p++) begin : link
    assign link_out[LINK*p+:LINK] = {in_ready[p], out_valid[p], out_flit[FLIT*p+:FLIT]};
    assign {out_ready[p], in_valid[p], in_flit[FLIT*p+:FLIT]} = link_in[LINK*p+:LINK];
  end

  // 2. Its local port. It must carry every bit of `data` to the destination.
  wire tail;
  wire [BITS-1:0] data;
  wire [31:0] dst_x, dst_y;

  nocspec_endpoint #(.NODE(NODE), .PAYLOAD_BITS(BITS)) endpoint (
      .clk         (clk),
      .inject_valid(in_valid[LOCAL]),
      .inject_ready(in_ready[LOCAL]),
      .inject_tail (tail),
      .inject_dst_x(dst_x),
      .inject_dst_y(dst_y),
      .inject_data (data),
      .eject_valid (out_valid[LOCAL]),
      .eject_ready (out_ready[LOCAL]),
      .eject_data  (out_flit[FLIT*LOCAL+:BITS])
  );

  assign in_flit[FLIT*LOCAL+:FLIT] = {tail, dst_y[7:0], dst_x[7:0], data};

  // 3. Its probes, which are optional: delete them to start with. Each kind shows more rules.
  nocspec_probe #(.NODE(NODE), .PAYLOAD_BITS(BITS), .STORE(1), .DEPART(1), .FREE(1), .BLOCK(1)) probe ();

  localparam [159:0] CODE = {32'd6, 32'd3, 32'd2, 32'd1, 32'd0};  // each port's number in a log
  reg [4:0] at_head;  // the next flit to come by each port is a head

  // This router fills a slot only from the cycle after it is left, so its stores come first.
  always @(posedge clk) begin
    if (reset) at_head <= '1;
    else if (in_valid != 0)
      for (int p = 0; p < 5; p++)
        if (in_valid[p]) begin
          if (in_ready[p]) begin
            probe.store(in_flit[FLIT*p+:BITS], CODE[32*p+:32], CODE[32*p+:32]);
            at_head[p] <= in_flit[FLIT*p+FLIT-1];
          end else if (at_head[p] && p != LOCAL) probe.block(in_flit[FLIT*p+:BITS], p);
        end
    if (router.send != 0)
      for (int p = 0; p < 5; p++)
        if (router.send[p]) probe.depart(out_flit[FLIT*p+:BITS], CODE[32*p+:32], 0);
    if (router.pop != 0)
      for (int p = 0; p < 5; p++) if (router.pop[p]) probe.free(CODE[32*p+:32], CODE[32*p+:32]);
  end
endmodule

// So that Verilator compiles the router once for all nodes, name its module here, and each of its
// ports but the clock and the reset. Without this, or if its parameters differ from node to node, the
// mesh only takes longer to build.
`ifdef VERILATOR
`verilator_config
no_inline -module "example_router"
public_flat_rd -module "example_router" -var "x"
public_flat_rd -module "example_router" -var "y"
public_flat_rd -module "example_router" -var "in_*"
public_flat_rd -module "example_router" -var "out_*"
`verilog
`endif
