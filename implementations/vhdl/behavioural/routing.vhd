-- A behavioural routing function: xy, dyxy and footprint.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.noc.all;
use work.nocspec.all;

entity nocspec_routing is
  generic (CONFIG : config_t);
  port (
    clk, reset, valid : in  std_logic;
    ready             : out std_logic;
    node, dst, flits  : in  word_t;
    owned, granted    : in  std_logic_vector(0 to 7 * CONFIG.vcs - 1);
    credits, last_dst : in  words_t(0 to 7 * CONFIG.vcs - 1);
    out_port          : out port_code_t;
    vcs               : out std_logic_vector(0 to CONFIG.vcs - 1)
  );
end entity;

architecture behavioural of nocspec_routing is
  type routing_t is (XY, DYXY, FOOTPRINT);
  constant ROUTING : routing_t := routing_t'val(CONFIG.routing);

  subtype vc_set_t is std_logic_vector(vcs'range);
  constant ADAPTIVE : vc_set_t := '0' & (1 to CONFIG.vcs - 1 => '1');

  function place_of(number : natural) return place_t is
  begin
    return (x_of(CONFIG, number), y_of(CONFIG, number), z_of(CONFIG, number));
  end function;

  function size(set : vc_set_t) return natural is
    variable count : natural := 0;
  begin
    for v in set'range loop
      count := count + 1 when set(v) else count;
    end loop;
    return count;
  end function;
begin
  ready <= '1';

  process is
    -- The unowned VCs of a port that have this many credits.
    impure function with_room(p : port_t; slots : natural) return vc_set_t is
      variable set : vc_set_t;
    begin
      for v in set'range loop
        set(v) := not owned(CONFIG.vcs * p + v) and to_flag(credits(CONFIG.vcs * p + v) >= slots);
      end loop;
      return set;
    end function;

    impure function idle(p : port_t) return vc_set_t is
    begin
      return ADAPTIVE and with_room(p, CONFIG.depth);
    end function;

    impure function footprints(p : port_t) return vc_set_t is
      variable set : vc_set_t;
    begin
      for v in set'range loop
        set(v) := granted(CONFIG.vcs * p + v) and to_flag(last_dst(CONFIG.vcs * p + v) = dst);
      end loop;
      return ADAPTIVE and set and not idle(p);
    end function;

    -- ROUTE-3, ROUTE-4
    impure function rating(p : port_t) return natural is
      variable sum : natural := 0;
    begin
      if ROUTING = FOOTPRINT then
        return CONFIG.vcs * size(idle(p)) + size(footprints(p));
      end if;
      for v in vc_set_t'range loop
        sum := sum + to_integer(credits(CONFIG.vcs * p + v));
      end loop;
      return sum;
    end function;

    -- ROUTE-1, ROUTE-9
    impure function best_port(here, goal : place_t) return port_t is
      constant PRODUCTIVE : boolean_vector(link_port_t) := (
        goal.x > here.x, goal.x < here.x, goal.y > here.y, goal.y < here.y, goal.z > here.z,
        goal.z < here.z
      );
      variable best : port_t := dimension_order(here, goal);
    begin
      for p in link_port_t loop
        best := p when PRODUCTIVE(p) and rating(p) > rating(best) else best;
      end loop;
      return best;
    end function;

    -- ROUTE-5
    impure function candidates(p : port_t) return vc_set_t is
    begin
      if ROUTING = DYXY or 2 * size(idle(p)) >= size(ADAPTIVE) then
        return ADAPTIVE;
      elsif or idle(p) then
        return idle(p);
      elsif or footprints(p) then
        return footprints(p);
      end if;
      return ADAPTIVE;
    end function;

    procedure route(here, goal : place_t) is
      constant ORDERED : port_t   := dimension_order(here, goal);
      constant BEST    : port_t   := best_port(here, goal);
      constant USABLE  : vc_set_t :=
        candidates(BEST) and with_room(BEST, minimum(to_integer(flits), CONFIG.depth));  -- ROUTE-7
    begin
      out_port <= to_unsigned(ORDERED, 3);
      if ROUTING = XY or ORDERED = LOCAL then
        vcs <= with_room(ORDERED, 0);  -- ROUTE-13
      elsif or USABLE then
        out_port <= to_unsigned(BEST, 3);
        vcs      <= USABLE;
      else
        vcs <= with_room(ORDERED, 1) and not ADAPTIVE;  -- ROUTE-8
      end if;
    end procedure;
  begin
    -- Once in each cycle that has a question, after its inputs have settled.
    wait until falling_edge(clk) and valid = '1';
    route(place_of(to_integer(node)), place_of(to_integer(dst)));
  end process;
end architecture;
