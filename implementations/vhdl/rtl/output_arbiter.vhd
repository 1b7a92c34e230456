-- Gives one output to a buffer by round robin, and keeps it there until the tail departs (FLEX-3).
library ieee;
use ieee.std_logic_1164.all;
use work.noc.all;

entity output_arbiter is
  generic (TRANSFER_CYCLES : positive);
  port (
    clk, reset : in  std_logic;
    wanted_by  : in  port_set_t;  -- the ready buffers whose front flit goes this way
    bids       : out port_set_t;
    served     : out port_t;
    ask        : out std_logic;
    depart     : in  std_logic;
    tail       : in  std_logic    -- of the flit that is asked for
  );
end entity;

architecture rtl of output_arbiter is
  signal pointer        : port_t;
  signal holder, winner : choice_t;
  signal busy           : std_logic;
begin
  link : entity work.transfer_timer
    generic map (TRANSFER_CYCLES => TRANSFER_CYCLES)
    port map (clk => clk, reset => reset, start => depart, busy => busy, ending => open);

  bids   <= wanted_by when holder = NONE and busy = '0' else (others => '0');
  winner <= round_robin(bids, pointer);
  served <= holder when holder /= NONE else winner when winner /= NONE else LOCAL;
  ask    <= wanted_by(served) and not busy;

  process (clk) is
  begin
    if rising_edge(clk) then
      if reset then
        pointer <= EAST;
        holder  <= NONE;
      else
        if winner /= NONE then
          pointer <= past(winner, bids'length);
          holder  <= winner;
        end if;
        if depart and tail then
          holder <= NONE;
        end if;
      end if;
    end if;
  end process;
end architecture;
