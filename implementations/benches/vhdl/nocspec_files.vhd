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
    INJECT_EVENT, DELIVER_EVENT, STORE_EVENT, DEPART_EVENT, FREE_EVENT, BID_EVENT, BLOCK_EVENT
  );
  type status_t is (DONE, OUT_OF_BUDGET, UNKNOWN_VALUE);

  -- A bench calls this as it is elaborated, so the stimulus's parameters can be a design's generics.
  impure function open_files(subject : subject_t; stimulus, response : string) return config_t;
  impure function stimulus_config return config_t;

  -- Records count from 0. Column 0 is a record's code.
  impure function record_count return natural;
  impure function field(index, column : natural) return word_t;
  impure function number(index, column : natural) return natural;

  -- Puts a kind of event in the response's header, which is written with the first record.
  procedure announce(kind : event_t);

  -- A record with an unknown bit is written as it is, for the report to point to, and ends the run.
  procedure write_record(code : natural; fields : words_t);
  procedure write_event(kind : event_t; cycle, node : natural; fields : words_t);
  impure function deliveries return natural;

  -- Each writes the end record and ends the simulation.
  procedure end_run(status : status_t);
  procedure end_unknown(what : string);
end package;

package body nocspec_files is
  constant STIMULUS_MAGIC : word_t  := x"4e4f4353";
  constant RESPONSE_MAGIC : word_t  := x"4e4f4352";
  constant END_CODE       : word_t  := x"ffffffff";
  constant VERSION        : natural := 1;
  constant FIRST_EVENT    : natural := 16#80#;

  subtype row_t is words_t(0 to 7);

  type stimulus_t is protected
    procedure load(path : string; subject : natural);
    impure function config return config_t;
    impure function count return natural;
    impure function word_at(index, column : natural) return word_t;
  end protected;

  type stimulus_t is protected body
    type rows_t is array (natural range <>) of row_t;
    type rows_access_t is access rows_t;
    variable rows       : rows_access_t;
    variable parameters : config_t;

    procedure load(path : string; subject : natural) is
      file source     : text;
      variable opened : file_open_status;
      variable row    : row_t;

      procedure read_row is
        variable text_line : line;
        variable good      : boolean := not endfile(source);
      begin
        if good then
          readline(source, text_line);
        end if;
        for column in row'range loop
          if good then
            hread(text_line, row(column), good);
          end if;
        end loop;
        assert good
          report "nocspec: the stimulus is cut short, or is not in the hex form" severity failure;
        deallocate(text_line);
      end procedure;
    begin
      file_open(opened, source, path, read_mode);
      assert opened = open_ok report "nocspec: cannot read " & path severity failure;
      read_row;
      assert row(0) = STIMULUS_MAGIC and row(1) = VERSION
        report "nocspec: " & path & " is not a stimulus of version " & to_string(VERSION)
        severity failure;
      assert row(2) = subject
        report "nocspec: this bench is for subject " & to_string(subject) & ", the stimulus for "
        & to_string(to_integer(row(2)))
        severity failure;
      rows := new rows_t(0 to to_integer(row(3)) - 1);
      read_row;
      parameters.router  := to_integer(row(1));
      parameters.x       := to_integer(row(2));
      parameters.y       := to_integer(row(3));
      parameters.z       := to_integer(row(4));
      parameters.depth   := to_integer(row(5));
      parameters.vcs     := to_integer(row(6));
      parameters.routing := to_integer(row(7));
      read_row;
      parameters.transfer_cycles := to_integer(row(1));
      parameters.order_aware     := to_integer(row(2));
      parameters.budget          := to_integer(row(3));
      for index in rows'range loop
        read_row;
        rows(index) := row;
      end loop;
      read_row;
      assert row(0) = END_CODE and row(1) = rows'length
        report "nocspec: the stimulus has no matching end record" severity failure;
      file_close(source);
    end procedure;

    impure function config return config_t is
    begin
      return parameters;
    end function;

    impure function count return natural is
    begin
      return rows'length;
    end function;

    impure function word_at(index, column : natural) return word_t is
    begin
      return rows(index)(column);
    end function;
  end protected body;

  type response_t is protected
    procedure create(path : string; subject, count : natural);
    procedure add_kind(kind : event_t);
    procedure add(code : natural; fields : words_t);
    impure function delivered return natural;
    procedure close(status : status_t);
  end protected;

  type response_t is protected body
    file target             : text;
    variable header         : words_t(0 to 4);
    variable started        : boolean := false;
    variable records, flits : natural := 0;

    procedure write_row(words : words_t) is
      variable row       : string(1 to 9 * row_t'length) := (others => '0');
      variable text_line : line;
    begin
      for column in row_t'range loop
        if column < words'length then
          row(9 * column + 1 to 9 * column + 8) := to_hstring(words(words'low + column));
        end if;
        row(9 * column + 9) := ' ';
      end loop;
      write(text_line, row(1 to row'high - 1));
      writeline(target, text_line);
    end procedure;

    procedure write_after_header(words : words_t) is
    begin
      if not started then
        write_row(header);
        started := true;
      end if;
      write_row(words);
    end procedure;

    procedure create(path : string; subject, count : natural) is
      variable opened : file_open_status;
    begin
      file_open(opened, target, path, write_mode);
      assert opened = open_ok report "nocspec: cannot write " & path severity failure;
      header := (RESPONSE_MAGIC, to_word(VERSION), to_word(subject), to_word(count), ZERO);
    end procedure;

    procedure add_kind(kind : event_t) is
    begin
      header(4)(event_t'pos(kind)) := '1';
    end procedure;

    procedure add(code : natural; fields : words_t) is
    begin
      write_after_header(to_word(code) & fields);
      records := records + 1;
      if code = FIRST_EVENT + event_t'pos(DELIVER_EVENT) then
        flits := flits + 1;
      end if;
    end procedure;

    impure function delivered return natural is
    begin
      return flits;
    end function;

    procedure close(status : status_t) is
    begin
      write_after_header((END_CODE, to_word(records), to_word(status_t'pos(status))));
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
    the_response.create(response, CODE, the_stimulus.count);
    return the_stimulus.config;
  end function;

  impure function stimulus_config return config_t is
  begin
    return the_stimulus.config;
  end function;

  impure function record_count return natural is
  begin
    return the_stimulus.count;
  end function;

  impure function field(index, column : natural) return word_t is
  begin
    return the_stimulus.word_at(index, column);
  end function;

  impure function number(index, column : natural) return natural is
  begin
    return to_integer(field(index, column));
  end function;

  procedure announce(kind : event_t) is
  begin
    the_response.add_kind(kind);
  end procedure;

  procedure write_record(code : natural; fields : words_t) is
  begin
    the_response.add(code, fields);
    for column in fields'range loop
      if is_x(fields(column)) then
        end_run(UNKNOWN_VALUE);
      end if;
    end loop;
  end procedure;

  procedure write_event(kind : event_t; cycle, node : natural; fields : words_t) is
  begin
    write_record(FIRST_EVENT + event_t'pos(kind), words_t'(to_word(cycle), to_word(node)) & fields);
  end procedure;

  impure function deliveries return natural is
  begin
    return the_response.delivered;
  end function;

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
