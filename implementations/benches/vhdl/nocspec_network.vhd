-- A mesh of `nocspec_router`, the wrapper of a single router. What a link carries is the wrapper's
-- own affair, declared in its package `nocspec_link`. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use work.nocspec.all;
use work.nocspec_link.all;

entity nocspec_network is
  generic (CONFIG : config_t);
  port (clk, reset : in std_logic);
end entity;

architecture mesh of nocspec_network is
  type mesh_links_t is array (0 to CONFIG.x * CONFIG.y * CONFIG.z - 1) of links_t;
  signal sent : mesh_links_t;

  -- For each port, the way to its neighbour in node numbers, and the port that faces it (MESH-2).
  constant LAYER    : natural        := CONFIG.x * CONFIG.y;
  constant STEP     : integer_vector := (1, -1, CONFIG.x, -CONFIG.x, LAYER, -LAYER);
  constant OPPOSITE : integer_vector := (1, 0, 3, 2, 5, 4);
begin
  node : for n in sent'range generate
    constant X : natural := x_of(CONFIG, n);
    constant Y : natural := y_of(CONFIG, n);
    constant Z : natural := z_of(CONFIG, n);

    constant LINKED : boolean_vector :=
      (X < CONFIG.x - 1, X > 0, Y < CONFIG.y - 1, Y > 0, Z < CONFIG.z - 1, Z > 0);

    signal link_in : links_t := (others => NO_LINK);
  begin
    link : for p in LINKED'range generate
      inside : if LINKED(p) generate
        link_in(p) <= sent(n + STEP(p))(OPPOSITE(p));
      end generate;
    end generate;

    wrapper : entity work.nocspec_router
      generic map (CONFIG => CONFIG, NODE => n, X => X, Y => Y, Z => Z)
      port map (clk => clk, reset => reset, link_in => link_in, link_out => sent(n));
  end generate;
end architecture;
