-- A stand-in for your design: a small 2D wormhole router with XY routing, one FIFO at each input
-- and valid/ready links. It obeys the rules for `cbr`, with a timing of its own, and keeps the
-- four promises that nocspec.json makes for it.
--
-- Its ports are E, W, N, S and the local one, from 0. A flit is tail & y & x & payload.
library ieee;
use ieee.std_logic_1164.all;

package example is
  -- If they are not 32, declare "payloadBits" in nocspec.json too.
  constant PAYLOAD_BITS : positive := 32;

  subtype data_t is std_logic_vector(PAYLOAD_BITS - 1 downto 0);
  subtype flit_t is std_logic_vector(1 + 8 + 8 + PAYLOAD_BITS - 1 downto 0);
  subtype ports_t is std_logic_vector(0 to 4);
  type flits_t is array (natural range <>) of flit_t;
end package;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.example.all;

entity example_router is
  generic (DEPTH : positive; X, Y : natural);
  port (
    clk, reset : in  std_logic;
    in_valid   : in  ports_t;
    in_ready   : out ports_t;
    in_flit    : in  flits_t(ports_t'range);
    out_valid  : out ports_t;
    out_ready  : in  ports_t;
    out_flit   : out flits_t(ports_t'range);
    pop        : out ports_t  -- for the probe: a flit leaves this input's FIFO
  );
end entity;

architecture rtl of example_router is
  subtype index_t is natural range ports_t'range;
  type indices_t is array (index_t) of index_t;

  signal front  : flits_t(index_t);
  signal filled : ports_t;
  signal wants  : indices_t;  -- by input: the output of its front flit
  signal source : indices_t;  -- by output: the input that it is connected to
begin
  inputs : for i in index_t generate
    signal fifo       : flits_t(0 to DEPTH - 1) := (others => (others => '0'));
    signal first      : natural range fifo'range;
    signal count      : natural range 0 to DEPTH;
    signal to_x, to_y : natural range 0 to 255;
    signal push       : std_logic;
  begin
    front(i)    <= fifo(first);
    to_x        <= to_integer(unsigned(front(i)(PAYLOAD_BITS + 7 downto PAYLOAD_BITS)));
    to_y        <= to_integer(unsigned(front(i)(PAYLOAD_BITS + 15 downto PAYLOAD_BITS + 8)));
    wants(i)    <= 0 when to_x > X else 1 when to_x < X else
                   2 when to_y > Y else 3 when to_y < Y else 4;
    filled(i)   <= '1' when count > 0 else '0';
    in_ready(i) <= '1' when count < DEPTH else '0';
    push        <= in_valid(i) and in_ready(i);
    pop(i)      <= filled(i) and out_ready(wants(i)) when source(wants(i)) = i else '0';

    process (clk) is
    begin
      if rising_edge(clk) then
        if push then
          fifo((first + count) mod DEPTH) <= in_flit(i);
        end if;
        if pop(i) then
          first <= (first + 1) mod DEPTH;
        end if;
        if push xor pop(i) then
          count <= count + 1 when push else count - 1;
        end if;
        if reset then
          first <= 0;
          count <= 0;
        end if;
      end if;
    end process;
  end generate;

  outputs : for o in index_t generate
    signal last   : index_t;    -- the input served last
    signal locked : std_logic;  -- from the offer of a head until its tail is taken
  begin
    process (all) is
    begin
      source(o) <= last;
      for k in 5 downto 1 loop
        if locked = '0' and filled((last + k) mod 5) = '1' and wants((last + k) mod 5) = o then
          source(o) <= (last + k) mod 5;
        end if;
      end loop;
    end process;

    out_valid(o) <= filled(source(o)) when wants(source(o)) = o else '0';
    out_flit(o)  <= front(source(o));

    process (clk) is
    begin
      if rising_edge(clk) then
        if reset then
          last   <= 0;
          locked <= '0';
        elsif out_valid(o) then
          last   <= source(o);
          locked <= not (out_ready(o) and out_flit(o)(flit_t'high));
        end if;
      end if;
    end process;
  end generate;
end architecture;
