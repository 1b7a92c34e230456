`include "noc.vh"

// The out-of-order meter of one flow (OOD-1 to OOD-3, OOD-8). The specification's buffer has no
// limit; this one sees WINDOW numbers from the expected one on, and raises `overflow` past them.
module ood_meter #(
    parameter WINDOW = 256
) (
    input wire clk,
    input wire clear,  // start a new flow

    // Hold `arrive` and `seq` until `done`. Each packet released from the buffer takes a cycle.
    input  wire                 arrive,
    input  wire [`SEQ_BITS-1:0] seq,
    output wire                 done,

    // Valid with `done`.
    output reg  [          `SEQ_BITS-1:0] expected,   // before the arrival
    output reg  [`COUNT_BITS(WINDOW)-1:0] occupancy,
    output reg  [`COUNT_BITS(WINDOW)-1:0] peak,
    output reg                            duplicate,
    output reg                            overflow
);
  localparam INDEX = `INDEX_BITS(WINDOW);

  reg [`SEQ_BITS-1:0] awaited;
  reg [WINDOW-1:0] buffered;  // bit n is packet `awaited` + n
  reg noted;

  wire [`SEQ_BITS-1:0] ahead = seq - awaited;
  wire late = seq < awaited;
  wire beyond = !late && ahead >= WINDOW[`SEQ_BITS-1:0];
  wire again = late || !beyond && buffered[ahead[INDEX-1:0]];

  assign done = noted && !buffered[0];

  always @(posedge clk)
    if (clear) {awaited, buffered, noted, occupancy, peak, overflow} <= 0;
    else if (buffered[0]) begin
      buffered  <= buffered >> 1;
      awaited   <= awaited + 1'b1;
      occupancy <= occupancy - 1'b1;
    end else if (noted) noted <= 1'b0;
    else if (arrive) begin
      noted     <= 1'b1;
      expected  <= awaited;
      duplicate <= again;
      if (beyond) overflow <= 1'b1;
      else if (!again) begin
        // The expected packet passes through the buffer too, but is gone before `done`.
        buffered  <= buffered | {{WINDOW - 1{1'b0}}, 1'b1} << ahead[INDEX-1:0];
        occupancy <= occupancy + 1'b1;
        if (ahead != 0 && occupancy == peak) peak <= peak + 1'b1;
      end
    end
endmodule
