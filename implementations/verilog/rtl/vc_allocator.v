`include "noc.vh"

// Grants output VCs to waiting heads by one iteration of iSLIP (VC-5). Input VCs and output VCs are
// both numbered VCS * port + VC.
module vc_allocator #(
    parameter VCS = 2
) (
    input wire clk,
    input wire reset,

    // By input VC: the port that it asks at, the VCs that it asks for there, and the one that it gets.
    input  wire [  7*VCS*3-1:0] request_ports,
    input  wire [7*VCS*VCS-1:0] request_vcs,
    output wire [7*VCS*VCS-1:0] grants,

    // By output VC: whether it is granted, and to which input VC.
    output wire [                   7*VCS-1:0] taken,
    output wire [7*VCS*`INDEX_BITS(7*VCS)-1:0] takers
);
  localparam N = 7 * VCS, INDEX = `INDEX_BITS(N);

  genvar i, p, v;
  generate
    // A head asks at one port only, so a set of heads for each port and one for each VC number
    // stand in for the whole matrix of requests. The same goes for offers and acceptances.
    for (p = 0; p < 7; p = p + 1) begin : port
      wire [N-1:0] asking;

      for (i = 0; i < N; i = i + 1) begin : head
        assign asking[i] = request_ports[3*i+:3] == p;
      end
    end

    for (v = 0; v < VCS; v = v + 1) begin : vc
      wire [N-1:0] asking, accepting;
      wire [N-1:0] offer[0:6];
      wire [N-1:0] offered = offer[0] | offer[1] | offer[2] | offer[3] | offer[4] | offer[5] | offer[6];

      for (i = 0; i < N; i = i + 1) begin : head
        assign asking[i] = request_vcs[VCS*i+v];
        assign accepting[i] = grants[VCS*i+v];
      end

      for (p = 0; p < 7; p = p + 1) begin : out
        wire accepted = |(offer[p] & accepting);

        round_robin #(.N(N)) turn (
            .clk     (clk),
            .reset   (reset),
            .requests(port[p].asking & asking),
            .pick    (offer[p]),
            .move    (accepted)
        );

        encoder #(.N(N)) taker (.one_hot(offer[p]), .index(takers[INDEX*(VCS*p+v)+:INDEX]));

        assign taken[VCS*p+v] = accepted;
      end
    end

    for (i = 0; i < N; i = i + 1) begin : in
      wire [2:0] at = request_ports[3*i+:3];
      wire [VCS-1:0] offers;
      wire [N-1:0] accept;

      for (v = 0; v < VCS; v = v + 1) begin : from
        assign offers[v] = vc[v].offered[i];
      end

      round_robin #(.N(N)) turn (
          .clk     (clk),
          .reset   (reset),
          .requests({{N - VCS{1'b0}}, offers} << VCS * at),
          .pick    (accept),
          .move    (|offers)
      );

      assign grants[VCS*i+:VCS] = accept[VCS*at+:VCS];
    end
  endgenerate
endmodule
