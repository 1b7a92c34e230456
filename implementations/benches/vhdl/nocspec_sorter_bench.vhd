-- Drives `nocspec_sorter`, the wrapper of a sorter. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;

entity nocspec_sorter_bench is
  generic (STIMULUS, RESPONSE : string := "");
end entity;

architecture bench of nocspec_sorter_bench is
  constant CONFIG : config_t := open_files(SORTER_SUBJECT, STIMULUS, RESPONSE);

  constant SORTED : natural := 16#68#;

  signal valid            : std_logic       := '0';
  signal occupancy        : words_t(0 to 5) := (others => ZERO);
  signal sorted_buffer    : port_codes_t(0 to 5);
  signal sorted_occupancy : words_t(0 to 5);

  signal clk, reset, ready : std_logic;
  signal cycle             : integer;
begin
  run_clock(clk, reset, cycle);

  wrapper : entity work.nocspec_sorter
    generic map (CONFIG => CONFIG)
    port map (clk => clk, reset => reset, valid => valid, occupancy => occupancy,
              sorted_buffer => sorted_buffer, sorted_occupancy => sorted_occupancy, ready => ready);

  process is
  begin
    await_cycle(0);
    for row in 0 to record_count - 1 loop
      for b in occupancy'range loop
        occupancy(b) <= field(row, 1 + b);
      end loop;
      ask(valid, clk, ready);
      for place in sorted_buffer'range loop
        write_record(SORTED, (resize(sorted_buffer(place), 32), sorted_occupancy(place)));
      end loop;
      withdraw(valid);
    end loop;
    end_run(DONE);
  end process;
end architecture;
