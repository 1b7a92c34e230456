-- One conventional router with its endpoint and every probe. The bench builds the mesh.
library ieee;
use ieee.std_logic_1164.all;
use work.noc.all;

package nocspec_link is
  type link_t is record
    ask   : std_logic;
    flit  : flit_t;
    admit : std_logic;  -- answers the link that runs the other way
  end record;
  type links_t is array (0 to 5) of link_t;

  constant NO_LINK : link_t := ('0', ('0', '0', (0, 0, 0), (others => '0')), '0');
end package;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.noc.all;
use work.nocspec.all;
use work.nocspec_link.all;
use work.nocspec_probe.all;

entity nocspec_router is
  generic (CONFIG : config_t; NODE, X, Y, Z : natural);
  port (clk, reset : in std_logic; link_in : in links_t; link_out : out links_t);
end entity;

architecture wrapper of nocspec_router is
  constant PROBE : probe_t :=
    new_probe(NODE, stores => true, departs => true, frees => true, bids => true, blocks => true);

  signal in_ask, in_admit, out_ask : port_set_t;
  signal out_admit                 : buffer_set_t;
  signal in_flit, out_flit         : flits_t;
  signal eject_valid, eject_ready  : std_logic;
  signal eject_flit                : flit_t;
  signal activity                  : activity_t;
  signal dst_x, dst_y, dst_z       : word_t;
begin
  router : entity work.conventional_router
    generic map (X => X, Y => Y, Z => Z, DEPTH => CONFIG.depth,
                 TRANSFER_CYCLES => CONFIG.transfer_cycles)
    port map (clk => clk, reset => reset, in_ask => in_ask, in_flit => in_flit, in_admit => in_admit,
              out_ask => out_ask, out_flit => out_flit, out_admit => out_admit,
              eject_valid => eject_valid, eject_ready => eject_ready, eject_flit => eject_flit,
              activity => activity);

  links : for p in link_port_t generate
    link_out(p)  <= (ask => out_ask(p), flit => out_flit(p), admit => in_admit(p));
    in_ask(p)    <= link_in(p).ask;
    in_flit(p)   <= link_in(p).flit;
    out_admit(p) <= link_in(p).admit;
  end generate;

  endpoint : entity work.nocspec_endpoint
    generic map (NODE => NODE)
    port map (clk => clk, inject_valid => in_ask(LOCAL), inject_ready => in_admit(LOCAL),
              inject_head => in_flit(LOCAL).head, inject_tail => in_flit(LOCAL).tail,
              inject_dst_x => dst_x, inject_dst_y => dst_y, inject_dst_z => dst_z,
              inject_data => in_flit(LOCAL).data, eject_valid => eject_valid,
              eject_ready => eject_ready, eject_data => eject_flit.data);

  in_flit(LOCAL).dst <= (to_integer(dst_x), to_integer(dst_y), to_integer(dst_z));

  -- In the order of a cycle's phases (FLEX-1).
  process (clk) is
  begin
    if rising_edge(clk) then
      for b in port_t loop
        if activity.freed(b) then
          log_free(PROBE, b, b);
        end if;
      end loop;
      for o in port_t loop
        for b in port_t loop
          if activity.bids(o)(b) then
            log_bid(PROBE, activity.fronts(b).data, b, o, to_flag(activity.served(o) = b));
          end if;
        end loop;
        if out_ask(o) = '1' and (o = LOCAL or out_admit(o) = '1') then
          log_depart(PROBE, out_flit(o).data, o, 0);
        end if;
      end loop;
      for p in port_t loop
        if in_admit(p) then
          log_store(PROBE, in_flit(p).data, p, p);
        elsif in_ask(p) = '1' and in_flit(p).head = '1' and p /= LOCAL then
          log_block(PROBE, in_flit(p).data, p);
        end if;
      end loop;
    end if;
  end process;
end architecture;
