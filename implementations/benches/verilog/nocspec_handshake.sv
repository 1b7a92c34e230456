// Paces a block's bench. The bench holds `valid` and its question until the design raises `ready`;
// in each cycle of `step` it notes the answer, if there is one, and takes the record at `index`.
module nocspec_handshake (
    input  wire    clk,
    input  wire    reset,
    input  wire    valid,
    input  wire    ready,
    output wire    step,
    output integer index = 0
);
  localparam PATIENCE = 1000;  // cycles that a design may take over one question

  integer waited = 0;

  assign step = !reset && (!valid || ready === 1'b1);

  always @(posedge clk)
    if (step) begin
      waited <= 0;
      index  <= index + 1;
      if (index == nocspec.count) nocspec.stop(nocspec.DONE);
    end else if (!reset) begin
      waited <= waited + 1;
      if (ready !== 1'b0) begin
        $display("nocspec: ready is unknown in cycle %0d", nocspec.cycle);
        nocspec.stop(nocspec.UNKNOWN);
      end else if (waited == PATIENCE) nocspec.stop(nocspec.BUDGET);
    end
endmodule
