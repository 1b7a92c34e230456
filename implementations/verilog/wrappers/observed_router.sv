`ifndef OBSERVED_ROUTER_SV
`define OBSERVED_ROUTER_SV
`include "noc.vh"

// Only the VC routers are built with NOCSPEC_VCS.
`ifdef NOCSPEC_VCS
`define NOCSPEC_LINK_BITS (2 * `NOCSPEC_VCS + `FLIT_BITS)
`else
`define NOCSPEC_LINK_BITS (2 + `FLIT_BITS)
`endif

`define FLIT_BITS (`HEADER_BITS + 32)
`define PAYLOAD `HEADER_BITS +: 32

// An event is {kind, payload, port, number, won}; the number is a buffer, a VC or an output.
`define EVENT_BITS (3 + 32 + 3 + 4 + 1)
`define MOST_EVENTS 70  // in a cycle: 49 bids, and 7 each of stores, departures and frees
`define STORE 0
`define DEPART 1
`define FREE 2
`define BID 3
`define BLOCK 4

// Appends to an observed router's outputs `events` and `event_count`.
`define LIST(kind, payload, port, number, won) \
  begin \
    events[`EVENT_BITS*event_count+:`EVENT_BITS] = \
        {3'(kind), 32'(payload), 3'(port), 4'(number), 1'(won)}; \
    event_count = event_count + 1; \
  end

// The position of the lowest bit that is set.
`define LOWEST(set) $clog2((set) & -(set))

// A router that lists each cycle's events, on the falling edge. Verilator compiles a hierarchical
// block once and not once for each node, but no name can reach into it or out of it: hence the list.
module observed_router (
    input wire clk,
    input wire reset,

    input wire [           2:0] policy,
    input wire [           1:0] routing,
    input wire [           1:0] order_aware,
    input wire                  three_d,
    input wire [           7:0] transfer_cycles,
    input wire [`NODE_BITS-1:0] here,

    input  wire [6*`NOCSPEC_LINK_BITS-1:0] link_in,
    output wire [6*`NOCSPEC_LINK_BITS-1:0] link_out,

    input  wire                  inject_valid,
    output wire                  inject_ready,
    input  wire [`FLIT_BITS-1:0] inject_flit,
    output wire                  eject_valid,
    input  wire                  eject_ready,
    output wire [`FLIT_BITS-1:0] eject_flit,

    output reg [`MOST_EVENTS*`EVENT_BITS-1:0] events,
    output reg [                        31:0] event_count
);
  /* verilator hier_block */
`ifdef NOCSPEC_VCS
  `include "observe_vc_router.svh"
`else
  `include "observe_flexible_router.svh"
`endif
endmodule
`endif
