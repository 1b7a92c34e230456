-- The clock, the reset, and the handshake of a block. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use work.nocspec_files.all;

package nocspec_timing is
  constant RESET_CYCLES : natural := 4;

  -- A rising edge belongs to the cycle that it ends. Cycles of reset are negative.
  impure function current_cycle return integer;

  -- Never returns. `cycle` is there for the waveform.
  procedure run_clock(signal clk, reset : out std_logic; signal cycle : out integer);

  procedure await_next_cycle(signal clk : in std_logic);
  procedure await_cycle(signal clk : in std_logic; cycle : natural);

  -- Returns 1 ns before the rising edge, when a design's outputs must have settled.
  procedure await_outputs(signal clk : in std_logic);

  -- `ask` raises a request and returns on the edge at which the answer stands; `withdraw` follows it.
  procedure ask(signal request : out std_logic; signal clk, ready : in std_logic);
  procedure withdraw(signal request : out std_logic);
end package;

package body nocspec_timing is
  constant PERIOD : time := 10 ns;
  constant SETUP  : time := 1 ns;

  -- The bench's outputs change this long after an edge, and not a delta cycle after it, so a design
  -- may pass its clock through signal assignments.
  constant HOLD : time := 100 ps;

  constant PATIENCE : natural := 1000;  -- cycles that a design may take over one question

  impure function current_cycle return integer is
  begin
    return (now + PERIOD / 2 - HOLD) / PERIOD - RESET_CYCLES;
  end function;

  procedure run_clock(signal clk, reset : out std_logic; signal cycle : out integer) is
  begin
    reset <= '1', '0' after RESET_CYCLES * PERIOD - PERIOD / 2 + HOLD;
    cycle <= current_cycle;
    loop
      clk <= '0';
      wait for PERIOD / 2;
      clk   <= '1';
      cycle <= current_cycle + 1;
      wait for PERIOD / 2;
    end loop;
  end procedure;

  procedure await_next_cycle(signal clk : in std_logic) is
  begin
    wait until rising_edge(clk);
    wait for HOLD;
  end procedure;

  procedure await_cycle(signal clk : in std_logic; cycle : natural) is
  begin
    while current_cycle < cycle loop
      await_next_cycle(clk);
    end loop;
  end procedure;

  procedure await_outputs(signal clk : in std_logic) is
  begin
    wait until falling_edge(clk);
    wait for PERIOD / 2 - SETUP;
  end procedure;

  procedure ask(signal request : out std_logic; signal clk, ready : in std_logic) is
  begin
    request <= '1';
    for waited in 0 to PATIENCE loop
      wait until rising_edge(clk);
      if is_x(ready) then
        end_unknown("ready is unknown in cycle " & to_string(current_cycle));
      elsif ready then
        return;
      end if;
    end loop;
    end_run(OUT_OF_BUDGET);
  end procedure;

  procedure withdraw(signal request : out std_logic) is
  begin
    wait for HOLD;
    request <= '0';
  end procedure;
end package body;
