-- Runs `nocspec_network` on a stimulus of either protocol. The network is the user's own, or the
-- one that nocspec_network.vhd builds from single routers. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;
use work.nocspec_traffic.all;

entity nocspec_mesh_bench is
  generic (STIMULUS, RESPONSE : string := "");
end entity;

architecture bench of nocspec_mesh_bench is
  impure function open_mesh return config_t is
    constant OPENED : config_t := open_files(MESH_SUBJECT, STIMULUS, RESPONSE);
  begin
    traffic.load;
    return OPENED;
  end function;

  constant CONFIG : config_t := open_mesh;

  -- Cycles to run on at least, for a late duplicate and the freeing of the last slot.
  constant LEAST_LINGER : natural := 16;

  -- Cycles without a move, after which the network is taken to be stuck.
  constant PATIENCE : natural := 2000 + 256 * CONFIG.transfer_cycles * (CONFIG.x + CONFIG.y + CONFIG.z);

  signal clk, reset : std_logic;
  signal cycle      : integer;
begin
  run_clock(clk, reset, cycle);

  network : entity work.nocspec_network
    generic map (CONFIG => CONFIG)
    port map (clk => clk, reset => reset);

  -- On a falling edge every event of the cycle before has been logged, and none of this one.
  process is
    variable linger                         : natural := LEAST_LINGER;
    variable wanted, moves, quiet, lingered : natural := 0;

    impure function moves_so_far return natural is
    begin
      return count_of(INJECT_EVENT) + count_of(DELIVER_EVENT) + count_of(STORE_EVENT)
        + count_of(DEPART_EVENT);
    end function;
  begin
    announce(INJECT_EVENT);
    announce(DELIVER_EVENT);
    if stimulus_version = 2 then
      announce(OFFER_EVENT);
      linger := maximum(linger, number(0, 5));
    end if;
    wanted := traffic.flits_from(0);
    await_cycle(0);
    loop
      wait until falling_edge(clk);
      if reset_after(cycle - 1) = cycle then
        traffic.forget_packets;
        wanted := count_of(DELIVER_EVENT) + traffic.flits_from(cycle);
      end if;
      if count_of(DELIVER_EVENT) < wanted then
        quiet := 0 when moves /= moves_so_far;
        moves := moves_so_far;
        -- Cycles in which the bench itself kept a packet back do not count, up to 15 budgets of them.
        if maximum(cycle - traffic.cycles_waited, cycle / 16) >= CONFIG.budget or quiet > PATIENCE then
          end_run(OUT_OF_BUDGET);
        end if;
        quiet := quiet + 1 when cycle > traffic.excused and reset_after(cycle) = NEVER;
      elsif reset_after(cycle) = NEVER and not in_reset then
        lingered := lingered + 1;
        if lingered > linger + CONFIG.transfer_cycles then
          end_run(DONE);
        end if;
      end if;
      if cycle mod 256 = 255 then
        show_progress;
      end if;
    end loop;
  end process;
end architecture;
