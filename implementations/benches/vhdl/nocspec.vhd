-- What a wrapper and its bench share: numbers, the stimulus's parameters and the payload.
-- Descriptions list the bench's files by name, so some files hold two packages. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;

-- Which flit a payload is, under protocol 2. A payload's key is those of its lowest 32 bits that
-- heads and other flits both have. Flits whose keys have the same hash are on one chain.
package nocspec_keys is
  constant NONE : integer := -1;

  -- Entry n has the first flit on chain n, and the rest for flit n of the stimulus.
  type entry_t is record
    first, link, key, packet, flit : integer;
  end record;
  type entries_t is array (natural range <>) of entry_t;

  -- Up to 32 of the rightmost bits. The 32nd makes the number negative, and an unknown one is 0.
  function low_bits(data : std_logic_vector; bits : natural := 32) return integer;

  -- The first flit on its chain with this key.
  function with_key(entries : entries_t; key : integer) return integer;

  type keys_t is protected
    procedure create(flits, bits : natural);
    procedure describe(index, key, packet, flit : integer);
    procedure chain(index : natural);
    procedure unchain(index : natural);
    procedure empty_chains;
    impure function hash_of(key : integer) return natural;
    impure function find(key : integer) return integer;
    impure function entry_at(index : natural) return entry_t;
    impure function all_entries return entries_t;  -- none under protocol 1
    impure function key_bits return natural;
  end protected;

  shared variable keys : keys_t;
end package;

package body nocspec_keys is
  function low_bits(data : std_logic_vector; bits : natural := 32) return integer is
    alias given    : std_logic_vector(data'length - 1 downto 0) is data;
    variable value : integer := 0;
  begin
    for n in minimum(minimum(bits, given'length), 32) - 1 downto 0 loop
      value := 2 * value;
      if given(n) = '1' or given(n) = 'H' then
        value := -1 when n = 31 else value + 1;
      end if;
    end loop;
    return value;
  end function;

  function with_key(entries : entries_t; key : integer) return integer is
    variable index : integer := entries(key mod entries'length).first;
  begin
    while index /= NONE and entries(index).key /= key loop
      index := entries(index).link;
    end loop;
    return index;
  end function;

  type keys_t is protected body
    type entries_access_t is access entries_t;
    variable table : entries_access_t := new entries_t(1 to 0);
    variable width : natural          := 32;

    procedure create(flits, bits : natural) is
    begin
      -- An odd length, so that every bit of a key moves its hash.
      table := new entries_t(0 to flits + flits mod 2);
      width := bits;
      empty_chains;
    end procedure;

    procedure describe(index, key, packet, flit : integer) is
    begin
      table(index) := (table(index).first, NONE, key, packet, flit);
    end procedure;

    procedure chain(index : natural) is
      constant HASH : natural := hash_of(table(index).key);
    begin
      table(index).link := table(HASH).first;
      table(HASH).first := index;
    end procedure;

    procedure unchain(index : natural) is
      constant HASH   : natural := hash_of(table(index).key);
      variable before : integer := table(HASH).first;
    begin
      if before = index then
        table(HASH).first := table(index).link;
        return;
      end if;
      while table(before).link /= index loop
        before := table(before).link;
      end loop;
      table(before).link := table(index).link;
    end procedure;

    procedure empty_chains is
    begin
      for n in table'range loop
        table(n).first := NONE;
      end loop;
    end procedure;

    impure function hash_of(key : integer) return natural is
    begin
      return key mod table'length;
    end function;

    impure function find(key : integer) return integer is
    begin
      return with_key(table.all, key);
    end function;

    impure function entry_at(index : natural) return entry_t is
    begin
      return table(index);
    end function;

    impure function all_entries return entries_t is
    begin
      return table.all;
    end function;

    impure function key_bits return natural is
    begin
      return width;
    end function;
  end protected body;
end package body;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec_keys.all;

package nocspec is
  subtype word_t is unsigned(31 downto 0);
  type words_t is array (natural range <>) of word_t;
  constant ZERO : word_t := (others => '0');

  -- E 0, W 1, N 2, S 3, U 4, D 5, L 6, none 7 (MESH-2).
  subtype port_code_t is unsigned(2 downto 0);
  type port_codes_t is array (natural range <>) of port_code_t;

  subtype payload_t is std_logic_vector(31 downto 0);

  -- The stimulus's parameters, as the protocol's codes.
  type config_t is record
    router, x, y, z, depth, vcs, routing, transfer_cycles, order_aware, budget : natural;
  end record;

  function to_word(number : natural) return word_t;
  function to_word(flag : std_logic) return word_t;
  function to_flag(condition : boolean) return std_logic;

  -- The leftmost member becomes bit 0.
  function to_set(members : std_logic_vector) return word_t;

  -- A node's coordinates (MESH-1).
  function x_of(config : config_t; node : natural) return natural;
  function y_of(config : config_t; node : natural) return natural;
  function z_of(config : config_t; node : natural) return natural;

  -- The payload of a flit under protocol 1 (NET-3), and 1024 times the packet plus the flit of one.
  function data_of(packet, flit : natural) return payload_t;
  function serial_of(data : std_logic_vector) return integer;

  -- The flit of a payload; an unknown payload gives an unknown flit. Give only `data`: the others
  -- are parameters so that these are pure, and a wrapper's own pure functions may call them.
  function flit_fields(data : std_logic_vector; entries : entries_t := keys.all_entries;
                       bits : natural := keys.key_bits) return words_t;  -- packet, flit
  function packet_of(data : std_logic_vector; entries : entries_t := keys.all_entries;
                     bits : natural := keys.key_bits) return word_t;
  function flit_of(data : std_logic_vector; entries : entries_t := keys.all_entries;
                   bits : natural := keys.key_bits) return word_t;

  -- Numbers as `low_bits` gives them.
  function to_bits(number : integer) return word_t;
  function is_unknown(data : std_logic_vector; bits : natural) return boolean;
end package;

package body nocspec is
  function to_word(number : natural) return word_t is
  begin
    return to_unsigned(number, word_t'length);
  end function;

  function to_word(flag : std_logic) return word_t is
  begin
    return ZERO(31 downto 1) & flag;
  end function;

  function to_flag(condition : boolean) return std_logic is
  begin
    if condition then
      return '1';
    end if;
    return '0';
  end function;

  function to_set(members : std_logic_vector) return word_t is
    alias member : std_logic_vector(0 to members'length - 1) is members;
    variable set : word_t := ZERO;
  begin
    for n in member'range loop
      set(n) := member(n);
    end loop;
    return set;
  end function;

  function x_of(config : config_t; node : natural) return natural is
  begin
    return node mod config.x;
  end function;

  function y_of(config : config_t; node : natural) return natural is
  begin
    return node / config.x mod config.y;
  end function;

  function z_of(config : config_t; node : natural) return natural is
  begin
    return node / config.x / config.y;
  end function;

  function to_bits(number : integer) return word_t is
    variable word : word_t  := ZERO;
    variable rest : integer := number;
  begin
    if number < 0 then
      word(31) := '1';
      rest     := number - integer'low;
    end if;
    for n in 0 to 30 loop
      exit when rest = 0;
      word(n) := to_flag(rest mod 2 = 1);
      rest    := rest / 2;
    end loop;
    return word;
  end function;

  function is_unknown(data : std_logic_vector; bits : natural) return boolean is
    alias given : std_logic_vector(data'length - 1 downto 0) is data;
  begin
    return is_x(given(minimum(bits, given'length) - 1 downto 0));
  end function;

  -- The product's lowest 32 bits, by bytes: numeric_std would take some fifty times as long.
  function times(number : integer; factor : integer_vector(0 to 3)) return integer is
    variable bytes, product : integer_vector(0 to 3);
    variable rest           : integer := number;
    variable sum            : natural := 0;
  begin
    for n in bytes'range loop
      bytes(n) := rest mod 256;
      rest     := (rest - bytes(n)) / 256;
      for m in 0 to n loop
        sum := sum + bytes(m) * factor(n - m);
      end loop;
      product(n) := sum mod 256;
      sum        := sum / 256;
    end loop;
    return ((product(3) + 128) mod 256 - 128) * 2 ** 24 + product(2) * 2 ** 16 + product(1) * 2 ** 8
      + product(0);
  end function;

  -- The multiplier is odd, so it has an inverse, and a design need carry no tag beside the payload.
  -- Both are written from their lowest byte.
  constant MULTIPLIER : integer_vector(0 to 3) := (16#b1#, 16#79#, 16#37#, 16#9e#);
  constant INVERSE    : integer_vector(0 to 3) := (16#51#, 16#2f#, 16#8b#, 16#0e#);

  -- Adds 1 or -1, and wraps.
  function step(number, by : integer) return integer is
  begin
    if (number = integer'high and by > 0) or (number = integer'low and by < 0) then
      return -1 - number;
    end if;
    return number + by;
  end function;

  function data_of(packet, flit : natural) return payload_t is
    constant SERIAL : integer := ((packet + 2 ** 21) mod 2 ** 22 - 2 ** 21) * 1024 + flit;
  begin
    assert packet < 2 ** 22
      report "nocspec: packet " & to_string(packet) & " is past this bench's 2^22 ids"
      severity failure;
    return payload_t(to_bits(times(step(SERIAL, 1), MULTIPLIER)));
  end function;

  function serial_of(data : std_logic_vector) return integer is
  begin
    return step(times(low_bits(data), INVERSE), -1);
  end function;

  function flit_fields(data : std_logic_vector; entries : entries_t := keys.all_entries;
                       bits : natural := keys.key_bits) return words_t is
    variable serial : word_t;
    variable index  : integer;
  begin
    if is_unknown(data, bits) then
      return (0 to 1 => (others => 'X'));
    elsif entries'length = 0 then
      serial := to_bits(serial_of(data));
      return (resize(serial(31 downto 10), 32), resize(serial(9 downto 0), 32));
    end if;
    index := with_key(entries, low_bits(data, bits));
    if index = NONE then
      return (to_bits(NONE), ZERO);
    end if;
    return (to_bits(entries(index).packet), to_bits(entries(index).flit));
  end function;

  function packet_of(data : std_logic_vector; entries : entries_t := keys.all_entries;
                     bits : natural := keys.key_bits) return word_t is
  begin
    return flit_fields(data, entries, bits)(0);
  end function;

  function flit_of(data : std_logic_vector; entries : entries_t := keys.all_entries;
                   bits : natural := keys.key_bits) return word_t is
  begin
    return flit_fields(data, entries, bits)(1);
  end function;
end package body;
