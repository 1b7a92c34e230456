-- Drives `nocspec_selector`, the wrapper of a buffer selector, and keeps the state of the six
-- buffers for it. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;

entity nocspec_selector_bench is
  generic (STIMULUS, RESPONSE : string := "");
end entity;

architecture bench of nocspec_selector_bench is
  constant CONFIG : config_t := open_files(SELECTOR_SUBJECT, STIMULUS, RESPONSE);

  constant SET_BUFFER : natural := 16#50#;
  constant CHOSEN     : natural := 16#58#;

  signal valid             : std_logic                := '0';
  signal in_port, next_hop : port_code_t              := "000";
  signal flits             : word_t                   := to_word(1);
  signal occupancy         : words_t(0 to 5)          := (others => ZERO);
  signal closed            : std_logic_vector(0 to 5) := (others => '0');
  signal choice            : port_code_t;

  signal clk, reset, ready : std_logic;
  signal cycle             : integer;
begin
  run_clock(clk, reset, cycle);

  wrapper : entity work.nocspec_selector
    generic map (CONFIG => CONFIG)
    port map (clk => clk, reset => reset, valid => valid, in_port => in_port, next_hop => next_hop,
              flits => flits, occupancy => occupancy, closed => closed, choice => choice,
              ready => ready);

  process is
    variable b : natural;
  begin
    await_cycle(0);
    for row in 0 to record_count - 1 loop
      if number(row, 0) = SET_BUFFER then
        b            := number(row, 1);
        occupancy(b) <= field(row, 2);
        closed(b)    <= field(row, 3)(0);
      else
        in_port  <= resize(field(row, 1), 3);
        next_hop <= resize(field(row, 2), 3);
        flits    <= field(row, 3);
        ask(valid, clk, ready);
        write_record(CHOSEN, (0 => resize(choice, 32)));
        b := to_integer(choice);
        withdraw(valid);
        if b <= occupancy'high then
          occupancy(b) <= occupancy(b) + 1;
          closed(b)    <= closed(b) or to_flag(flits > 1);
        end if;
      end if;
    end loop;
    end_run(DONE);
  end process;
end architecture;
