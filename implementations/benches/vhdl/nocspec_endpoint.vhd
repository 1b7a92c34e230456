-- A mesh's traffic, and the endpoint that offers and takes it. See docs/benches.md.
-- They share a file because users' builds list the bench's files by name, and VHDL has no include.
library ieee;
use ieee.std_logic_1164.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_keys.all;

-- If no two payloads have the same key, the chains of `keys` hold every flit. If some have, they hold
-- only the packets under way, each from its head, and a source waits until none of its packet's
-- payloads could be taken for another packet's.
package nocspec_traffic is
  -- The columns of a packet's row, and of a flit's.
  constant ID_AT      : natural := 1;
  constant CREATED_AT : natural := 2;
  constant SRC_AT     : natural := 3;
  constant DST_AT     : natural := 4;
  constant FLITS_AT   : natural := 5;
  constant FLOW_AT    : natural := 6;
  constant SEQ_AT     : natural := 7;
  constant CLASS_AT   : natural := 2;
  constant PAUSE_AT   : natural := 3;
  constant DATA_AT    : natural := 4;

  constant PACKET_CODE : natural := 16#70#;
  constant STALL_CODE  : natural := 16#72#;
  constant FLIT_CODE   : natural := 16#73#;

  type traffic_t is protected
    procedure load;

    -- The rows of a node's packets, and of its stalls, are lists that end in NONE.
    impure function first_packet(node : natural) return integer;
    impure function first_stall(node : natural) return integer;
    impure function row_after(row : natural) return integer;
    impure function flits_from(cycle : natural) return natural;

    -- Says that a sink, or a probe, knows a flit only by its payload.
    procedure need_names(for_probes : boolean);

    -- Puts a packet under way, or else counts this cycle as one in which a source was kept back.
    procedure try_to_start(row, cycle : natural; started : out boolean);
    impure function cycles_waited return natural;
    procedure forget_packets;

    -- The packet and flit of a known payload. If payloads repeat, it notes that the event took place.
    impure function name_for(kind : event_t; node : natural; data : std_logic_vector)
      return integer_vector;

    -- The network has a reason to be still before this cycle.
    procedure excuse(cycle : natural);
    impure function excused return natural;
  end protected;

  shared variable traffic : traffic_t;

  impure function payload_bits_of(head : boolean) return natural;

  -- The packet and flit of a payload, or of a name. An unknown one ends the run.
  impure function name_or_end(kind : event_t; cycle, node : natural; data : std_logic_vector;
                              named : boolean) return integer_vector;
end package;

package body nocspec_traffic is
  impure function payload_bits_of(head : boolean) return natural is
  begin
    if stimulus_version = 1 then
      return 32;
    end if;
    return number(0, 1 + boolean'pos(head));
  end function;

  type traffic_t is protected body
    type flit_t is record
      row, data, bits    : integer;  -- its packet's row; its payload's lowest bits, and its width
      stored_at, left_at : natural;  -- how far from its source it has been seen
    end record;
    type flits_t is array (natural range <>) of flit_t;
    type flits_access_t is access flits_t;
    type numbers_t is access integer_vector;

    variable flits                      : flits_access_t;
    variable packets, stalls            : numbers_t;  -- by node
    variable next_row, first_flit       : numbers_t;  -- by row
    variable last_gone                  : numbers_t;  -- by hash
    variable repeats, by_sink, by_probe : boolean := false;
    variable waited, still_until        : natural := 0;
    variable last_wait                  : integer := NONE;

    function cut(data : integer; bits : natural) return integer is
    begin
      if bits >= 32 then
        return data;
      elsif bits = 31 then
        return data - boolean'pos(data < 0) * integer'low;
      end if;
      return data mod 2 ** bits;
    end function;

    impure function nones(count : natural) return numbers_t is
      variable list : numbers_t := new integer_vector(0 to count - 1);
    begin
      for n in list'range loop
        list(n) := NONE;
      end loop;
      return list;
    end function;

    procedure index_payloads is
      constant BITS : natural := minimum(32, minimum(payload_bits_of(true), payload_bits_of(false)));

      variable packet, index : natural := 0;
      variable key           : integer;
    begin
      keys.create(number(1, 3), BITS);
      flits     := new flits_t(0 to number(1, 3));
      last_gone := nones(number(1, 3) + 2);
      for row in 2 to row_count - 1 loop
        if number(row, 0) = PACKET_CODE then
          packet          := row;
          first_flit(row) := index;
        elsif number(row, 0) = FLIT_CODE then
          key          := cut(number(row, DATA_AT), BITS);
          flits(index) := (packet, number(row, DATA_AT), payload_bits_of(number(row, 1) = 0), 0, 0);
          repeats      := repeats or keys.find(key) /= NONE;
          keys.describe(index, key, number(packet, ID_AT), number(row, 1));
          keys.chain(index);
          index := index + 1;
        end if;
      end loop;
      forget_packets;
    end procedure;

    procedure load is
      constant CONFIG : config_t := stimulus_config;
    begin
      packets    := nones(CONFIG.x * CONFIG.y * CONFIG.z);
      stalls     := nones(packets'length);
      next_row   := nones(row_count);
      first_flit := nones(row_count);
      for row in row_count - 1 downto 0 loop
        if number(row, 0) = PACKET_CODE then
          next_row(row)                := packets(number(row, SRC_AT));
          packets(number(row, SRC_AT)) := row;
          excuse(number(row, CREATED_AT));
        elsif number(row, 0) = STALL_CODE then
          next_row(row)          := stalls(number(row, 1));
          stalls(number(row, 1)) := row;
        end if;
      end loop;
      if stimulus_version = 2 then
        index_payloads;
      end if;
    end procedure;

    impure function first_packet(node : natural) return integer is
    begin
      if node >= packets'length then
        return NONE;
      end if;
      return packets(node);
    end function;

    impure function first_stall(node : natural) return integer is
    begin
      if node >= stalls'length then
        return NONE;
      end if;
      return stalls(node);
    end function;

    impure function row_after(row : natural) return integer is
    begin
      return next_row(row);
    end function;

    impure function flits_from(cycle : natural) return natural is
      variable sum : natural := 0;
    begin
      for row in 0 to row_count - 1 loop
        if number(row, 0) = PACKET_CODE and number(row, CREATED_AT) >= cycle then
          sum := sum + number(row, FLITS_AT);
        end if;
      end loop;
      return sum;
    end function;

    procedure need_names(for_probes : boolean) is
    begin
      by_probe := by_probe or for_probes;
      by_sink  := by_sink or not for_probes;
    end procedure;

    -- Without probes, flits need differ only from those that go to the same sink.
    impure function could_be_mistaken(index : natural) return boolean is
      variable other : integer := keys.entry_at(keys.hash_of(keys.entry_at(index).key)).first;
      variable bits  : natural;
    begin
      while other /= NONE loop
        bits := minimum(flits(index).bits, flits(other).bits);
        if cut(flits(index).data, bits) = cut(flits(other).data, bits)
          and (by_probe or number(flits(index).row, DST_AT) = number(flits(other).row, DST_AT)) then
          return true;
        end if;
        other := keys.entry_at(other).link;
      end loop;
      return false;
    end function;

    procedure try_to_start(row, cycle : natural; started : out boolean) is
    begin
      started := true;
      if not repeats or not (by_sink or by_probe) then
        return;
      end if;
      for flit in 0 to number(row, FLITS_AT) - 1 loop
        if could_be_mistaken(first_flit(row) + flit) then
          waited    := waited + boolean'pos(cycle /= last_wait);
          last_wait := cycle;
          started   := false;
          return;
        end if;
      end loop;
      for flit in number(row, FLITS_AT) - 1 downto 0 loop
        keys.chain(first_flit(row) + flit);
      end loop;
    end procedure;

    impure function cycles_waited return natural is
    begin
      return waited;
    end function;

    procedure forget_packets is
    begin
      if repeats then
        keys.empty_chains;
      end if;
    end procedure;

    -- Counts the first router as 1.
    impure function reach(index, node : natural) return positive is
      constant CONFIG : config_t := stimulus_config;
      constant SRC    : natural  := number(flits(index).row, SRC_AT);
    begin
      return 1 + abs (x_of(CONFIG, SRC) - x_of(CONFIG, node))
        + abs (y_of(CONFIG, SRC) - y_of(CONFIG, node)) + abs (z_of(CONFIG, SRC) - z_of(CONFIG, node));
    end function;

    impure function has_yet_to(kind : event_t; node, index : natural) return boolean is
    begin
      case kind is
        when DELIVER_EVENT | OFFER_EVENT => return number(flits(index).row, DST_AT) = node;
        when STORE_EVENT                 => return flits(index).stored_at < reach(index, node);
        when others                      => return flits(index).left_at < reach(index, node);
      end case;
    end function;

    -- Of the flits with this payload, the oldest that has yet to do this at this node; else the
    -- oldest; else the last one delivered, which has come again.
    impure function among_repeats(kind : event_t; node : natural; data : integer) return integer is
      constant HASH  : natural := keys.hash_of(cut(data, keys.key_bits));
      variable index : integer := keys.entry_at(HASH).first;
      variable found : integer := NONE;
    begin
      while index /= NONE loop
        if cut(data, flits(index).bits) = flits(index).data then
          found := index when found = NONE or has_yet_to(kind, node, index);
          exit when has_yet_to(kind, node, index);
        end if;
        index := keys.entry_at(index).link;
      end loop;
      if found = NONE then
        index := last_gone(HASH);
        found := index when index /= NONE and cut(data, flits(index).bits) = flits(index).data;
      elsif kind = STORE_EVENT then
        flits(found).stored_at := reach(found, node);
      elsif kind = DEPART_EVENT then
        flits(found).left_at := reach(found, node);
      elsif kind = DELIVER_EVENT then
        keys.unchain(found);
        last_gone(HASH) := found;
      end if;
      return found;
    end function;

    impure function name_for(kind : event_t; node : natural; data : std_logic_vector)
      return integer_vector is
      variable index : integer;
    begin
      if flits = null then
        index := serial_of(data);
        return (((index - index mod 1024) / 1024) mod 2 ** 22, index mod 1024);
      elsif repeats then
        index := among_repeats(kind, node, low_bits(data));
      else
        index := keys.find(low_bits(data, keys.key_bits));
      end if;
      if index = NONE then
        return (NONE, 0);
      end if;
      return (keys.entry_at(index).packet, keys.entry_at(index).flit);
    end function;

    procedure excuse(cycle : natural) is
    begin
      still_until := maximum(still_until, cycle);
    end procedure;

    impure function excused return natural is
    begin
      return still_until;
    end function;
  end protected body;

  impure function name_or_end(kind : event_t; cycle, node : natural; data : std_logic_vector;
                              named : boolean) return integer_vector is
    alias given : std_logic_vector(data'length - 1 downto 0) is data;
  begin
    if (named and is_x(data)) or (not named and is_unknown(data, keys.key_bits)) then
      write_event(kind, cycle, node, (0 => (others => 'X')));
    elsif named then
      return (low_bits(given(63 downto 32)), low_bits(given));
    end if;
    return traffic.name_for(kind, node, data);
  end function;
end package body;

-- The source and the sink of one node. Probes log on the clock edge. A flit's injection must come
-- before its other events of that cycle and its delivery after them, so these two are logged on
-- either side of the edge.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_keys.all;
use work.nocspec_timing.all;
use work.nocspec_traffic.all;

entity nocspec_endpoint is
  generic (
    NODE         : natural;
    PAYLOAD_BITS : natural := 32;
    NAMED        : boolean := false  -- the wrapper drives `eject_name`
  );
  port (
    clk : in std_logic;

    inject_valid                             : out std_logic := '0';
    inject_ready                             : in  std_logic;
    inject_head, inject_tail                 : out std_logic := '0';
    inject_flits, inject_dst                 : out word_t    := ZERO;
    inject_dst_x, inject_dst_y, inject_dst_z : out word_t    := ZERO;
    inject_flow, inject_seq                  : out word_t    := ZERO;
    inject_data : out std_logic_vector(maximum(PAYLOAD_BITS, 1) - 1 downto 0) := (others => '0');

    eject_valid : in std_logic;
    eject_data  : in std_logic_vector(maximum(PAYLOAD_BITS, 1) - 1 downto 0);

    eject_ready  : out std_logic                     := '1';
    inject_class : out word_t                        := ZERO;
    inject_name  : out std_logic_vector(63 downto 0) := (others => '0');  -- packet & flit
    eject_name   : in  std_logic_vector(63 downto 0) := (others => '0')
  );
end entity;

architecture bench of nocspec_endpoint is
  constant LINE_BITS : natural := 7 * 32;

  function upper_lines(bits : natural) return natural is
  begin
    return (bits - 32 + LINE_BITS - 1) / LINE_BITS;
  end function;

  -- A payload as its lowest word and whole `upper` lines.
  subtype padded_t is unsigned(32 + upper_lines(PAYLOAD_BITS) * LINE_BITS - 1 downto 0);

  procedure require_known(name : string; value : std_logic) is
  begin
    if is_x(value) then
      end_unknown(name & " of node " & to_string(NODE) & " is unknown in cycle "
                  & to_string(current_cycle));
    end if;
  end procedure;

  signal stalled : boolean := false;
begin
  eject_ready <= '0' when stalled else '1';

  source : process is
    constant CONFIG : config_t := stimulus_config;
    constant NEEDED : natural  := maximum(payload_bits_of(true), payload_bits_of(false));

    variable row             : integer;
    variable flit_row, pause : natural := 0;  -- of the flit on offer
    variable forgotten       : natural;       -- the cycle in which a reset takes the packet

    procedure show_flit(flit : natural) is
      variable data : padded_t := (others => '0');
      variable low  : natural  := 32;
    begin
      if stimulus_version = 1 then
        data(31 downto 0) := unsigned(data_of(number(row, ID_AT), flit));
      else
        loop
          flit_row := flit_row + 1;
          exit when number(flit_row, 0) = FLIT_CODE;
          for column in 1 to 7 loop
            data(low + 31 downto low) := field(flit_row, column);
            low                       := low + 32;
          end loop;
        end loop;
        data(31 downto 0) := field(flit_row, DATA_AT);
        pause             := number(flit_row, PAUSE_AT);
        inject_class      <= field(flit_row, CLASS_AT);
      end if;
      inject_head <= to_flag(flit = 0);
      inject_tail <= to_flag(flit = number(row, FLITS_AT) - 1);
      inject_name <= std_logic_vector(field(row, ID_AT)) & std_logic_vector(to_bits(flit));
      inject_data <= std_logic_vector(data(inject_data'range));
    end procedure;

    procedure offer_flit(flit : natural) is
      variable taken : boolean := false;
    begin
      show_flit(flit);
      if pause > 0 then
        inject_valid <= '0';
        traffic.excuse(current_cycle + pause);
        await_cycle(minimum(current_cycle + pause, forgotten));
      end if;
      while not taken and current_cycle < forgotten loop
        inject_valid <= '1';
        await_outputs;
        require_known("inject_ready", inject_ready);
        taken := ?? inject_ready;
        if taken then
          write_numbers(INJECT_EVENT, current_cycle, NODE, (number(row, ID_AT), flit));
        end if;
        await_next_cycle(clk);
      end loop;
    end procedure;

    procedure offer_packet is
      constant DST     : natural := number(row, DST_AT);
      variable started : boolean := false;
    begin
      await_cycle(number(row, CREATED_AT));
      forgotten := reset_after(number(row, CREATED_AT));
      loop
        if current_cycle >= forgotten then
          return;
        end if;
        traffic.try_to_start(row, current_cycle, started);
        exit when started;
        await_next_cycle(clk);
      end loop;
      inject_flits <= field(row, FLITS_AT);
      inject_dst   <= to_bits(DST);
      inject_dst_x <= to_bits(x_of(CONFIG, DST));
      inject_dst_y <= to_bits(y_of(CONFIG, DST));
      inject_dst_z <= to_bits(z_of(CONFIG, DST));
      inject_flow  <= field(row, FLOW_AT);
      inject_seq   <= field(row, SEQ_AT);
      flit_row     := row;
      for flit in 0 to number(row, FLITS_AT) - 1 loop
        exit when current_cycle >= forgotten;
        offer_flit(flit);
      end loop;
      inject_valid <= '0';
    end procedure;
  begin
    assert PAYLOAD_BITS >= NEEDED or record_count = 0
      report "nocspec: an endpoint has PAYLOAD_BITS=" & to_string(PAYLOAD_BITS)
      & ", the stimulus needs " & to_string(NEEDED)
      severity failure;
    row := traffic.first_packet(NODE);
    while row /= NONE loop
      offer_packet;
      row := traffic.row_after(row);
    end loop;
    wait;
  end process;

  stalls : process is
    variable row : integer;
  begin
    row := traffic.first_stall(NODE);
    while row /= NONE loop
      await_cycle(number(row, 2));
      stalled <= true;
      traffic.excuse(current_cycle + number(row, 3));
      await_cycle(current_cycle + number(row, 3));
      stalled <= false;
      row     := traffic.row_after(row);
    end loop;
    wait;
  end process;

  sink : process is
    variable kind  : event_t;
    variable cycle : natural;
    variable data  : std_logic_vector(eject_data'range);
    variable told  : std_logic_vector(eject_name'range);
    variable name  : integer_vector(0 to 1);

    -- What a design drives beyond a flit's own bits is no part of it.
    procedure deliver is
      constant BITS : natural  := payload_bits_of(head => name(0) /= NONE and name(1) = 0);
      variable own  : padded_t := (others => '0');
      variable more : words_t(1 to 7);
    begin
      for n in 0 to minimum(BITS, data'length) - 1 loop
        own(n) := data(n);
      end loop;
      for n in 0 to upper_lines(BITS) - 1 loop
        for column in more'range loop
          more(column) := own(n * LINE_BITS + 32 * column + 31 downto n * LINE_BITS + 32 * column);
        end loop;
        write_record(UPPER_CODE, more);
      end loop;
      if is_x(own(31 downto 0)) then
        write_event(DELIVER_EVENT, cycle, NODE, (to_bits(name(0)), to_bits(name(1)), own(31 downto 0)));
      end if;
      write_numbers(DELIVER_EVENT, cycle, NODE, name & low_bits(std_logic_vector(own(31 downto 0))));
    end procedure;
  begin
    if not NAMED then
      traffic.need_names(for_probes => false);
    end if;
    loop
      if eject_valid = '0' then
        wait until eject_valid /= '0';
      end if;
      await_outputs;
      if in_reset or to_x01(eject_valid) = '0' then
        await_next_cycle(clk);
      else
        require_known("eject_valid", eject_valid);
        kind  := OFFER_EVENT when stalled else DELIVER_EVENT;
        cycle := current_cycle;
        data  := eject_data;
        told  := eject_name;
        await_next_cycle(clk);
        if NAMED then
          -- Probes that go by payloads must still learn that this one is gone.
          name := traffic.name_for(kind, NODE, data);
          name := name_or_end(kind, cycle, NODE, told, named => true);
        else
          name := name_or_end(kind, cycle, NODE, data, named => false);
        end if;
        if kind = DELIVER_EVENT then
          deliver;
        else
          write_numbers(OFFER_EVENT, cycle, NODE, name);
        end if;
      end if;
    end loop;
  end process;
end architecture;
