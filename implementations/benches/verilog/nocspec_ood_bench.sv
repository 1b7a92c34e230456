// Drives `nocspec_ood`, the wrapper of an out-of-order meter. A rank depends on arrivals still to
// come, which no meter can know, so the bench does the ranking (OOD-6). See docs/benches.md.
`include "nocspec_files.sv"
`include "nocspec_handshake.sv"

module nocspec_ood_bench;
  localparam FLOW = 32'h10, ARRIVE = 32'h11, METER = 32'h18;

  wire clk, reset, ready, step;
  wire [31:0] index;
  reg clear = 0, arrive = 0;
  reg [31:0] seq = 0;
  wire [31:0] expected, occupancy, peak;
  wire duplicate;
  wire valid = clear || arrive;

  nocspec_files #(.SUBJECT(1)) nocspec (.*);
  nocspec_handshake handshake (.*);
  nocspec_ood wrapper (.*);

  reg ranked = 0;
  reg [31:0] numbers[0:`NOCSPEC_RECORDS];  // the different numbers of a ranked flow
  integer different = 0;

  task automatic collect_numbers(input integer from);
    integer row, i;
    reg seen;
    different = 0;
    for (row = from; nocspec.field(row, 0) == ARRIVE; row = row + 1) begin
      seen = 0;
      for (i = 0; i < different; i = i + 1) if (numbers[i] == nocspec.field(row, 1)) seen = 1;
      if (!seen) begin
        numbers[different] = nocspec.field(row, 1);
        different = different + 1;
      end
    end
  endtask

  function automatic [31:0] rank_of(input [31:0] number);
    integer i;
    rank_of = 0;
    for (i = 0; i < different; i = i + 1) if (numbers[i] < number) rank_of = rank_of + 1;
  endfunction

  always @(posedge clk)
    if (step) begin
      if (arrive) nocspec.write(METER, expected, occupancy, peak, 32'(duplicate), 0, 0, 0);
      clear  <= nocspec.field(index, 0) == FLOW;
      arrive <= nocspec.field(index, 0) == ARRIVE;
      case (nocspec.field(index, 0))
        FLOW: begin
          ranked = nocspec.field(index, 1) != 0;
          if (ranked) collect_numbers(index + 1);
        end
        ARRIVE:  seq <= ranked ? rank_of(nocspec.field(index, 1)) : nocspec.field(index, 1);
        default: ;
      endcase
    end
endmodule
