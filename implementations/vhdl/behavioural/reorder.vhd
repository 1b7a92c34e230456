-- A behavioural buffer of one VC, which sorts by the loop of REORDER-2.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.nocspec.all;

entity nocspec_reorder is
  generic (CONFIG : config_t);
  port (
    clk, reset, push, pop : in  std_logic;
    ready                 : out std_logic;
    head, tail            : in  std_logic;
    flits, flow, seq      : in  word_t;
    data                  : in  payload_t;
    popped                : out payload_t
  );
end entity;

architecture behavioural of nocspec_reorder is
  constant ORDER_AWARE : boolean := CONFIG.order_aware mod 2 = 1;

  -- A packet's flits enter one after another, so they stay together in `history`, and sorting
  -- moves only this record.
  type packet_t is record
    flow, seq   : word_t;
    front, left : natural;  -- its front flit's place in `history`; its flits that have yet to leave
  end record;
  type packets_t is array (natural range <>) of packet_t;
  type payloads_t is array (natural range <>) of payload_t;
  type payloads_access_t is access payloads_t;
begin
  ready <= '1';

  process (clk) is
    variable queue          : packets_t(0 to CONFIG.depth - 1);
    variable count, entered : natural           := 0;
    variable history        : payloads_access_t := new payloads_t(0 to 0);

    -- Sorted packets leave in another order than they came, so no slot is used twice.
    procedure remember(payload : payload_t) is
      variable older : payloads_access_t := history;
    begin
      if entered = history'high then
        history := new payloads_t(0 to 2 * older'length - 1);
        history(older'range) := older.all;
        deallocate(older);
      end if;
      history(entered) := payload;
      entered          := entered + 1;
    end procedure;

    procedure sort_in(last : natural) is
      variable other : packet_t;
    begin
      for place in 1 to last - 1 loop
        other := queue(place);
        if other.flow = queue(last).flow and other.seq > queue(last).seq then
          queue(place) := queue(last);
          queue(last)  := other;
        end if;
      end loop;
    end procedure;
  begin
    if rising_edge(clk) then
      if push then
        if head then
          queue(count) := (flow, seq, entered, to_integer(flits));
          count        := count + 1;
        end if;
        remember(data);
        if ORDER_AWARE and tail = '1' then
          sort_in(count - 1);
        end if;
      elsif pop then
        queue(0).front := queue(0).front + 1;
        queue(0).left  := queue(0).left - 1;
        if queue(0).left = 0 then
          count                 := count - 1;
          queue(0 to count - 1) := queue(1 to count);
        end if;
      end if;
      popped <= history(queue(0).front);
    end if;
  end process;
end architecture;
