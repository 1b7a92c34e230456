-- A behavioural switch allocator: one iteration of iSLIP (ALLOC-5), order-aware or not.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.noc.all;
use work.nocspec.all;

entity nocspec_allocator is
  generic (CONFIG : config_t);
  port (
    clk, reset, valid : in  std_logic;
    ready             : out std_logic;
    bids              : in  std_logic_vector(0 to 48);
    flow, seq         : in  words_t(0 to 48);
    grants            : out std_logic_vector(0 to 48)
  );
end entity;

architecture behavioural of nocspec_allocator is
  constant ORDER_AWARE : boolean := CONFIG.order_aware >= 2;

  function pair(i, o : port_t) return natural is
  begin
    return 7 * i + o;
  end function;
begin
  ready <= '1';

  process is
    variable input_pointers, output_pointers : ports_t(port_t) := (others => EAST);

    variable bidders  : port_set_t;
    variable offers   : port_sets_t;  -- by input
    variable picks    : integer_vector(port_t);
    variable accepted : choice_t;

    -- ALLOC-7
    impure function earliest(pick, o : port_t) return port_t is
      variable best : port_t := pick;
    begin
      for i in port_t loop
        if ORDER_AWARE and bids(pair(i, o)) = '1' and flow(pair(i, o)) = flow(pair(pick, o))
          and seq(pair(i, o)) < seq(pair(best, o)) then
          best := i;
        end if;
      end loop;
      return best;
    end function;
  begin
    -- Once in each cycle that has a question, after its inputs have settled.
    wait until falling_edge(clk) and valid = '1';
    offers := (others => (others => '0'));
    for o in port_t loop
      for i in port_t loop
        bidders(i) := bids(pair(i, o));
      end loop;
      picks(o) := round_robin(bidders, output_pointers(o));
      if picks(o) /= NONE then
        offers(earliest(picks(o), o))(o) := '1';
      end if;
    end loop;

    grants <= (others => '0');
    for i in port_t loop
      accepted := round_robin(offers(i), input_pointers(i));
      if accepted /= NONE then
        grants(pair(i, accepted)) <= '1';
        input_pointers(i)         := past(accepted, 7);
        output_pointers(accepted) := past(picks(accepted), 7);  -- ALLOC-8
      end if;
    end loop;
  end process;
end architecture;
