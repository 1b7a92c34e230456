-- The source and the sink of one node. The source offers the node's packets flit by flit, and holds
-- each flit until `inject_ready`; the sink takes a flit in any cycle. See docs/benches.md.
--
-- Probes log on the clock edge. A flit's injection must come before its other events of that cycle
-- and its delivery after them, so these two are logged on either side of the edge.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;

entity nocspec_endpoint is
  generic (NODE : natural);
  port (
    clk : in std_logic;

    inject_valid                             : out std_logic := '0';
    inject_ready                             : in  std_logic;
    inject_head, inject_tail                 : out std_logic := '0';
    inject_flits, inject_dst                 : out word_t    := ZERO;
    inject_dst_x, inject_dst_y, inject_dst_z : out word_t    := ZERO;
    inject_flow, inject_seq                  : out word_t    := ZERO;
    inject_data                              : out payload_t := (others => '0');

    eject_valid : in std_logic;
    eject_data  : in payload_t
  );
end entity;

architecture bench of nocspec_endpoint is
  procedure require_known(name : string; value : std_logic) is
  begin
    if is_x(value) then
      end_unknown(name & " of node " & to_string(NODE) & " is unknown in cycle "
                  & to_string(current_cycle));
    end if;
  end procedure;
begin
  source : process is
    constant CONFIG : config_t := stimulus_config;

    procedure offer_flit(packet, flit, flits : natural) is
      variable taken : boolean := false;
    begin
      inject_head <= to_flag(flit = 0);
      inject_tail <= to_flag(flit = flits - 1);
      inject_data <= data_of(packet, flit);
      while not taken loop
        await_outputs(clk);
        require_known("inject_ready", inject_ready);
        taken := ?? inject_ready;
        if taken then
          write_event(INJECT_EVENT, current_cycle, NODE, (to_word(packet), to_word(flit)));
        end if;
        await_next_cycle(clk);
      end loop;
    end procedure;

    procedure offer_packet(packet, cycle, dst, flits : natural; flow, seq : word_t) is
    begin
      await_cycle(clk, cycle);
      inject_valid <= '1';
      inject_flits <= to_word(flits);
      inject_dst   <= to_word(dst);
      inject_dst_x <= to_word(x_of(CONFIG, dst));
      inject_dst_y <= to_word(y_of(CONFIG, dst));
      inject_dst_z <= to_word(z_of(CONFIG, dst));
      inject_flow  <= flow;
      inject_seq   <= seq;
      for flit in 0 to flits - 1 loop
        offer_flit(packet, flit, flits);
      end loop;
      inject_valid <= '0';
    end procedure;

    constant SRC_COLUMN : natural := 3;
  begin
    for row in 0 to record_count - 1 loop
      if number(row, SRC_COLUMN) = NODE then
        offer_packet(packet => number(row, 1), cycle => number(row, 2), dst => number(row, 4),
                     flits => number(row, 5), flow => field(row, 6), seq => field(row, 7));
      end if;
    end loop;
    wait;
  end process;

  sink : process is
    variable data : payload_t;
  begin
    await_cycle(clk, 0);
    await_outputs(clk);
    require_known("eject_valid", eject_valid);
    if eject_valid then
      data := eject_data;
      await_next_cycle(clk);
      write_event(DELIVER_EVENT, current_cycle - 1, NODE, flit_fields(data) & unsigned(data));
    end if;
  end process;
end architecture;
