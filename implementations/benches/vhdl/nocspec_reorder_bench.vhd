-- Drives `nocspec_reorder`, the wrapper of one VC's buffer. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;

entity nocspec_reorder_bench is
  generic (STIMULUS, RESPONSE : string := "");
end entity;

architecture bench of nocspec_reorder_bench is
  constant CONFIG : config_t := open_files(REORDER_SUBJECT, STIMULUS, RESPONSE);

  constant PUSH_FLIT   : natural := 16#20#;
  constant POPPED_FLIT : natural := 16#28#;

  signal push, pop, head, tail : std_logic := '0';
  signal flits                 : word_t    := to_word(1);
  signal flow, seq             : word_t    := ZERO;
  signal data                  : payload_t := (others => '0');
  signal popped                : payload_t;

  signal clk, reset, ready : std_logic;
  signal cycle             : integer;
begin
  run_clock(clk, reset, cycle);

  wrapper : entity work.nocspec_reorder
    generic map (CONFIG => CONFIG)
    port map (clk => clk, reset => reset, push => push, pop => pop, head => head, tail => tail,
              flits => flits, flow => flow, seq => seq, data => data, popped => popped,
              ready => ready);

  process is
  begin
    await_cycle(0);
    for row in 0 to record_count - 1 loop
      if number(row, 0) = PUSH_FLIT then
        data  <= data_of(number(row, 1), number(row, 2));
        head  <= to_flag(number(row, 2) = 0);
        tail  <= to_flag(number(row, 2) = number(row, 3) - 1);
        flits <= field(row, 3);
        flow  <= field(row, 4);
        seq   <= field(row, 5);
        ask(push, clk, ready);
        withdraw(push);
      else
        ask(pop, clk, ready);
        write_record(POPPED_FLIT, flit_fields(popped));
        withdraw(pop);
      end if;
    end loop;
    end_run(DONE);
  end process;
end architecture;
