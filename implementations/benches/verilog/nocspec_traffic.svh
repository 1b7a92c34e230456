// A part of nocspec_mesh.sv: the stimulus's packets and conditions, in tables.
  localparam NONE = -1;

  // Protocol 1 is protocol 2 with these conditions, and with NET-3's payloads.
  reg [31:0] payload_bits = 32, head_payload_bits = 32, classes = 1, seq_bits = 16, linger = 0;
  integer reset_count = 0, stall_count = 0, flit_count = 0;

  reg [63:0] resets[];  // {cycle, cycles}
  reg [95:0] stalls[];  // {node, cycle, cycles}

  // By a packet's row in the stimulus. Flits are numbered through the whole stimulus, and the row
  // after the last has only `first_flit`.
  reg [191:0] fields[];  // {packet, flits, dst, flow, seq, class}
  int created[], source[], first_flit[], next_of_source[];

  // By flit, under protocol 2 only.
  reg [31:0] payload[], pause[];
  reg [991:0] upper[];
  int row_of[];

  int first_of_source[];  // by node
  reg is_wide = 0;

  task expect_line(input [31:0] code);
    read_line;
    if (w0 != code) refuse($sformatf("the stimulus has a line %0h where %0h belongs", w0, code));
  endtask

  task read_conditions;
    expect_line(3);
    {payload_bits, head_payload_bits, classes, seq_bits, linger} = {w1, w2, w3, w4, w5};
    expect_line(4);
    {reset_count, stall_count, flit_count} = {w1, w2, w3};
    is_wide = payload_bits > 32 || head_payload_bits > 32;
    resets = new[reset_count + 1];
    stalls = new[stall_count + 1];
    payload = new[flit_count + 1];
    pause = new[flit_count + 1];
    row_of = new[flit_count + 1];
    if (is_wide) upper = new[flit_count + 1];
    for (int i = 0; i < reset_count; i++) begin
      expect_line(32'h71);
      resets[i] = {w1, w2};
    end
    for (int i = 0; i < stall_count; i++) begin
      expect_line(32'h72);
      stalls[i] = {w1, w2, w3};
    end
  endtask

  task read_flit(input integer row, flit);
    reg [991:0] bits;
    read_line;
    if (is_wide) begin
      bits = 0;
      for (int at = 0; w0 == 32'h7f; at += 224) begin
        bits = bits | 992'({w7, w6, w5, w4, w3, w2, w1}) << at;
        read_line;
      end
      upper[flit] = bits;
    end
    if (w0 != 32'h73) refuse($sformatf("the stimulus has a line %0h where a flit belongs", w0));
    pause[flit]   = w3;
    payload[flit] = w4;
    row_of[flit]  = row;
  endtask

  task read_records;
    reg [159:0] packet;
    integer flit, last;
    if (x * y * z > NODES) refuse($sformatf("build with NOCSPEC_NODES=%0d or more", x * y * z));
    if (version == 2) read_conditions;
    fields = new[count + 1];
    created = new[count + 1];
    source = new[count + 1];
    first_flit = new[count + 1];
    next_of_source = new[count + 1];
    flit = 0;
    for (int row = 0; row < count; row++) begin
      expect_line(32'h70);
      packet = {w1, w5, w4, w6, w7};
      created[row] = w2;
      source[row] = w3;
      first_flit[row] = flit;
      last = flit + w5;
      if (version == 2) for (int f = flit; f < last; f++) read_flit(row, f);
      fields[row] = {packet, version == 2 ? w2 : 32'b0};
      flit = last;
    end
    first_flit[count] = flit;
    flit_count = flit;

    first_of_source = new[x * y * z];
    for (int node = 0; node < x * y * z; node++) first_of_source[node] = NONE;
    for (int row = count - 1; row >= 0; row--) begin
      next_of_source[row] = first_of_source[source[row]];
      first_of_source[source[row]] = row;
    end
    if (version == 2) index_payloads;
  endtask
