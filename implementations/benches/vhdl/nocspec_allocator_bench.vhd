-- Drives `nocspec_allocator`, the wrapper of a switch allocator. The pair of input i and output o
-- has index 7i + o. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;

entity nocspec_allocator_bench is
  generic (STIMULUS, RESPONSE : string := "");
end entity;

architecture bench of nocspec_allocator_bench is
  constant CONFIG : config_t := open_files(ALLOCATOR_SUBJECT, STIMULUS, RESPONSE);

  constant WANT    : natural := 16#30#;
  constant GRANTED : natural := 16#38#;

  signal valid     : std_logic                 := '0';
  signal bids      : std_logic_vector(0 to 48) := (others => '0');
  signal flow, seq : words_t(0 to 48)          := (others => ZERO);
  signal grants    : std_logic_vector(0 to 48);

  signal clk, reset, ready : std_logic;
  signal cycle             : integer;
begin
  run_clock(clk, reset, cycle);

  wrapper : entity work.nocspec_allocator
    generic map (CONFIG => CONFIG)
    port map (clk => clk, reset => reset, valid => valid, bids => bids, flow => flow, seq => seq,
              grants => grants, ready => ready);

  process is
    variable pair    : natural;
    variable outputs : words_t(0 to 6);
  begin
    await_cycle(0);
    for row in 0 to record_count - 1 loop
      if number(row, 0) = WANT then
        pair       := 7 * number(row, 1) + number(row, 2);
        bids(pair) <= '1';
        flow(pair) <= field(row, 3);
        seq(pair)  <= field(row, 4);
      else
        ask(valid, clk, ready);
        for i in outputs'range loop
          outputs(i) := to_set(grants(7 * i to 7 * i + 6));
        end loop;
        write_record(GRANTED, outputs);
        withdraw(valid);
        bids <= (others => '0');
      end if;
    end loop;
    end_run(DONE);
  end process;
end architecture;
