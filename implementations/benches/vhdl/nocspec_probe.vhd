-- Logs what happens inside one router. A wrapper makes a probe for the kinds of event that it will
-- report, and calls the procedures on the rising edge that ends the event's cycle. A flit is named
-- by its payload or, if `named`, as packet & flit. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_keys.all;
use work.nocspec_timing.all;
use work.nocspec_traffic.all;

package nocspec_probe is
  type kinds_t is array (STORE_EVENT to BLOCK_EVENT) of boolean;

  type probe_t is record
    node  : natural;
    kinds : kinds_t;
    named : boolean;
  end record;

  -- Call it for a constant: the kinds must be known before the first event.
  impure function new_probe(node : natural;
                            stores, departs, frees, bids, blocks, named : boolean := false)
    return probe_t;

  procedure log_store(probe : probe_t; data : std_logic_vector; in_port, in_buffer : natural);
  procedure log_depart(probe : probe_t; data : std_logic_vector; out_port, vc : natural);
  procedure log_free(probe : probe_t; in_port, in_buffer : natural);
  procedure log_bid(probe : probe_t; data : std_logic_vector; in_port, out_port : natural;
                    won : std_logic);
  procedure log_discarded_bid(probe : probe_t; data : std_logic_vector; in_port, out_port : natural);
  procedure log_block(probe : probe_t; data : std_logic_vector; in_port : natural);
end package;

package body nocspec_probe is
  impure function new_probe(node : natural;
                            stores, departs, frees, bids, blocks, named : boolean := false)
    return probe_t is
    constant KINDS : kinds_t := (stores, departs, frees, bids, blocks);
  begin
    for kind in KINDS'range loop
      if KINDS(kind) then
        announce(kind);
        if kind /= FREE_EVENT and not named then
          traffic.need_names(for_probes => true);
        end if;
      end if;
    end loop;
    return (node, KINDS, named);
  end function;

  procedure log(probe : probe_t; kind : event_t; data : std_logic_vector; fields : integer_vector) is
  begin
    if probe.kinds(kind) and not in_reset then
      write_numbers(kind, current_cycle, probe.node,
                    name_or_end(kind, current_cycle, probe.node, data, probe.named) & fields);
    end if;
  end procedure;

  procedure log_store(probe : probe_t; data : std_logic_vector; in_port, in_buffer : natural) is
  begin
    log(probe, STORE_EVENT, data, (in_port, in_buffer));
  end procedure;

  procedure log_depart(probe : probe_t; data : std_logic_vector; out_port, vc : natural) is
  begin
    log(probe, DEPART_EVENT, data, (out_port, vc));
  end procedure;

  procedure log_free(probe : probe_t; in_port, in_buffer : natural) is
  begin
    if probe.kinds(FREE_EVENT) and not in_reset then
      write_numbers(FREE_EVENT, current_cycle, probe.node, (in_port, in_buffer));
    end if;
  end procedure;

  procedure log_bid(probe : probe_t; data : std_logic_vector; in_port, out_port : natural;
                    won : std_logic) is
  begin
    if is_x(won) and probe.kinds(BID_EVENT) and not in_reset then
      write_event(BID_EVENT, current_cycle, probe.node, words_t'(0 to 3 => ZERO) & to_word(won));
    end if;
    log(probe, BID_EVENT, data, (in_port, out_port, low_bits((0 => won))));
  end procedure;

  procedure log_discarded_bid(probe : probe_t; data : std_logic_vector; in_port, out_port : natural) is
  begin
    log(probe, BID_EVENT, data, (in_port, out_port, 2));
  end procedure;

  procedure log_block(probe : probe_t; data : std_logic_vector; in_port : natural) is
    variable name : integer_vector(0 to 1);
  begin
    if probe.kinds(BLOCK_EVENT) and not in_reset then
      name := name_or_end(BLOCK_EVENT, current_cycle, probe.node, data, probe.named);
      write_numbers(BLOCK_EVENT, current_cycle, probe.node, (name(0), in_port));
    end if;
  end procedure;
end package body;
