library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.noc.all;
use work.nocspec.all;

entity nocspec_selector is
  generic (CONFIG : config_t);
  port (
    clk, reset, valid : in  std_logic;
    ready             : out std_logic;
    in_port, next_hop : in  port_code_t;
    flits             : in  word_t;
    occupancy         : in  words_t(0 to 5);
    closed            : in  std_logic_vector(0 to 5);
    choice            : out port_code_t
  );
end entity;

architecture wrapper of nocspec_selector is
  constant COUNT_BITS : positive := 11;  -- for the greatest depth and packet, 1,024
  constant CBR_CODE   : natural  := 2;

  signal counts : occupancies_t(open)(COUNT_BITS - 1 downto 0);
  signal asking : link_port_t;
  signal hop    : port_t;
  signal chosen : choice_t;
begin
  design : entity work.selector
    generic map (POLICY => policy_t'val(CONFIG.router - CBR_CODE), LAYERED => CONFIG.z > 1,
                 DEPTH => CONFIG.depth, COUNT_BITS => COUNT_BITS)
    port map (clk => clk, reset => reset, valid => valid, in_port => asking, next_hop => hop,
              flits => flits(COUNT_BITS - 1 downto 0), occupancy => counts, closed => closed,
              choice => chosen);

  asking <= to_integer(in_port);
  hop    <= to_integer(next_hop);

  each : for b in occupancy'range generate
    counts(b) <= resize(occupancy(b), COUNT_BITS);
  end generate;

  choice <= to_unsigned(chosen, 3);
  ready  <= '1';
end architecture;
