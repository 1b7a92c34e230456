// What every bench's `nocspec` has: the clock, the stimulus's header, the response and the waveform.
// The including module has SUBJECT, NEWEST_VERSION, `clk` and the task `read_records`.
  localparam STIMULUS_MAGIC = 32'h4e4f4353, RESPONSE_MAGIC = 32'h4e4f4352, END = 32'hffffffff;
  localparam DONE = 0, BUDGET = 1, UNKNOWN = 2;
  localparam RESET_CYCLES = 4;

  // The stimulus's parameters, as the protocol's codes. They are set before the first clock edge.
  reg [31:0] version, router, x, y, z, depth, vcs, routing, transfer_cycles, order_aware, budget;

  integer cycle = -RESET_CYCLES;

  initial forever #5 clk = !clk;

  always @(posedge clk) cycle <= cycle + 1;

  // Once told to go on after an error, as it is below, Verilator goes on after a $fatal too.
  task refuse(input string why);
    $fatal(1, "nocspec: %0s", why);
`ifdef VERILATOR
    $c("std::exit(1);");
`endif
  endtask

  // ---- The stimulus ----

  string path;
  integer stimulus, count;
  reg [31:0] w0, w1, w2, w3, w4, w5, w6, w7;

  task read_line;
    if ($fscanf(stimulus, "%h %h %h %h %h %h %h %h", w0, w1, w2, w3, w4, w5, w6, w7) != 8)
      refuse("the stimulus is cut short, or is not in the hex form");
  endtask

  task read_stimulus;
    if (!$value$plusargs("stimulus=%s", path)) refuse("give +stimulus=<file>");
    stimulus = $fopen(path, "r");
    if (stimulus == 0) refuse($sformatf("cannot read %s", path));
    read_line;
    if (w0 != STIMULUS_MAGIC || w1 == 0 || w1 > NEWEST_VERSION)
      refuse($sformatf("%s is not a stimulus of a version up to %0d", path, NEWEST_VERSION));
    if (w2 != SUBJECT)
      refuse($sformatf("this bench is for subject %0d, the stimulus for %0d", SUBJECT, w2));
    {version, count} = {w1, w3};
    read_line;
    {router, x, y, z, depth, vcs, routing} = {w1, w2, w3, w4, w5, w6, w7};
    read_line;
    {transfer_cycles, order_aware, budget} = {w1, w2, w3};
    read_records;
    read_line;
    if (w0 != END || w1 != count) refuse("the stimulus has no matching end record");
    $fclose(stimulus);
  endtask

  task check_macro(input string name, input [31:0] built, input [31:0] wanted);
    if (built != wanted)
      refuse($sformatf("built with NOCSPEC_%s=%0d, the stimulus needs %0d", name, built, wanted));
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
    if (packet >= 1 << 22) begin
      $fatal(1, "nocspec: packet %0d is past this bench's 2^22 ids", packet);
`ifdef VERILATOR
      $c("std::exit(1);");
`endif
    end
    data_of = (packet * 1024 + flit + 1) * MULTIPLIER;
  endfunction

  // 1024 times the packet, plus the flit.
  function automatic [31:0] serial_of(input [31:0] data);
    serial_of = data * INVERSE - 1;
  endfunction

  // ---- The response ----

  integer response;
  reg [31:0] written = 0, status = DONE;
  reg stopping = 0;

  // The kinds of event that the response will log.
  reg [31:0] events = 0;

  // Ends the run after this cycle. An unknown value outranks any other ending.
  task automatic stop(input [31:0] reason);
    stopping = 1;
    if (reason > status) status = reason;
  endtask

  task write_header;
    $fwrite(response, "%h %h %h %h %h %h %h %h\n", RESPONSE_MAGIC, version, SUBJECT, count, events, 0,
            0, 0);
  endtask

  task write_end;
    $fwrite(response, "%h %h %h %h %h %h %h %h\n", END, written, status, 0, 0, 0, 0, 0);
    $fclose(response);
    $finish;
  endtask

  initial begin
`ifdef VERILATOR
    // A design's own $error is the runner's to judge, so it must not end the run.
    $c("Verilated::threadContextp()->errorLimit(1 << 30);");
`endif
    read_stimulus;
    check_macros;
    if (!$value$plusargs("response=%s", path)) refuse("give +response=<file>");
    response = $fopen(path, "w");
    if (response == 0) refuse($sformatf("cannot write %s", path));
    if ($value$plusargs("waveform=%s", path)) begin
`ifdef VERILATOR
      $c("Verilated::traceEverOn(true);");
`endif
      $dumpfile(path);
      $dumpvars;
    end
    // Between these two lines registers may hold anything, so a failed assertion is only a warning.
    #1 $display("nocspec: first reset begins");
    #(10 * RESET_CYCLES - 7) $display("nocspec: first reset ends");
  end
