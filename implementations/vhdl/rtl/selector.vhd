-- Gives a head one of the shared buffers, or NONE. The choice follows the inputs within the cycle;
-- `valid` only lets the pointers of RRFBR move.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.noc.all;

entity selector is
  generic (
    POLICY     : policy_t;
    LAYERED    : boolean;  -- a 3D mesh, whose routers have buffers U and D
    DEPTH      : positive;
    COUNT_BITS : positive
  );
  port (
    clk, reset : in  std_logic;
    valid      : in  std_logic;
    in_port    : in  link_port_t;
    next_hop   : in  port_t;
    flits      : in  unsigned(COUNT_BITS - 1 downto 0);
    occupancy  : in  occupancies_t(open)(COUNT_BITS - 1 downto 0);
    closed     : in  buffer_set_t;
    choice     : out choice_t
  );
end entity;

architecture rtl of selector is
  type table_t is array (link_port_t) of port_set_t;

  -- RESTRICT-2, by next hop E W N S U D L. RESTRICT-1 is the same without rows U and D.
  constant MAY_HOLD : table_t := (
    EAST  => "0111111",
    WEST  => "1011111",
    NORTH => "0001111",
    SOUTH => "0010111",
    UP    => "0000011",
    DOWN  => "0000101"
  );

  constant PORT_ORDER : ports_t(0 to 5) := (EAST, WEST, NORTH, SOUTH, UP, DOWN);

  function first_of(order : ports_t; candidates : buffer_set_t) return choice_t is
  begin
    for place in order'range loop
      if candidates(order(place)) then
        return order(place);
      end if;
    end loop;
    return NONE;
  end function;

  signal eligible     : buffer_set_t;
  signal own          : choice_t;
  signal by_occupancy : ports_t(0 to 5);
  signal pointers     : ports_t(link_port_t);
begin
  buffers : for b in link_port_t generate
    constant ALLOWED : port_set_t := MAY_HOLD(b);

    signal free, needed : unsigned(flits'range);
  begin
    free   <= DEPTH - occupancy(b);
    needed <= to_unsigned(1, COUNT_BITS) when b = in_port else flits;  -- SELECT-13

    eligible(b) <= ALLOWED(next_hop) and not closed(b) when (LAYERED or b < UP) and free >= needed
                   else '0';
  end generate;

  own <= in_port when eligible(in_port) else NONE;

  sort : entity work.sorter
    generic map (COUNT_BITS => COUNT_BITS)
    port map (occupancy => occupancy, sorted_buffer => by_occupancy, sorted_occupancy => open);

  process (all) is
  begin
    case POLICY is
      when CBR =>
        choice <= own;
      when RRFBR =>
        choice <= own when own /= NONE else round_robin(eligible, pointers(in_port));
      when MFFBR =>
        choice <= first_of(by_occupancy, eligible);
      when MFFBR_YZ =>
        choice <= own when in_port = EAST or in_port = WEST else first_of(by_occupancy, eligible);
      when IPFBR =>
        choice <= first_of(BY_RANK, eligible);
      when FPFBR =>
        choice <= first_of(PORT_ORDER, eligible);
    end case;
  end process;

  -- SELECT-9
  process (clk) is
  begin
    if rising_edge(clk) then
      if reset then
        pointers <= (others => EAST);
      elsif valid = '1' and own = NONE and choice /= NONE then
        pointers(in_port) <= past(choice, eligible'length);
      end if;
    end if;
  end process;
end architecture;
