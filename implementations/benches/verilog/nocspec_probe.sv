// Logs what happens inside one router. A wrapper sets the parameter of each kind of event that it
// will report, and calls the tasks on the rising edge that ends the event's cycle. A flit is named
// by its payload or, if NAMED, as {packet, flit}. See docs/benches.md.
module nocspec_probe #(
    parameter NODE         = 0,
    parameter STORE        = 0,
    parameter DEPART       = 0,
    parameter FREE         = 0,
    parameter BID          = 0,
    parameter BLOCK        = 0,
    parameter PAYLOAD_BITS = 32,
    parameter NAMED        = 0
) ();
  localparam BITS = NAMED != 0 ? 64 : PAYLOAD_BITS > 0 ? PAYLOAD_BITS : 1;
  localparam [39:0] WHO = 40'(NAMED != 0) << 32 | 40'(NODE);

  initial nocspec.add_probe({BLOCK != 0, BID != 0, FREE != 0, DEPART != 0, STORE != 0}, NAMED != 0);

  // Not a task, as a second call would double the cost of an event under Icarus.
`define NOCSPEC_NOTE(wanted, code, data, a, b, c) \
    if (wanted != 0) begin \
      nocspec.notes[nocspec.note_count] = {code, WHO, 64'(data), a, b, c}; \
      nocspec.note_count = nocspec.note_count + 1; \
    end

  task store(input [BITS-1:0] data, input [31:0] port, buffer);
    `NOCSPEC_NOTE(STORE, 8'h82, data, port, buffer, 32'b0)
  endtask

  task depart(input [BITS-1:0] data, input [31:0] port, vc);
    `NOCSPEC_NOTE(DEPART, 8'h83, data, port, vc, 32'b0)
  endtask

  task free(input [31:0] port, buffer);
    `NOCSPEC_NOTE(FREE, 8'h84, 0, port, buffer, 32'b0)
  endtask

  task bid(input [BITS-1:0] data, input [31:0] port, out, input won);
    `NOCSPEC_NOTE(BID, 8'h85, data, port, out, 32'(won))
  endtask

  // The bid won, but the router threw the grant away.
  task discarded_bid(input [BITS-1:0] data, input [31:0] port, out);
    `NOCSPEC_NOTE(BID, 8'h85, data, port, out, 32'd2)
  endtask

  task block(input [BITS-1:0] data, input [31:0] port);
    `NOCSPEC_NOTE(BLOCK, 8'h86, data, port, 32'b0, 32'b0)
  endtask

`undef NOCSPEC_NOTE
endmodule
