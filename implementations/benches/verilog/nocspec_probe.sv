// Logs what happens inside one router. A wrapper sets the parameter of each kind of event that it
// will report, and calls the tasks on the rising edge that ends the event's cycle. A flit is named
// by its payload. See docs/benches.md.
module nocspec_probe #(
    parameter NODE   = 0,
    parameter STORE  = 0,
    parameter DEPART = 0,
    parameter FREE   = 0,
    parameter BID    = 0,
    parameter BLOCK  = 0
) ();
  initial #1 nocspec.events[6:2] = {BLOCK != 0, BID != 0, FREE != 0, DEPART != 0, STORE != 0};

  task automatic log_flit(input [31:0] code, data, a, b, c);
    if (!nocspec.reset)
      nocspec.write(code, nocspec.cycle, NODE, nocspec.packet_of(data), nocspec.flit_of(data), a, b, c);
  endtask

  task automatic store(input [31:0] data, port, buffer);
    if (STORE != 0) log_flit(32'h82, data, port, buffer, 0);
  endtask

  task automatic depart(input [31:0] data, port, vc);
    if (DEPART != 0) log_flit(32'h83, data, port, vc, 0);
  endtask

  task automatic free(input [31:0] port, buffer);
    if (FREE != 0 && !nocspec.reset) nocspec.write(32'h84, nocspec.cycle, NODE, port, buffer, 0, 0, 0);
  endtask

  task automatic bid(input [31:0] data, port, out, input won);
    if (BID != 0) log_flit(32'h85, data, port, out, 32'(won));
  endtask

  task automatic block(input [31:0] data, port);
    if (BLOCK != 0 && !nocspec.reset)
      nocspec.write(32'h86, nocspec.cycle, NODE, nocspec.packet_of(data), port, 0, 0, 0);
  endtask
endmodule
