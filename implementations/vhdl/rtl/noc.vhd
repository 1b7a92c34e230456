-- Ports, flits, and the small rules that several blocks use.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package noc is
  -- Port order (MESH-2). A buffer has the number of its port.
  subtype port_t is natural range 0 to 6;
  subtype link_port_t is port_t range 0 to 5;
  subtype choice_t is natural range 0 to 7;
  constant EAST  : port_t   := 0;
  constant WEST  : port_t   := 1;
  constant NORTH : port_t   := 2;
  constant SOUTH : port_t   := 3;
  constant UP    : port_t   := 4;
  constant DOWN  : port_t   := 5;
  constant LOCAL : port_t   := 6;
  constant NONE  : choice_t := 7;

  subtype port_set_t is std_logic_vector(port_t);
  subtype buffer_set_t is std_logic_vector(link_port_t);
  type port_sets_t is array (port_t) of port_set_t;
  type ports_t is array (natural range <>) of port_t;

  -- The least flexible buffer first (SELECT-7, SORT-7).
  constant BY_RANK : ports_t(0 to 5) := (UP, DOWN, NORTH, SOUTH, EAST, WEST);

  type occupancies_t is array (link_port_t) of unsigned;

  type policy_t is (CBR, RRFBR, MFFBR, MFFBR_YZ, IPFBR, FPFBR);

  subtype coordinate_t is natural range 0 to 255;

  type place_t is record
    x, y, z : coordinate_t;
  end record;

  type flit_t is record
    head, tail : std_logic;
    dst        : place_t;
    data       : std_logic_vector(31 downto 0);
  end record;

  type flits_t is array (port_t) of flit_t;

  -- What a router does in this cycle, for a monitor. Leave it open, and synthesis removes it.
  type activity_t is record
    freed  : port_set_t;       -- by buffer
    fronts : flits_t;          -- by buffer
    bids   : port_sets_t;      -- by output: the buffers that bid for it
    served : ports_t(port_t);  -- by output: the buffer that has it
  end record;

  -- ROUTE-2
  function dimension_order(here, dst : place_t) return port_t;

  -- The first requester at or after the pointer, or NONE (MESH-3). Requesters count from 0.
  function round_robin(requests : std_logic_vector; pointer : natural) return choice_t;

  -- The number after this one, among `count`, wrapping round.
  function past(number, count : natural) return natural;
end package;

package body noc is
  function dimension_order(here, dst : place_t) return port_t is
  begin
    if dst.x > here.x then
      return EAST;
    elsif dst.x < here.x then
      return WEST;
    elsif dst.y > here.y then
      return NORTH;
    elsif dst.y < here.y then
      return SOUTH;
    elsif dst.z > here.z then
      return UP;
    elsif dst.z < here.z then
      return DOWN;
    end if;
    return LOCAL;
  end function;

  function round_robin(requests : std_logic_vector; pointer : natural) return choice_t is
  begin
    for n in requests'range loop
      if requests(n) = '1' and n >= pointer then
        return n;
      end if;
    end loop;
    for n in requests'range loop
      if requests(n) = '1' then
        return n;
      end if;
    end loop;
    return NONE;
  end function;

  function past(number, count : natural) return natural is
  begin
    if number = count - 1 then
      return 0;
    end if;
    return number + 1;
  end function;
end package body;
