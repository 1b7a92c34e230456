// The part that every bench shares: clock, reset, the stimulus, the response and the waveform.
// Each bench has one instance, named `nocspec`, so any module below it can write `nocspec.routing`.
`timescale 1ns / 1ns

`ifndef NOCSPEC_RECORDS
`define NOCSPEC_RECORDS 131072
`endif

module nocspec_files #(
    parameter SUBJECT = 0
) (
    output reg  clk = 0,
    output wire reset
);
  localparam STIMULUS_MAGIC = 32'h4e4f4353, RESPONSE_MAGIC = 32'h4e4f4352, VERSION = 1;
  localparam END = 32'hffffffff;
  localparam DONE = 0, BUDGET = 1, UNKNOWN = 2;
  localparam RESET_CYCLES = 4;

  // The stimulus's parameters, as the protocol's codes. They are set before the first clock edge.
  reg [31:0] router, x, y, z, depth, vcs, routing, transfer_cycles, order_aware, budget;

  // The kinds of event that the response will log. Endpoints and probes add theirs during reset.
  reg [31:0] events;

  integer cycle = -RESET_CYCLES;
  assign reset = cycle < 0;

  // High from 1 ns before each rising edge of the clock to 1 ns after it.
  reg around_edge = 0;

  initial
    forever begin
      #4 around_edge = 1;
      #1 clk = 1;
      #1 around_edge = 0;
      #4 clk = 0;
    end

  always @(posedge clk) cycle <= cycle + 1;

  // ---- The stimulus ----

  integer count;
  reg [255:0] records[0:`NOCSPEC_RECORDS];

  // Column 0 is the record's code. The end record has index `count`.
  function automatic [31:0] field(input integer index, input integer column);
    field = records[index][32*(7-column)+:32];
  endfunction

  string path;
  integer stimulus, response, row;
  reg [31:0] w0, w1, w2, w3, w4, w5, w6, w7;

  task read_line;
    if ($fscanf(stimulus, "%h %h %h %h %h %h %h %h", w0, w1, w2, w3, w4, w5, w6, w7) != 8)
      $fatal(1, "nocspec: the stimulus is cut short, or is not in the hex form");
  endtask

  task read_stimulus;
    if (!$value$plusargs("stimulus=%s", path)) $fatal(1, "nocspec: give +stimulus=<file>");
    stimulus = $fopen(path, "r");
    if (stimulus == 0) $fatal(1, "nocspec: cannot read %s", path);
    read_line;
    if (w0 != STIMULUS_MAGIC || w1 != VERSION)
      $fatal(1, "nocspec: %s is not a stimulus of version %0d", path, VERSION);
    if (w2 != SUBJECT)
      $fatal(1, "nocspec: this bench is for subject %0d, the stimulus for %0d", SUBJECT, w2);
    if (w3 > `NOCSPEC_RECORDS) $fatal(1, "nocspec: build with NOCSPEC_RECORDS=%0d or more", w3);
    count = w3;
    read_line;
    {router, x, y, z, depth, vcs, routing} = {w1, w2, w3, w4, w5, w6, w7};
    read_line;
    {transfer_cycles, order_aware, budget} = {w1, w2, w3};
    for (row = 0; row <= count; row = row + 1) begin
      read_line;
      records[row] = {w0, w1, w2, w3, w4, w5, w6, w7};
    end
    if (w0 != END || w1 != count) $fatal(1, "nocspec: the stimulus has no matching end record");
    $fclose(stimulus);
  endtask

  task check_macro(input string name, input [31:0] built, input [31:0] wanted);
    if (built != wanted)
      $fatal(1, "nocspec: built with NOCSPEC_%s=%0d, the stimulus needs %0d", name, built, wanted);
  endtask

  task check_macros;
`ifdef NOCSPEC_ROUTER
    check_macro("ROUTER", `NOCSPEC_ROUTER, router);
`endif
`ifdef NOCSPEC_X
    check_macro("X", `NOCSPEC_X, x);
`endif
`ifdef NOCSPEC_Y
    check_macro("Y", `NOCSPEC_Y, y);
`endif
`ifdef NOCSPEC_Z
    check_macro("Z", `NOCSPEC_Z, z);
`endif
`ifdef NOCSPEC_DEPTH
    check_macro("DEPTH", `NOCSPEC_DEPTH, depth);
`endif
`ifdef NOCSPEC_VCS
    check_macro("VCS", `NOCSPEC_VCS, vcs);
`endif
`ifdef NOCSPEC_ROUTING
    check_macro("ROUTING", `NOCSPEC_ROUTING, routing);
`endif
`ifdef NOCSPEC_TRANSFER_CYCLES
    check_macro("TRANSFER_CYCLES", `NOCSPEC_TRANSFER_CYCLES, transfer_cycles);
`endif
`ifdef NOCSPEC_ORDER_AWARE
    check_macro("ORDER_AWARE", `NOCSPEC_ORDER_AWARE, order_aware);
`endif
  endtask

  // ---- Nodes (MESH-1) and payloads (NET-3) ----

  function automatic [31:0] x_of(input [31:0] node);
    x_of = node % x;
  endfunction

  function automatic [31:0] y_of(input [31:0] node);
    y_of = node / x % y;
  endfunction

  function automatic [31:0] z_of(input [31:0] node);
    z_of = node / x / y;
  endfunction

  // The multiplier is odd, so a payload can be turned back into its packet and flit. A design
  // therefore carries 32 bits for the bench, and no tag beside them.
  localparam [31:0] MULTIPLIER = 32'h9e3779b1, INVERSE = 32'h0e8b2f51;

  function automatic [31:0] data_of(input [31:0] packet, input [31:0] flit);
    if (packet >= 1 << 22) $fatal(1, "nocspec: packet %0d is past this bench's 2^22 ids", packet);
    data_of = (packet * 1024 + flit + 1) * MULTIPLIER;
  endfunction

  function automatic [31:0] packet_of(input [31:0] data);
    packet_of = (data * INVERSE - 1) >> 10;
  endfunction

  function automatic [31:0] flit_of(input [31:0] data);
    flit_of = (data * INVERSE - 1) & 1023;
  endfunction

  // ---- The response ----

  reg [31:0] written = 0, status = DONE;
  reg stopping = 0;

  // Ends the run after this cycle. An unknown value outranks any other ending.
  task automatic stop(input [31:0] reason);
    stopping = 1;
    if (reason > status) status = reason;
  endtask

  // A record with an x or z in it is written as it is, so that the report can point to it.
  task automatic write(input [31:0] code, a, b, c, d, e, f, g);
    $fwrite(response, "%h %h %h %h %h %h %h %h\n", code, a, b, c, d, e, f, g);
    written = written + 1;
    if (^{a, b, c, d, e, f, g} === 1'bx) stop(UNKNOWN);
  endtask

  initial begin
    events = 0;
    read_stimulus;
    check_macros;
    if (!$value$plusargs("response=%s", path)) $fatal(1, "nocspec: give +response=<file>");
    response = $fopen(path, "w");
    if (response == 0) $fatal(1, "nocspec: cannot write %s", path);
    if ($value$plusargs("waveform=%s", path)) begin
`ifdef VERILATOR
      $c("Verilated::traceEverOn(true);");
`endif
      $dumpfile(path);
      $dumpvars;
    end
  end

  // Benches act on clock edges, so between edges nothing can race the header or the end record.
  initial forever begin
    @(negedge clk) #1;
    if (cycle == 0)
      $fwrite(response, "%h %h %h %h %h %h %h %h\n", RESPONSE_MAGIC, VERSION, SUBJECT, count, events,
              0, 0, 0);
    if (stopping) begin
      $fwrite(response, "%h %h %h %h %h %h %h %h\n", END, written, status, 0, 0, 0, 0, 0);
      $fclose(response);
      $finish;
    end
  end
endmodule
