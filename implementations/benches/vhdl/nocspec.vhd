-- What a wrapper and its bench share: numbers, the stimulus's parameters and the payload.
-- See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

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

  -- The payload of a flit (NET-3), and the flit of a payload. An unknown payload gives an unknown flit.
  function data_of(packet, flit : natural) return payload_t;
  function flit_fields(data : payload_t) return words_t;  -- packet, flit
  function packet_of(data : payload_t) return word_t;
  function flit_of(data : payload_t) return word_t;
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

  -- The multiplier is odd, so it has an inverse, and a design need carry no tag beside the payload.
  constant MULTIPLIER : word_t := x"9e3779b1";
  constant INVERSE    : word_t := x"0e8b2f51";

  function data_of(packet, flit : natural) return payload_t is
  begin
    assert packet < 2 ** 22
      report "nocspec: packet " & to_string(packet) & " is past this bench's 2^22 ids"
      severity failure;
    return payload_t(resize(((to_unsigned(packet, 22) & to_unsigned(flit, 10)) + 1) * MULTIPLIER, 32));
  end function;

  function flit_fields(data : payload_t) return words_t is
    constant SERIAL : word_t := resize(unsigned(data) * INVERSE, 32) - 1;
  begin
    return (resize(SERIAL(31 downto 10), 32), resize(SERIAL(9 downto 0), 32));
  end function;

  function packet_of(data : payload_t) return word_t is
  begin
    return flit_fields(data)(0);
  end function;

  function flit_of(data : payload_t) return word_t is
  begin
    return flit_fields(data)(1);
  end function;
end package body;
