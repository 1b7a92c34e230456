`include "noc.vh"

// The buffer allocator of one port (§5.5.3). It chooses from the buffers as the cycle found them, so
// the six ports work side by side, and each buffer's arbiter then takes one of their requests.
module one_write_input #(
    parameter FLIT_BITS = 256,
    parameter DEPTH     = 8
) (
    input wire clk,
    input wire reset,

    // Straps
    input wire [           2:0] policy,
    input wire                  three_d,
    input wire [           2:0] port,
    input wire [`NODE_BITS-1:0] here,

    input wire                            ask,
    input wire [           FLIT_BITS-1:0] flit,
    input wire [6*`COUNT_BITS(DEPTH)-1:0] occupancies,
    input wire [                     5:0] closed,
    input wire [                     5:0] full,

    output wire [FLIT_BITS+2:0] entry,   // the flit below its next hop
    output wire [          5:0] request  // the buffer that it wants, one-hot, or 0
);
  wire [2:0] next_hop;
  wire [5:0] choice, reach;
  reg [5:0] followed;  // by the flits behind a head

  dimension_order dimension_order (.here(here), .dst(flit[`DST]), .port(next_hop));

  selector #(.DEPTH(DEPTH)) selector (.ask(ask && flit[`HEAD]), .flits(flit[`FLITS]), .*);

  assign entry   = {next_hop, flit};
  assign request = reach & (ask && !flit[`HEAD] ? followed & ~full : choice);

  // A head that loses asks again, so its last choice is the one that was granted.
  always @(posedge clk) if (|choice) followed <= choice;
endmodule
