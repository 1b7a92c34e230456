-- Logs what happens inside one router. A wrapper makes a probe for the kinds of event that it will
-- report, and calls the procedures on the rising edge that ends the event's cycle. A flit is named
-- by its payload. See docs/benches.md.
library ieee;
use ieee.std_logic_1164.all;
use work.nocspec.all;
use work.nocspec_files.all;
use work.nocspec_timing.all;

package nocspec_probe is
  type kinds_t is array (STORE_EVENT to BLOCK_EVENT) of boolean;

  type probe_t is record
    node  : natural;
    kinds : kinds_t;
  end record;

  -- Call it for a constant: the kinds must be known before the first event.
  impure function new_probe(node : natural; stores, departs, frees, bids, blocks : boolean := false)
    return probe_t;

  procedure log_store(probe : probe_t; data : payload_t; in_port, in_buffer : natural);
  procedure log_depart(probe : probe_t; data : payload_t; out_port, vc : natural);
  procedure log_free(probe : probe_t; in_port, in_buffer : natural);
  procedure log_bid(probe : probe_t; data : payload_t; in_port, out_port : natural; won : std_logic);
  procedure log_block(probe : probe_t; data : payload_t; in_port : natural);
end package;

package body nocspec_probe is
  impure function new_probe(node : natural; stores, departs, frees, bids, blocks : boolean := false)
    return probe_t is
    constant KINDS : kinds_t := (stores, departs, frees, bids, blocks);
  begin
    for kind in KINDS'range loop
      if KINDS(kind) then
        announce(kind);
      end if;
    end loop;
    return (node, KINDS);
  end function;

  procedure log(probe : probe_t; kind : event_t; fields : words_t) is
  begin
    if probe.kinds(kind) and current_cycle >= 0 then
      write_event(kind, current_cycle, probe.node, fields);
    end if;
  end procedure;

  procedure log_store(probe : probe_t; data : payload_t; in_port, in_buffer : natural) is
  begin
    log(probe, STORE_EVENT, flit_fields(data) & to_word(in_port) & to_word(in_buffer));
  end procedure;

  procedure log_depart(probe : probe_t; data : payload_t; out_port, vc : natural) is
  begin
    log(probe, DEPART_EVENT, flit_fields(data) & to_word(out_port) & to_word(vc));
  end procedure;

  procedure log_free(probe : probe_t; in_port, in_buffer : natural) is
  begin
    log(probe, FREE_EVENT, (to_word(in_port), to_word(in_buffer)));
  end procedure;

  procedure log_bid(probe : probe_t; data : payload_t; in_port, out_port : natural; won : std_logic) is
  begin
    log(probe, BID_EVENT, flit_fields(data) & to_word(in_port) & to_word(out_port) & to_word(won));
  end procedure;

  procedure log_block(probe : probe_t; data : payload_t; in_port : natural) is
  begin
    log(probe, BLOCK_EVENT, (packet_of(data), to_word(in_port)));
  end procedure;
end package body;
