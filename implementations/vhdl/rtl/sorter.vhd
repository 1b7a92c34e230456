-- Lists the six buffers by rising occupancy, with the odd-even network of SORT-3.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.noc.all;

entity sorter is
  generic (COUNT_BITS : positive);
  port (
    occupancy        : in  occupancies_t(open)(COUNT_BITS - 1 downto 0);
    sorted_buffer    : out ports_t(0 to 5);
    sorted_occupancy : out occupancies_t(open)(COUNT_BITS - 1 downto 0)
  );
end entity;

architecture rtl of sorter is
  -- The rank below the occupancy settles ties, and is the label too (SORT-7).
  subtype key_t is unsigned(COUNT_BITS + 2 downto 0);
  type wires_t is array (0 to 5) of key_t;

  type element_t is record
    a, b : natural;
  end record;
  type network_t is array (natural range <>) of element_t;

  constant NETWORK : network_t :=
    ((0, 1), (2, 3), (4, 5), (2, 4), (3, 5), (3, 4), (0, 4), (1, 5), (0, 2), (1, 3), (1, 2), (3, 4));
begin
  process (occupancy) is
    variable wires : wires_t;
    variable a, b  : key_t;
  begin
    for rank in wires'range loop
      wires(rank) := occupancy(BY_RANK(rank)) & to_unsigned(rank, 3);
    end loop;
    for e in NETWORK'range loop
      a := wires(NETWORK(e).a);
      b := wires(NETWORK(e).b);
      if a > b then
        wires(NETWORK(e).a) := b;
        wires(NETWORK(e).b) := a;
      end if;
    end loop;
    for place in wires'range loop
      sorted_buffer(place)    <= BY_RANK(to_integer(wires(place)(2 downto 0)));
      sorted_occupancy(place) <= wires(place)(key_t'high downto 3);
    end loop;
  end process;
end architecture;
