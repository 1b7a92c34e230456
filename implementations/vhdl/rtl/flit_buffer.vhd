-- A queue of flits, in which one that has departed keeps its slot, and holds up the next, until
-- its transfer ends (FLEX-2).
library ieee;
use ieee.std_logic_1164.all;
use work.noc.all;

entity flit_buffer is
  generic (DEPTH, TRANSFER_CYCLES : positive);
  port (
    clk, reset : in std_logic;

    has_room : out std_logic;
    store    : in  std_logic;
    flit     : in  flit_t;

    ready  : out std_logic;
    front  : out flit_t;
    depart : in  std_logic;
    freed  : out std_logic
  );
end entity;

architecture rtl of flit_buffer is
  type slots_t is array (0 to DEPTH - 1) of flit_t;

  signal slots       : slots_t;
  signal first, back : natural range slots_t'range;
  signal queued      : natural range 0 to DEPTH;
  signal leaving     : std_logic;
begin
  timer : entity work.transfer_timer
    generic map (TRANSFER_CYCLES => TRANSFER_CYCLES)
    port map (clk => clk, reset => reset, start => depart, busy => leaving, ending => freed);

  has_room <= '1' when queued < DEPTH - 1 or (queued < DEPTH and leaving = '0') else '0';
  ready    <= not leaving when queued > 0 else '0';
  front    <= slots(first);

  process (clk) is
  begin
    if rising_edge(clk) then
      if reset then
        first  <= 0;
        back   <= 0;
        queued <= 0;
      else
        if store then
          slots(back) <= flit;
          back        <= past(back, DEPTH);
        end if;
        if depart then
          first <= past(first, DEPTH);
        end if;
        if store and not depart then
          queued <= queued + 1;
        elsif depart and not store then
          queued <= queued - 1;
        end if;
      end if;
    end if;
  end process;
end architecture;
