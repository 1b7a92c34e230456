-- Connects one router to the mesh bench, which makes a copy for each node and joins their links.
-- The manual's page "Benches" describes every port.
library ieee;
use ieee.std_logic_1164.all;
use work.example.all;

-- The wires that go one way between two neighbours, and what they read at the edge of the mesh.
package nocspec_link is
  type link_t is record
    valid, ready : std_logic;
    flit         : flit_t;
  end record;
  type links_t is array (0 to 5) of link_t;  -- E, W, N, S, U, D

  constant NO_LINK : link_t := (valid => '0', ready => '0', flit => (others => '0'));
end package;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.example.all;
use work.nocspec.all;
use work.nocspec_link.all;
use work.nocspec_probe.all;

entity nocspec_router is
  generic (CONFIG : config_t; NODE, X, Y, Z : natural);
  port (
    clk      : in  std_logic;
    reset    : in  std_logic;  -- active high
    link_in  : in  links_t;
    link_out : out links_t
  );
end entity;

architecture wrapper of nocspec_router is
  constant LOCAL : natural := 4;

  signal in_valid, in_ready, out_valid, out_ready, pop : ports_t;
  signal in_flit, out_flit                             : flits_t(ports_t'range);

  signal tail         : std_logic;
  signal data         : data_t;
  signal dst_x, dst_y : word_t;
begin
  -- ======== YOUR ROUTER: put it here, and fit the three parts below to its ports. ========
  router : entity work.example_router
    generic map (DEPTH => CONFIG.depth, X => X, Y => Y)
    port map (clk => clk, reset => reset, in_valid => in_valid, in_ready => in_ready,
              in_flit => in_flit, out_valid => out_valid, out_ready => out_ready,
              out_flit => out_flit, pop => pop);

  -- 1. Its links. What goes out on one comes in on the neighbour's opposite one.
  links : for p in 0 to 3 generate
    link_out(p)  <= (valid => out_valid(p), ready => in_ready(p), flit => out_flit(p));
    in_valid(p)  <= link_in(p).valid;
    out_ready(p) <= link_in(p).ready;
    in_flit(p)   <= link_in(p).flit;
  end generate;

  -- 2. Its local port. It must carry every bit of `data` to the destination.
  endpoint : entity work.nocspec_endpoint
    generic map (NODE => NODE, PAYLOAD_BITS => PAYLOAD_BITS)
    port map (
      clk          => clk,
      inject_valid => in_valid(LOCAL),
      inject_ready => in_ready(LOCAL),
      inject_tail  => tail,
      inject_dst_x => dst_x,
      inject_dst_y => dst_y,
      inject_data  => data,
      eject_valid  => out_valid(LOCAL),
      eject_ready  => out_ready(LOCAL),
      eject_data   => out_flit(LOCAL)(data_t'range)
    );

  in_flit(LOCAL) <= tail & std_logic_vector(dst_y(7 downto 0)) & std_logic_vector(dst_x(7 downto 0))
                    & data;

  -- 3. Its probes, which are optional: delete them to start with. Each kind shows more rules.
  probes : process (clk) is
    constant PROBE : probe_t :=
      new_probe(NODE, stores => true, departs => true, frees => true, blocks => true);
    constant CODE : integer_vector(ports_t'range) := (0, 1, 2, 3, 6);
    variable at_head : ports_t;  -- the next flit to come by each port is a head
  begin
    if rising_edge(clk) then
      -- This router fills a slot only from the cycle after it is left, so its stores come first.
      for p in ports_t'range loop
        if in_valid(p) and in_ready(p) then
          log_store(PROBE, in_flit(p)(data_t'range), CODE(p), CODE(p));
          at_head(p) := in_flit(p)(flit_t'high);
        elsif in_valid(p) = '1' and at_head(p) = '1' and p /= LOCAL then
          log_block(PROBE, in_flit(p)(data_t'range), CODE(p));
        end if;
      end loop;
      for p in ports_t'range loop
        if out_valid(p) and out_ready(p) then
          log_depart(PROBE, out_flit(p)(data_t'range), CODE(p), 0);
        end if;
      end loop;
      for p in ports_t'range loop
        if pop(p) then
          log_free(PROBE, CODE(p), CODE(p));
        end if;
      end loop;
      if reset then
        at_head := (others => '1');
      end if;
    end if;
  end process;
end architecture;
