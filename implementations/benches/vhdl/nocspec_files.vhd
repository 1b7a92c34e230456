-- Reads the stimulus and writes the response, both in the hex form. See docs/protocol.md.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;
use work.nocspec.all;

package nocspec_files is
  -- Each of these is in the order of the protocol's codes. Subjects count from 1, the others from 0.
  type subject_t is (
    OOD_SUBJECT, REORDER_SUBJECT, ALLOCATOR_SUBJECT, ROUTING_SUBJECT, SELECTOR_SUBJECT,
    SORTER_SUBJECT, MESH_SUBJECT
  );
  type event_t is (
    INJECT_EVENT, DELIVER_EVENT, STORE_EVENT, DEPART_EVENT, FREE_EVENT, BID_EVENT, BLOCK_EVENT,
    OFFER_EVENT
  );
  type status_t is (DONE, OUT_OF_BUDGET, UNKNOWN_VALUE);

  constant UPPER_CODE : natural := 16#7f#;

  -- A bench calls this as it is elaborated, so the stimulus's parameters can be a design's generics.
  impure function open_files(subject : subject_t; stimulus, response : string) return config_t;
  impure function stimulus_config return config_t;
  impure function stimulus_version return positive;
  impure function record_count return natural;

  -- Rows are the lines after the third, from 0; under protocol 1 they are the records. Column 0 is a
  -- row's code. A word whose top bit is set is a negative number.
  impure function row_count return natural;
  impure function field(index, column : natural) return word_t;
  impure function number(index, column : natural) return integer;

  -- Puts a kind of event in the response's header, which is written with the first record.
  procedure announce(kind : event_t);

  -- A record with an unknown bit is written as it is, for the report to point to, and ends the run.
  procedure write_record(code : natural; fields : words_t);
  procedure write_event(kind : event_t; cycle, node : natural; fields : words_t);
  procedure write_numbers(kind : event_t; cycle, node : natural; fields : integer_vector);
  impure function count_of(kind : event_t) return natural;

  -- The runner takes a response that grows for a sign of life, so an idle stretch adds a blank line.
  procedure show_progress;

  -- Each writes the end record and ends the simulation.
  procedure end_run(status : status_t);
  procedure end_unknown(what : string);
end package;

package body nocspec_files is
  constant STIMULUS_MAGIC : integer := 16#4e4f4353#;
  constant RESPONSE_MAGIC : integer := 16#4e4f4352#;
  constant END_CODE       : integer := -1;
  constant FIRST_EVENT    : natural := 16#80#;
  constant DIGITS         : string  := "0123456789abcdef";

  subtype row_t is integer_vector(0 to 7);

  function digit_of(letter : character) return integer is
  begin
    case letter is
      when '0' to '9' => return character'pos(letter) - character'pos('0');
      when 'a' to 'f' => return character'pos(letter) - character'pos('a') + 10;
      when 'A' to 'F' => return character'pos(letter) - character'pos('A') + 10;
      when others     => return -1;
    end case;
  end function;

  procedure read_row(file source : text; row : out row_t) is
    variable text_line           : line;
    variable words, digit, value : integer := 0;
    variable in_word             : boolean := false;
  begin
    if not endfile(source) then
      readline(source, text_line);
      for at in text_line'range loop
        digit := digit_of(text_line(at));
        if digit >= 0 then
          if not in_word then
            words := words + 1;
            value := 0;
          end if;
          exit when words > row'length;
          value          := ((value + 2 ** 27) mod 2 ** 28 - 2 ** 27) * 16 + digit;
          row(words - 1) := value;
        end if;
        in_word := digit >= 0;
      end loop;
      deallocate(text_line);
    end if;
    assert words = row'length
      report "nocspec: the stimulus is cut short, or is not in the hex form" severity failure;
  end procedure;

  type stimulus_t is protected
    procedure load(path : string; subject : natural);
    impure function config return config_t;
    impure function header(column : natural) return integer;
    impure function length return natural;
    impure function word_at(index, column : natural) return integer;
  end protected;

  type stimulus_t is protected body
    type rows_t is array (natural range <>) of row_t;
    type rows_access_t is access rows_t;
    variable rows       : rows_access_t := new rows_t(0 to 255);
    variable used       : natural       := 0;
    variable first      : row_t;
    variable parameters : config_t;

    procedure append(row : row_t) is
      variable larger : rows_access_t;
    begin
      if used = rows'length then
        larger                := new rows_t(0 to 2 * used - 1);
        larger(0 to used - 1) := rows.all;
        deallocate(rows);
        rows := larger;
      end if;
      rows(used) := row;
      used       := used + 1;
    end procedure;

    procedure load(path : string; subject : natural) is
      constant NEWEST : positive := 1 + boolean'pos(subject = subject_t'pos(MESH_SUBJECT) + 1);

      file source           : text;
      variable opened       : file_open_status;
      variable network, row : row_t;
    begin
      file_open(opened, source, path, read_mode);
      assert opened = open_ok report "nocspec: cannot read " & path severity failure;
      read_row(source, first);
      assert first(0) = STIMULUS_MAGIC and first(1) >= 1 and first(1) <= NEWEST
        report "nocspec: " & path & " is not a stimulus of a version up to " & to_string(NEWEST)
        severity failure;
      assert first(2) = subject
        report "nocspec: this bench is for subject " & to_string(subject) & ", the stimulus for "
        & to_string(first(2))
        severity failure;
      read_row(source, network);
      read_row(source, row);
      parameters := (
        router => network(1), x => network(2), y => network(3), z => network(4), depth => network(5),
        vcs => network(6), routing => network(7), transfer_cycles => row(1), order_aware => row(2),
        budget => row(3));
      loop
        read_row(source, row);
        exit when row(0) = END_CODE;
        append(row);
      end loop;
      assert row(1) = first(3) and (first(1) = 2 or used = first(3))
        report "nocspec: the stimulus has no matching end record" severity failure;
      file_close(source);
    end procedure;

    impure function config return config_t is
    begin
      return parameters;
    end function;

    impure function header(column : natural) return integer is
    begin
      return first(column);
    end function;

    impure function length return natural is
    begin
      return used;
    end function;

    impure function word_at(index, column : natural) return integer is
    begin
      return rows(index)(column);
    end function;
  end protected body;

  -- A line of the response, without leading zeros.
  function line_of(words : integer_vector) return string is
    variable letters : string(1 to 9 * row_t'length);
    variable start   : positive := letters'high;
    variable rest    : integer;
  begin
    letters(start) := LF;
    for column in row_t'reverse_range loop
      rest := words(words'low + column) when column < words'length else 0;
      for n in 1 to 8 loop
        start          := start - 1;
        letters(start) := DIGITS(rest mod 16 + 1);
        rest           := (rest - rest mod 16) / 16;
        exit when rest = 0;
      end loop;
      exit when column = 0;
      start          := start - 1;
      letters(start) := ' ';
    end loop;
    return letters(start to letters'high);
  end function;

  type response_t is protected
    procedure create(path : string; version, subject, count : natural);
    procedure add_kind(kind : event_t);
    procedure add(code : integer; text_line : string);
    impure function tally(kind : event_t) return natural;
    procedure send;
    procedure close(status : status_t);
  end protected;

  type response_t is protected body
    type counts_t is array (event_t) of natural;

    file target            : text;
    variable header        : integer_vector(0 to 4);
    variable started       : boolean  := false;
    variable records, sent : natural  := 0;
    variable counts        : counts_t := (others => 0);

    procedure put(text_line : string) is
    begin
      if not started then
        write(target, line_of(header));
        started := true;
      end if;
      write(target, text_line);
    end procedure;

    procedure create(path : string; version, subject, count : natural) is
      variable opened : file_open_status;
    begin
      file_open(opened, target, path, write_mode);
      assert opened = open_ok report "nocspec: cannot write " & path severity failure;
      header := (RESPONSE_MAGIC, version, subject, count, 0);
    end procedure;

    procedure add_kind(kind : event_t) is
      constant MEMBER : positive := 2 ** event_t'pos(kind);
    begin
      if header(4) / MEMBER mod 2 = 0 then
        header(4) := header(4) + MEMBER;
      end if;
    end procedure;

    procedure add(code : integer; text_line : string) is
    begin
      put(text_line);
      records := records + boolean'pos(code /= UPPER_CODE);
      if code >= FIRST_EVENT then
        counts(event_t'val(code - FIRST_EVENT)) := counts(event_t'val(code - FIRST_EVENT)) + 1;
      end if;
    end procedure;

    impure function tally(kind : event_t) return natural is
    begin
      return counts(kind);
    end function;

    procedure send is
    begin
      if sent = records then
        put((1 => LF));
      end if;
      sent := records;
      flush(target);
    end procedure;

    procedure close(status : status_t) is
    begin
      put(line_of((END_CODE, records, status_t'pos(status))));
      file_close(target);
    end procedure;
  end protected body;

  shared variable the_stimulus : stimulus_t;
  shared variable the_response : response_t;

  impure function open_files(subject : subject_t; stimulus, response : string) return config_t is
    constant CODE : natural := subject_t'pos(subject) + 1;
  begin
    assert stimulus /= "" and response /= ""
      report "nocspec: set the generics STIMULUS and RESPONSE to two files" severity failure;
    the_stimulus.load(stimulus, CODE);
    the_response.create(response, stimulus_version, CODE, record_count);
    return the_stimulus.config;
  end function;

  impure function stimulus_config return config_t is
  begin
    return the_stimulus.config;
  end function;

  impure function stimulus_version return positive is
  begin
    return the_stimulus.header(1);
  end function;

  impure function record_count return natural is
  begin
    return the_stimulus.header(3);
  end function;

  impure function row_count return natural is
  begin
    return the_stimulus.length;
  end function;

  impure function field(index, column : natural) return word_t is
  begin
    return to_bits(number(index, column));
  end function;

  impure function number(index, column : natural) return integer is
  begin
    return the_stimulus.word_at(index, column);
  end function;

  procedure announce(kind : event_t) is
  begin
    the_response.add_kind(kind);
  end procedure;

  procedure write_record(code : natural; fields : words_t) is
    variable words   : words_t(row_t'range)          := (others => ZERO);
    variable letters : string(1 to 9 * row_t'length) := (others => ' ');
    variable unknown : boolean                       := false;
  begin
    words(0 to fields'length) := to_word(code) & fields;
    for column in words'range loop
      letters(9 * column + 1 to 9 * column + 8) := to_hstring(words(column));
      unknown                                   := unknown or is_x(words(column));
    end loop;
    letters(letters'high) := LF;
    the_response.add(code, letters);
    if unknown then
      end_run(UNKNOWN_VALUE);
    end if;
  end procedure;

  procedure write_event(kind : event_t; cycle, node : natural; fields : words_t) is
  begin
    write_record(FIRST_EVENT + event_t'pos(kind), words_t'(to_word(cycle), to_word(node)) & fields);
  end procedure;

  procedure write_numbers(kind : event_t; cycle, node : natural; fields : integer_vector) is
    constant CODE : natural := FIRST_EVENT + event_t'pos(kind);
  begin
    the_response.add(CODE, line_of(integer_vector'(CODE, cycle, node) & fields));
  end procedure;

  impure function count_of(kind : event_t) return natural is
  begin
    return the_response.tally(kind);
  end function;

  procedure show_progress is
  begin
    the_response.send;
  end procedure;

  procedure end_run(status : status_t) is
  begin
    the_response.close(status);
    std.env.finish;
  end procedure;

  procedure end_unknown(what : string) is
  begin
    write(output, "nocspec: " & what & LF);
    end_run(UNKNOWN_VALUE);
  end procedure;
end package body;
