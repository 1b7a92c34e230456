// A part of nocspec_mesh.sv: what each source has on offer.
  int row_at[0:NODES-1];

  // If keys repeat: the sources whose next packet is not yet under way.
  bit held[0:NODES-1];
  integer held_count = 0;

  integer paused_until = 0;

  task offer_flit(input integer node, input [31:0] flit, due);
    reg [31:0] packet, flits, data;
    integer f;
    {packet, flits} = at_endpoints.packet[node][287:224];
    if (version == 1) data = data_of(packet, flit);
    else begin
      f = first_flit[row_at[node]] + flit;
      data = payload[f];
      if (is_wide) at_endpoints.upper[node] = upper[f];
      if (pause[f] != 0) begin
        due = due + pause[f];
        if (due > paused_until) paused_until = due;
      end
    end
    at_endpoints.flit[node] = {!held[node], flit == 0, flit == flits - 1, due, flit, data};
  endtask

  task offer_packet(input integer node, row);
    reg [191:0] packet;
    reg [31:0] dst;
    row_at[node] = row;
    if (row == NONE) at_endpoints.flit[node] = {1'b0, at_endpoints.flit[node][97:0]};
    else begin
      packet = fields[row];
      dst = packet[127:96];
      at_endpoints.packet[node] = {packet, dst % x, dst / x % y, dst / x / y};
      if (keys_repeat) begin
        held[node] = 1;
        held_count = held_count + 1;
      end
      offer_flit(node, 0, created[row]);
    end
  endtask

  // Each source goes on to its first packet that is created in this cycle or later.
  task start_sources(input integer from);
    integer row;
    held_count = 0;
    paused_until = 0;
    for (int node = 0; node < x * y * z; node++) begin
      row = first_of_source[node];
      while (row != NONE ? created[row] < from : 1'b0) row = next_of_source[row];
      first_of_source[node] = row;
      held[node] = 0;
      offer_packet(node, row);
    end
  endtask

  // Lets each held packet go if it may, from a different node each time, and says if one must wait.
  task release_sources(output waits);
    integer node;
    waits = 0;
    for (int n = 0; n < x * y * z; n++) begin
      node = (cycle + n) % (x * y * z);
      if (held[node] ? created[row_at[node]] <= cycle : 1'b0) begin
        if (sinks_need_names || probes_need_names ? could_be_mistaken(row_at[node]) : 1'b0) waits = 1;
        else begin
          if (sinks_need_names || probes_need_names) put_under_way(row_at[node]);
          held[node] = 0;
          held_count = held_count - 1;
          at_endpoints.flit[node] = {1'b1, at_endpoints.flit[node][97:0]};
        end
      end
    end
  endtask
