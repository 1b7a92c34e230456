-- Times a transfer (FLEX-2): one that starts in cycle t is busy until it ends, in cycle t + T.
library ieee;
use ieee.std_logic_1164.all;

entity transfer_timer is
  generic (TRANSFER_CYCLES : positive);
  port (
    clk, reset   : in  std_logic;
    start        : in  std_logic;
    busy, ending : out std_logic
  );
end entity;

architecture rtl of transfer_timer is
  signal remaining : natural range 0 to TRANSFER_CYCLES;
begin
  busy   <= '1' when remaining > 1 else '0';
  ending <= '1' when remaining = 1 else '0';

  process (clk) is
  begin
    if rising_edge(clk) then
      if reset then
        remaining <= 0;
      elsif start then
        remaining <= TRANSFER_CYCLES;
      elsif remaining > 0 then
        remaining <= remaining - 1;
      end if;
    end if;
  end process;
end architecture;
