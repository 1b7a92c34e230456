-- Drives `nocspec_ood`, the wrapper of an out-of-order meter. A rank depends on arrivals still to
-- come, which no meter can know, so the bench does the ranking (OOD-6). See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;

entity nocspec_ood_bench is
  generic (STIMULUS, RESPONSE : string := "");
end entity;

architecture bench of nocspec_ood_bench is
  constant CONFIG : config_t := open_files(OOD_SUBJECT, STIMULUS, RESPONSE);

  constant NEW_FLOW : natural := 16#10#;
  constant METER    : natural := 16#18#;

  signal clear, arrive             : std_logic := '0';
  signal seq                       : word_t    := ZERO;
  signal expected, occupancy, peak : word_t;
  signal duplicate                 : std_logic;

  signal clk, reset, ready : std_logic;
  signal cycle             : integer;
begin
  run_clock(clk, reset, cycle);

  wrapper : entity work.nocspec_ood
    generic map (CONFIG => CONFIG)
    port map (clk => clk, reset => reset, clear => clear, arrive => arrive, seq => seq,
              expected => expected, occupancy => occupancy, peak => peak, duplicate => duplicate,
              ready => ready);

  process is
    variable ranked    : boolean := false;
    variable numbers   : words_t(1 to record_count);  -- the different numbers of a ranked flow
    variable different : natural;

    procedure collect_numbers(first_row : natural) is
      variable seen : boolean;
    begin
      different := 0;
      for row in first_row to record_count - 1 loop
        exit when number(row, 0) = NEW_FLOW;
        seen := false;
        for i in 1 to different loop
          seen := seen or numbers(i) = field(row, 1);
        end loop;
        if not seen then
          different          := different + 1;
          numbers(different) := field(row, 1);
        end if;
      end loop;
    end procedure;

    impure function rank_of(value : word_t) return word_t is
      variable rank : natural := 0;
    begin
      for i in 1 to different loop
        if numbers(i) < value then
          rank := rank + 1;
        end if;
      end loop;
      return to_word(rank);
    end function;
  begin
    await_cycle(0);
    for row in 0 to record_count - 1 loop
      if number(row, 0) = NEW_FLOW then
        ranked := number(row, 1) /= 0;
        if ranked then
          collect_numbers(row + 1);
        end if;
        ask(clear, clk, ready);
        withdraw(clear);
      else
        seq <= rank_of(field(row, 1)) when ranked else field(row, 1);
        ask(arrive, clk, ready);
        write_record(METER, (expected, occupancy, peak, to_word(duplicate)));
        withdraw(arrive);
      end if;
    end loop;
    end_run(DONE);
  end process;
end architecture;
