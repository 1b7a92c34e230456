-- Drives `nocspec_routing`, the wrapper of a routing function, and keeps the state of the output
-- VCs for it. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;

entity nocspec_routing_bench is
  generic (STIMULUS, RESPONSE : string := "");
end entity;

architecture bench of nocspec_routing_bench is
  constant CONFIG : config_t := open_files(ROUTING_SUBJECT, STIMULUS, RESPONSE);

  constant SET_VC  : natural := 16#40#;
  constant REQUEST : natural := 16#48#;
  constant NO_PORT : natural := 7;

  subtype output_vcs_t is natural range 0 to 7 * CONFIG.vcs - 1;

  signal valid          : std_logic                      := '0';
  signal node, dst      : word_t                         := ZERO;
  signal flits          : word_t                         := to_word(1);
  signal owned, granted : std_logic_vector(output_vcs_t) := (others => '0');
  signal credits        : words_t(output_vcs_t)          := (others => to_word(CONFIG.depth));
  signal last_dst       : words_t(output_vcs_t)          := (others => ZERO);
  signal out_port       : port_code_t;
  signal vcs            : std_logic_vector(0 to CONFIG.vcs - 1);

  signal clk, reset, ready : std_logic;
  signal cycle             : integer;
begin
  run_clock(clk, reset, cycle);

  wrapper : entity work.nocspec_routing
    generic map (CONFIG => CONFIG)
    port map (clk => clk, reset => reset, valid => valid, node => node, dst => dst, flits => flits,
              owned => owned, granted => granted, credits => credits, last_dst => last_dst,
              out_port => out_port, vcs => vcs, ready => ready);

  process is
    variable vc : output_vcs_t;
  begin
    await_cycle(0);
    for row in 0 to record_count - 1 loop
      if number(row, 0) = SET_VC then
        vc           := number(row, 1) * CONFIG.vcs + number(row, 2);
        owned(vc)    <= field(row, 3)(0);
        credits(vc)  <= field(row, 4);
        granted(vc)  <= field(row, 5)(0);
        last_dst(vc) <= field(row, 6);
      else
        node  <= field(row, 1);
        dst   <= field(row, 2);
        flits <= field(row, 3);
        ask(valid, clk, ready);
        -- With no request the port means nothing, so it may be unknown.
        if nor vcs then
          write_record(REQUEST, (to_word(NO_PORT), ZERO));
        else
          write_record(REQUEST, (resize(out_port, 32), to_set(vcs)));
        end if;
        withdraw(valid);
      end if;
    end loop;
    end_run(DONE);
  end process;
end architecture;
