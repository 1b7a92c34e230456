library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.noc.all;
use work.nocspec.all;

entity nocspec_sorter is
  generic (CONFIG : config_t);
  port (
    clk, reset, valid : in  std_logic;
    ready             : out std_logic;
    occupancy         : in  words_t(0 to 5);
    sorted_buffer     : out port_codes_t(0 to 5);
    sorted_occupancy  : out words_t(0 to 5)
  );
end entity;

architecture wrapper of nocspec_sorter is
  constant COUNT_BITS : positive := 11;  -- for the greatest depth, 1,024

  signal given, sorted : occupancies_t(open)(COUNT_BITS - 1 downto 0);
  signal labels        : ports_t(0 to 5);
begin
  design : entity work.sorter
    generic map (COUNT_BITS => COUNT_BITS)
    port map (occupancy => given, sorted_buffer => labels, sorted_occupancy => sorted);

  each : for n in occupancy'range generate
    given(n)            <= resize(occupancy(n), COUNT_BITS);
    sorted_buffer(n)    <= to_unsigned(labels(n), 3);
    sorted_occupancy(n) <= resize(sorted(n), 32);
  end generate;

  ready <= '1';
end architecture;
