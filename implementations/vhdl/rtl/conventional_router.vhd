-- The router `cbr`, with the timing of FLEX-1. An output asks, and the next router admits the flit
-- or not within the cycle. The local output's flit goes to a register, and is offered to the sink from
-- the next cycle. While the sink refuses it, that output does nothing (END-1).
--
-- It needs no selector: a port's own buffer is always allowed (RESTRICT-4), and the output that
-- feeds it stays with one packet, so no head finds it closed.
library ieee;
use ieee.std_logic_1164.all;
use work.noc.all;

entity conventional_router is
  generic (X, Y, Z : coordinate_t; DEPTH, TRANSFER_CYCLES : positive);
  port (
    clk, reset : in std_logic;

    in_ask   : in  port_set_t;
    in_flit  : in  flits_t;
    in_admit : out port_set_t;

    out_ask   : out port_set_t;
    out_flit  : out flits_t;
    out_admit : in  buffer_set_t;

    eject_valid : out std_logic;
    eject_ready : in  std_logic;
    eject_flit  : out flit_t;

    activity : out activity_t
  );
end entity;

architecture rtl of conventional_router is
  signal fronts           : flits_t;
  signal next_hops        : ports_t(port_t);  -- by buffer
  signal served           : ports_t(port_t);  -- by output
  signal ready, has_room  : port_set_t;
  signal sent             : port_set_t;       -- by output
  signal refused          : port_set_t;       -- by output
  signal source_link_busy : std_logic;
begin
  buffers : for b in port_t generate
    signal depart : std_logic;
  begin
    queue : entity work.flit_buffer
      generic map (DEPTH => DEPTH, TRANSFER_CYCLES => TRANSFER_CYCLES)
      port map (clk => clk, reset => reset, has_room => has_room(b), store => in_admit(b),
                flit => in_flit(b), ready => ready(b), front => fronts(b), depart => depart,
                freed => activity.freed(b));

    next_hops(b) <= dimension_order((X, Y, Z), fronts(b).dst);
    depart       <= sent(next_hops(b)) when served(next_hops(b)) = b else '0';
  end generate;

  outputs : for o in port_t generate
    signal wanted_by : port_set_t;
  begin
    wants : for b in port_t generate
      wanted_by(b) <= ready(b) and not refused(o) when next_hops(b) = o else '0';
    end generate;

    arbiter : entity work.output_arbiter
      generic map (TRANSFER_CYCLES => TRANSFER_CYCLES)
      port map (clk => clk, reset => reset, wanted_by => wanted_by, bids => activity.bids(o),
                served => served(o), ask => out_ask(o), depart => sent(o), tail => out_flit(o).tail);

    out_flit(o) <= fronts(served(o));
  end generate;

  sent    <= out_ask and (out_admit & '1');
  refused <= "000000" & (eject_valid and not eject_ready);

  -- FLEX-11
  source_link : entity work.transfer_timer
    generic map (TRANSFER_CYCLES => TRANSFER_CYCLES)
    port map (clk => clk, reset => reset, start => in_admit(LOCAL), busy => source_link_busy,
              ending => open);

  in_admit <= in_ask and has_room and ("111111" & not source_link_busy);

  process (clk) is
  begin
    if rising_edge(clk) then
      eject_valid <= (sent(LOCAL) or refused(LOCAL)) and not reset;
      if sent(LOCAL) then
        eject_flit <= out_flit(LOCAL);
      end if;
    end if;
  end process;

  activity.fronts <= fronts;
  activity.served <= served;
end architecture;
