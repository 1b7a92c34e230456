-- A behavioural out-of-order meter. It answers a cycle late, as a pipelined design would.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;

entity nocspec_ood is
  generic (CONFIG : config_t);
  port (
    clk, reset, clear, arrive : in  std_logic;
    ready                     : out std_logic;
    seq                       : in  word_t;
    expected, occupancy, peak : out word_t;
    duplicate                 : out std_logic
  );
end entity;

architecture behavioural of nocspec_ood is
  constant LONGEST_FLOW : positive := 65536;
begin
  process (clk) is
    variable arrived                             : boolean_vector(0 to LONGEST_FLOW);
    variable number, awaited, buffered, greatest : natural;
  begin
    if rising_edge(clk) then
      ready <= (clear or arrive) and not ready and not reset;
      if clear and not ready then
        arrived  := (others => false);
        awaited  := 0;
        buffered := 0;
        greatest := 0;
      elsif arrive and not ready then
        number    := to_integer(seq);
        expected  <= to_word(awaited);
        duplicate <= to_flag(arrived(number));
        if not arrived(number) then
          arrived(number) := true;
          buffered        := buffered + 1;
        end if;
        while arrived(awaited) loop
          awaited  := awaited + 1;
          buffered := buffered - 1;
        end loop;
        greatest  := maximum(greatest, buffered);
        occupancy <= to_word(buffered);
        peak      <= to_word(greatest);
      end if;
    end if;
  end process;
end architecture;
