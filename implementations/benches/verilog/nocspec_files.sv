// The `nocspec` of a block's bench: clock, reset, the stimulus's records and the response.
// Each bench has one instance of that name, so any module below it can write `nocspec.routing`.
`timescale 1ns / 1ns

`ifndef NOCSPEC_RECORDS
`define NOCSPEC_RECORDS 131072
`endif

module nocspec_files #(
    parameter SUBJECT = 0
) (
    output reg  clk = 0,
    output wire reset
);
  localparam NEWEST_VERSION = 1;

  `include "nocspec_common.svh"

  assign reset = cycle < 0;

  reg [255:0] records[0:`NOCSPEC_RECORDS];

  task read_records;
    if (count > `NOCSPEC_RECORDS) refuse($sformatf("build with NOCSPEC_RECORDS=%0d or more", count));
    for (int row = 0; row < count; row++) begin
      read_line;
      records[row] = {w0, w1, w2, w3, w4, w5, w6, w7};
    end
    records[count] = {END, 224'b0};
  endtask

  // Column 0 is the record's code. The end record has index `count`.
  function automatic [31:0] field(input integer index, input integer column);
    field = records[index][32*(7-column)+:32];
  endfunction

  function automatic [31:0] packet_of(input [31:0] data);
    packet_of = serial_of(data) >> 10;
  endfunction

  function automatic [31:0] flit_of(input [31:0] data);
    flit_of = serial_of(data) & 1023;
  endfunction

  // A record with an x or z in it is written as it is, so that the report can point to it.
  task automatic write(input [31:0] code, a, b, c, d, e, f, g);
    $fwrite(response, "%h %h %h %h %h %h %h %h\n", code, a, b, c, d, e, f, g);
    written = written + 1;
    if (^{a, b, c, d, e, f, g} === 1'bx) stop(UNKNOWN);
  endtask

  // Benches act on clock edges, so between edges nothing can race the header or the end record.
  initial forever begin
    @(negedge clk) #1;
    if (cycle == 0) write_header;
    if (stopping) write_end;
  end
endmodule
