-- The clock, the reset, and the handshake of a block. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;
use work.nocspec_files.all;

package nocspec_timing is
  constant RESET_CYCLES : natural := 4;

  -- A rising edge belongs to the cycle that it ends. Cycles of reset are negative.
  impure function current_cycle return integer;

  -- The first cycle of the next reset that begins after `cycle`, or NEVER.
  constant NEVER : integer := integer'high;
  impure function reset_after(cycle : integer) return integer;
  impure function in_reset return boolean;

  -- Never returns. `cycle` is there for the waveform.
  procedure run_clock(signal clk, reset : out std_logic; signal cycle : out integer);

  procedure await_next_cycle(signal clk : in std_logic);
  procedure await_cycle(cycle : natural);

  -- Returns 1 ns before the rising edge, when a design's outputs must have settled.
  procedure await_outputs;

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

  -- Under protocol 2, row 1 counts the resets, and they follow it. This is the row of the last that
  -- has begun by `cycle`, or 1.
  impure function reset_row(cycle : integer) return natural is
    variable low, high, middle : natural := 1;
  begin
    if stimulus_version = 2 then
      high := 1 + number(1, 1);
    end if;
    while low < high loop
      middle := (low + high + 1) / 2;
      if number(middle, 1) <= cycle then
        low := middle;
      else
        high := middle - 1;
      end if;
    end loop;
    return low;
  end function;

  impure function reset_after(cycle : integer) return integer is
  begin
    if stimulus_version = 1 or reset_row(cycle) = 1 + number(1, 1) then
      return NEVER;
    end if;
    return number(reset_row(cycle) + 1, 1);
  end function;

  impure function in_reset return boolean is
    constant CYCLE : integer := current_cycle;
    constant ROW   : natural := reset_row(CYCLE);
  begin
    return CYCLE < 0 or (ROW > 1 and CYCLE - number(ROW, 1) < number(ROW, 2));
  end function;

  procedure run_clock(signal clk, reset : out std_logic; signal cycle : out integer) is
  begin
    reset <= '1';
    cycle <= current_cycle;
    loop
      clk <= '0';
      wait for PERIOD / 2;
      -- Between the two lines registers may hold anything, so a failed assertion is only a warning.
      if current_cycle = -RESET_CYCLES then
        write(output, "nocspec: first reset begins" & LF);
      elsif current_cycle = -1 then
        write(output, "nocspec: first reset ends" & LF);
      end if;
      clk   <= '1';
      cycle <= current_cycle + 1;
      wait for HOLD;
      reset <= '1' when in_reset else '0';
      wait for PERIOD / 2 - HOLD;
    end loop;
  end procedure;

  function start_of(cycle : integer) return time is
  begin
    return cycle * PERIOD + RESET_CYCLES * PERIOD - PERIOD / 2 + HOLD;
  end function;

  procedure await_next_cycle(signal clk : in std_logic) is
  begin
    wait until rising_edge(clk);
    wait for HOLD;
  end procedure;

  procedure await_cycle(cycle : natural) is
  begin
    if current_cycle < cycle then
      wait for start_of(cycle) - now;
    end if;
  end procedure;

  procedure await_outputs is
    variable due : time := start_of(current_cycle + 1) - HOLD - SETUP;
  begin
    if due < now then
      due := due + PERIOD;
    end if;
    wait for due - now;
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
