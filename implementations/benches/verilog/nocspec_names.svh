// A part of nocspec_mesh.sv: which flit a payload is. A name is {packet, flit}.
//
// Under protocol 2, a payload's key is those of its lowest 32 bits that heads and other flits both
// have. Flits with the same hash of their key are on one chain. If no two keys are the same, the
// chains hold every flit. If some are, they hold only the packets under way, each from its head, and
// a source waits until none of its packet's payloads could be taken for another packet's.
  localparam [63:0] UNNAMED = {32'hffffffff, 32'b0};

  reg [31:0] head_mask, body_mask, key_mask;
  reg keys_repeat = 0;
  integer hash_shift;

  int chain[], last_gone[];  // by hash
  int link[];  // by flit
  reg [63:0] names[];

  // If keys repeat, by flit: its destination, and how far from its source it has been seen.
  int bound_for[], stored_at[], left_at[];

  function automatic [31:0] mask_of(input [31:0] bits);
    mask_of = bits >= 32 ? ~32'b0 : ~(~32'b0 << bits);
  endfunction

  function automatic [31:0] mask_for(input integer flit);
    mask_for = flit == first_flit[row_of[flit]] ? head_mask : body_mask;
  endfunction

  function automatic integer hash_of(input [31:0] data);
    hash_of = (data & key_mask) * MULTIPLIER >> hash_shift;
  endfunction

  task empty_chains;
    for (int hash = 0; hash < 1 << 32 - hash_shift; hash++) chain[hash] = NONE;
  endtask

  task index_payloads;
    reg [191:0] packet;
    integer hash;
    head_mask = mask_of(head_payload_bits);
    body_mask = mask_of(payload_bits);
    key_mask = head_mask & body_mask;
    hash_shift = 32 - $clog2(flit_count + 2);
    chain = new[1 << 32 - hash_shift];
    link = new[flit_count + 1];
    names = new[flit_count + 1];
    empty_chains;
    for (int f = 0; f < flit_count; f++) begin
      packet = fields[row_of[f]];
      names[f] = {packet[191:160], 32'(f - first_flit[row_of[f]])};
      if (!keys_repeat) begin
        keys_repeat = with_key(payload[f]) != NONE;
        hash = hash_of(payload[f]);
        link[f] = chain[hash];
        chain[hash] = f;
      end
    end
    if (keys_repeat) begin
      empty_chains;
      last_gone = new[1 << 32 - hash_shift](chain);
      bound_for = new[flit_count];
      stored_at = new[flit_count];
      left_at = new[flit_count];
    end
  endtask

  // The first flit on its chain with this payload's key.
  function integer with_key(input [31:0] data);
    reg [31:0] key;
    integer f;
    key = data & key_mask;
    f = chain[key*MULTIPLIER>>hash_shift];
    while (f != NONE ? (payload[f] & key_mask) != key : 1'b0) f = link[f];
    with_key = f;
  endfunction

  function automatic [63:0] name_of(input [31:0] data);
    reg [31:0] serial;
    integer f;
    if (version !== 2) begin
      serial = data * INVERSE - 1;
      name_of = {serial >> 10, serial & 32'd1023};
    end else if (^(data & key_mask) === 1'bx) name_of = 'x;
    else begin
      f = with_key(data);
      name_of = f == NONE ? UNNAMED : names[f];
    end
  endfunction

  function automatic [31:0] packet_of(input [31:0] data);
    packet_of = 32'(name_of(data) >> 32);
  endfunction

  function automatic [31:0] flit_of(input [31:0] data);
    flit_of = 32'(name_of(data));
  endfunction

  // ---- If keys repeat ----

  function automatic integer apart(input integer a, b);
    apart = a > b ? a - b : b - a;
  endfunction

  // Counts the first router as 1.
  function automatic integer reach(input integer from, to);
    reach = 1 + apart(x_of(from), x_of(to)) + apart(y_of(from), y_of(to)) + apart(z_of(from), z_of(to));
  endfunction

  // Without probes, flits need differ only from those that go to the same sink.
  function could_be_mistaken(input integer row);
    reg [191:0] packet;
    could_be_mistaken = 0;
    packet = fields[row];
    for (int f = first_flit[row]; f < first_flit[row+1] && !could_be_mistaken; f++)
      for (int g = chain[hash_of(payload[f])]; g != NONE && !could_be_mistaken; g = link[g])
        if (probes_need_names || bound_for[g] == packet[127:96])
          could_be_mistaken = ((payload[f] ^ payload[g]) & mask_for(f) & mask_for(g)) == 0;
  endfunction

  task put_under_way(input integer row);
    reg [191:0] packet;
    integer hash;
    packet = fields[row];
    for (int f = first_flit[row+1] - 1; f >= first_flit[row]; f--) begin
      hash = hash_of(payload[f]);
      bound_for[f] = packet[127:96];
      link[f] = chain[hash];
      chain[hash] = f;
    end
  endtask

  task take_off_chain(input integer f, hash);
    if (chain[hash] == f) chain[hash] = link[f];
    else for (int g = chain[hash]; g != NONE; g = link[g]) if (link[g] == f) link[g] = link[f];
    last_gone[hash] = f;
  endtask

  // Of the flits with this payload, the oldest that has yet to do this at this node; else the oldest;
  // else the last one delivered, which has come again.
  task name_among_repeats(input [7:0] code, input integer node, input [31:0] data, output [63:0] name);
    integer hash, oldest, found, far;
    hash = hash_of(data);
    oldest = NONE;
    found = NONE;
    for (int f = chain[hash]; f != NONE && found == NONE; f = link[f])
      if (((payload[f] ^ data) & mask_for(f)) === 0) begin
        if (oldest == NONE) oldest = f;
        if (code == DELIVER || code == OFFER) begin
          if (bound_for[f] == node) found = f;
        end else begin
          far = reach(source[row_of[f]], node);
          if (far > (code == STORE ? stored_at[f] : left_at[f])) found = f;
          if (found == f && code == STORE) stored_at[f] = far;
          if (found == f && code == DEPART) left_at[f] = far;
        end
      end
    if (found == NONE) found = oldest;
    if (found != NONE && code == DELIVER) take_off_chain(found, hash);
    if (found == NONE && last_gone[hash] != NONE)
      if (((payload[last_gone[hash]] ^ data) & mask_for(last_gone[hash])) === 0)
        found = last_gone[hash];
    name = found == NONE ? UNNAMED : names[found];
  endtask
