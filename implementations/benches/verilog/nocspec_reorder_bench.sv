// Drives `nocspec_reorder`, the wrapper of one VC's buffer. See docs/benches.md.
`include "nocspec_files.sv"
`include "nocspec_handshake.sv"

module nocspec_reorder_bench;
  localparam PUSH = 32'h20, POP = 32'h21, POPPED = 32'h28;

  wire clk, reset, ready, step;
  wire [31:0] index;
  reg push = 0, pop = 0, head = 0, tail = 0;
  reg [31:0] flits = 1, flow = 0, seq = 0, data = 0;
  wire [31:0] popped;
  wire valid = push || pop;

  nocspec_files #(.SUBJECT(2)) nocspec (.*);
  nocspec_handshake handshake (.*);
  nocspec_reorder wrapper (.*);

  always @(posedge clk)
    if (step) begin
      if (pop) nocspec.write(POPPED, nocspec.packet_of(popped), nocspec.flit_of(popped), 0, 0, 0, 0, 0);
      push <= nocspec.field(index, 0) == PUSH;
      pop  <= nocspec.field(index, 0) == POP;
      if (nocspec.field(index, 0) == PUSH) begin
        head  <= nocspec.field(index, 2) == 0;
        tail  <= nocspec.field(index, 2) == nocspec.field(index, 3) - 1;
        flits <= nocspec.field(index, 3);
        flow  <= nocspec.field(index, 4);
        seq   <= nocspec.field(index, 5);
        data  <= nocspec.data_of(nocspec.field(index, 1), nocspec.field(index, 2));
      end
    end
endmodule
