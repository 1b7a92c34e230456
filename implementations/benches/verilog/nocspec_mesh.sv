// The `nocspec` of the mesh bench. On each rising edge, endpoints and probes only note what they
// see. One process here then logs it, and sets up the next cycle. So a node adds little to a build,
// and nothing to a cycle in which it is idle.
`timescale 1ns / 1ns

`ifndef NOCSPEC_NODES
`define NOCSPEC_NODES 4096
`endif

// The endpoints' outputs, by node. Icarus 11 can leave a net at x if it reads an array that comes
// later in the order of instances' names, so these have an instance that comes before `network`.
module nocspec_outputs;
  reg [287:0] packet [0:`NOCSPEC_NODES-1];  // {its `fields`, the destination's x, y and z}
  reg [ 98:0] flit   [0:`NOCSPEC_NODES-1];  // {pending, head, tail, the cycle it is due, flit, data}
  reg [991:0] upper  [0:`NOCSPEC_NODES-1];
  reg         stalled[0:`NOCSPEC_NODES-1];
endmodule

module nocspec_mesh (
    output reg clk = 0,
    output reg reset = 1
);
  localparam SUBJECT = 7, NEWEST_VERSION = 2;
  localparam NODES = `NOCSPEC_NODES, NOTES = 16 * NODES;
  localparam [7:0] DELIVER = 8'h81, STORE = 8'h82, DEPART = 8'h83, FREE = 8'h84, BLOCK = 8'h86;
  localparam [7:0] OFFER = 8'h87;

  // Cycles to run on at least, for a late duplicate and the freeing of the last slot.
  localparam LEAST_LINGER = 16;

  // Whether any of them knows a flit only by its payload.
  reg sinks_need_names = 0, probes_need_names = 0;

  `include "nocspec_common.svh"
  `include "nocspec_traffic.svh"
  `include "nocspec_names.svh"
  `include "nocspec_sources.svh"

  // ---- What endpoints and probes tell ----

  integer endpoint_bits = 1024;

  task add_endpoint(input integer node, bits, input named);
    at_endpoints.packet[node] = 0;
    at_endpoints.flit[node] = 0;
    at_endpoints.upper[node] = 0;
    at_endpoints.stalled[node] = 0;
    if (bits < endpoint_bits) endpoint_bits = bits;
    if (!named) sinks_need_names = 1;
  endtask

  task add_probe(input [4:0] kinds, input named);
    events[6:2] = kinds;
    if (!named && (kinds & 5'b11011) != 0) probes_need_names = 1;
  endtask

  reg [ 32:0] injections   [0:NODES-1];  // {1 or x, node}
  reg [129:0] ejections    [0:NODES-1];  // {1 or x, named, node, name, data}
  reg [991:0] upper_ejected[0:NODES-1];
  reg [207:0] notes        [0:NOTES-1];  // {code, named, node, name or data, three fields}
  integer injection_count = 0, ejection_count = 0, note_count = 0;

  // ---- The log of the cycle that has ended ----

  integer ended, owed, quiet = 0;

  task report_unknown(input string what, input [31:0] node);
    $display("nocspec: %0s of node %0d is unknown in cycle %0d", what, node, ended);
    stop(UNKNOWN);
  endtask

  task log_injections;
    reg known, tail;
    reg [31:0] node;
    reg [31:0] flit;
    for (int i = 0; i < injection_count; i++) begin
      {known, node} = injections[i];
      if (known !== 1) report_unknown("inject_ready", node);
      else begin
        tail = at_endpoints.flit[node][96];
        flit = at_endpoints.flit[node][63:32];
        $fwrite(response, "80 %0h %0h %0h %0h 0 0 0\n", ended, node,
                at_endpoints.packet[node][287:256], flit);
        written = written + 1;
        if (tail) offer_packet(node, next_of_source[row_at[node]]);
        else offer_flit(node, flit + 1, cycle);
      end
    end
    quiet = 0;
  endtask

  // A record with an x or z in it is written as it is, so that the report can point to it.
  task log_notes;
    reg [7:0] code, named;
    reg [31:0] node;
    reg [31:0] packet, flit, a, b, c;
    if (note_count > NOTES) refuse($sformatf("build with NOCSPEC_NODES=%0d or more", note_count));
    for (int i = 0; i < note_count; i++) begin
      {code, named, node, packet, flit, a, b, c} = notes[i];
      if (code == FREE) $fwrite(response, "84 %0h %0h %0h %0h 0 0 0\n", ended, node, a, b);
      else begin
        if (named == 0) begin
          if (keys_repeat ? ^(flit & key_mask) !== 1'bx : 1'b0)
            name_among_repeats(code, node, flit, {packet, flit});
          else {packet, flit} = name_of(flit);
        end
        if (code == BLOCK) $fwrite(response, "86 %0h %0h %0h %0h 0 0 0\n", ended, node, packet, a);
        else
          $fwrite(response, "%h %0h %0h %0h %0h %0h %0h %0h\n", code, ended, node, packet, flit,
                  a, b, c);
        if (code <= DEPART) quiet = 0;
      end
      if (^{packet, flit, a, b, c} === 1'bx) stop(UNKNOWN);
    end
    written = written + note_count;
  endtask

  task log_upper(input [991:0] bits);
    for (int at = 0; bits >> at !== 0; at += 224) begin
      {w7, w6, w5, w4, w3, w2, w1} = 224'(bits >> at);
      $fwrite(response, "7f %0h %0h %0h %0h %0h %0h %0h\n", w1, w2, w3, w4, w5, w6, w7);
    end
    if (^bits === 1'bx) stop(UNKNOWN);
  endtask

  task log_ejections;
    reg known, named, refused;
    reg [31:0] node;
    reg [31:0] packet, flit, data, bits;
    for (int i = 0; i < ejection_count; i++) begin
      {known, named, node, packet, flit, data} = ejections[i];
      refused = at_endpoints.stalled[node];
      if (known !== 1) report_unknown("eject_valid", node);
      else begin
        if (!named) begin
          if (keys_repeat ? ^(data & key_mask) !== 1'bx : 1'b0)
            name_among_repeats(refused ? OFFER : DELIVER, node, data, {packet, flit});
          else {packet, flit} = name_of(data);
        end else if (keys_repeat && probes_need_names && !refused) begin
          name_among_repeats(DELIVER, node, data, {w1, w2});
        end
        if (refused) begin
          $fwrite(response, "87 %0h %0h %0h %0h 0 0 0\n", ended, node, packet, flit);
          data = 0;
        end else begin
          // What a design drives beyond a flit's own bits is no part of it.
          bits = flit === 0 && packet !== '1 ? head_payload_bits : payload_bits;
          if (bits < 32) data = data & mask_of(bits);
          if (bits > 32) log_upper(upper_ejected[node] & ~(~992'b0 << bits - 32));
          $fwrite(response, "81 %0h %0h %0h %0h %0h 0 0\n", ended, node, packet, flit, data);
          owed = owed - 1;
          quiet = 0;
        end
        written = written + 1;
        if (^{packet, flit, data} === 1'bx) stop(UNKNOWN);
      end
    end
  endtask

  // ---- Stalls and resets ----

  integer next_stall = 0, next_reset = 0, stalled_count = 0, reset_until = 0;
  int stall_end[0:NODES-1];

  // The next cycle in which a stall or a reset begins or ends.
  reg [31:0] change = 0;

  task change_stalls;
    reg [31:0] node, from, cycles;
    from = cycle;
    while (next_stall < stall_count && from <= cycle) begin
      {node, from, cycles} = stalls[next_stall];
      if (from <= cycle) begin
        stall_end[node] = from + cycles;
        next_stall = next_stall + 1;
      end else change = from;
    end
    stalled_count = 0;
    for (int n = 0; n < x * y * z; n++)
      if (stall_end[n] > cycle) begin
        at_endpoints.stalled[n] = 1;
        stalled_count = stalled_count + 1;
        if (stall_end[n] < change) change = stall_end[n];
      end else if (stall_end[n] == cycle) at_endpoints.stalled[n] = 0;
  endtask

  task forget_packets;
    integer row;
    start_sources(cycle);
    row = count;
    for (int n = 0; n < x * y * z; n++) if (row_at[n] != NONE && row_at[n] < row) row = row_at[n];
    owed = flit_count - first_flit[row];
    if (keys_repeat) empty_chains;
  endtask

  task change_reset;
    reg [31:0] from, cycles;
    if (next_reset < reset_count) begin
      {from, cycles} = resets[next_reset];
      if (from == cycle) begin
        reset_until = from + cycles;
        next_reset = next_reset + 1;
        forget_packets;
      end else if (from < change) change = from;
    end
    reset = cycle < reset_until;
    if (reset && reset_until < change) change = reset_until;
  endtask

  // ---- The run ----

  integer lingered = 0, waited = 0, flushed = 0, last_created = 0, patience;

  task start_run;
    if (count > 0 && (endpoint_bits < payload_bits || endpoint_bits < head_payload_bits))
      refuse($sformatf("an endpoint has PAYLOAD_BITS=%0d, the stimulus needs %0d", endpoint_bits,
             payload_bits > head_payload_bits ? payload_bits : head_payload_bits));
    {events[7], events[1:0]} = {version == 2, 2'b11};
    if (linger < LEAST_LINGER) linger = LEAST_LINGER;
    if (count > 0) last_created = created[count-1];
    patience = 2000 + 256 * transfer_cycles * (x + y + z);
    owed = flit_count;
    write_header;
    start_sources(0);
  endtask

  // Cycles in which the bench itself kept a packet back do not count, up to 15 budgets of them.
  task judge_end;
    if (owed > 0) begin
      if (cycle >= budget + waited || cycle >> 4 >= budget || quiet > patience) stop(BUDGET);
      if (stalled_count == 0 && cycle > last_created && cycle > paused_until &&
          next_reset == reset_count)
        quiet = quiet + 1;
    end else if (next_reset == reset_count && !reset) begin
      lingered = lingered + 1;
      if (lingered > linger + transfer_cycles) stop(DONE);
    end
  endtask

  // The runner takes a response that grows for a sign of life, so an idle stretch adds a blank line.
  task show_progress;
    if (written == flushed) $fwrite(response, "\n");
    flushed = written;
    $fflush(response);
  endtask

  // It rises in the same instant as the clock, once all that the clock woke has run.
  reg after_edge = 0;
  reg waits;

  always @(posedge clk or negedge clk) after_edge <= clk;

  always @(posedge after_edge) begin
    ended = cycle - 1;
    if (!reset) begin
      // A flit's injection comes before its other events of that cycle, and its delivery after them.
      if (injection_count != 0) log_injections;
      if (note_count != 0) log_notes;
      if (ejection_count != 0) log_ejections;
    end
    injection_count = 0;
    note_count = 0;
    ejection_count = 0;
    if (ended == -RESET_CYCLES) start_run;
    if (cycle >= 0) begin
      if (cycle == change) begin
        change = '1;
        change_stalls;
        change_reset;
      end
      if (held_count != 0) begin
        release_sources(waits);
        waited = waited + 32'(waits);
      end
      judge_end;
      if (cycle[7:0] == 255) show_progress;
    end
  end

  // At the falling edge, so that a waveform shows the last cycle's outcome.
  always @(negedge clk) if (stopping) write_end;
endmodule
