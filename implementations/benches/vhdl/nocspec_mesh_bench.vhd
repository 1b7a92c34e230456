-- Runs `nocspec_network` until every flit is delivered or the budget is spent. The network is the
-- user's own, or the one that nocspec_network.vhd builds from single routers. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;

entity nocspec_mesh_bench is
  generic (STIMULUS, RESPONSE : string := "");
end entity;

architecture bench of nocspec_mesh_bench is
  constant CONFIG : config_t := open_files(MESH_SUBJECT, STIMULUS, RESPONSE);

  -- Cycles to run on after the last delivery, for a late duplicate and the freeing of the last slot.
  constant LINGER : natural := 16 + CONFIG.transfer_cycles;

  constant FLITS_COLUMN : natural := 5;

  signal clk, reset : std_logic;
  signal cycle      : integer;
begin
  run_clock(clk, reset, cycle);

  network : entity work.nocspec_network
    generic map (CONFIG => CONFIG)
    port map (clk => clk, reset => reset);

  process is
    variable offered : natural := 0;
  begin
    announce(INJECT_EVENT);
    announce(DELIVER_EVENT);
    for row in 0 to record_count - 1 loop
      offered := offered + number(row, FLITS_COLUMN);
    end loop;

    -- On a falling edge every event of the cycle before has been logged, and none of this one.
    await_cycle(clk, 0);
    loop
      wait until falling_edge(clk);
      exit when deliveries >= offered;
      if current_cycle >= CONFIG.budget then
        end_run(OUT_OF_BUDGET);
      end if;
    end loop;
    await_cycle(clk, current_cycle + LINGER);
    wait until falling_edge(clk);
    end_run(DONE);
  end process;
end architecture;
