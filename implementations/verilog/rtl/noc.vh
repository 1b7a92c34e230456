// The codes of the specification, and the layout of a flit.
`ifndef NOC_VH
`define NOC_VH

// Ports, and the buffers named after them (MESH-2).
`define PORT_E 3'd0
`define PORT_W 3'd1
`define PORT_N 3'd2
`define PORT_S 3'd3
`define PORT_U 3'd4
`define PORT_D 3'd5
`define PORT_L 3'd6

`define XY 2'd0
`define DYXY 2'd1
`define FOOTPRINT 2'd2

`define CBR 3'd2
`define RRFBR 3'd3
`define MFFBR 3'd4
`define MFFBR_YZ 3'd5
`define IPFBR 3'd6
`define FPFBR 3'd7

// Bits of a number from 0 to n - 1, and of one from 0 to n.
`define INDEX_BITS(n) ((n) > 1 ? $clog2(n) : 1)
`define COUNT_BITS(n) $clog2((n) + 1)

// These three can be set when compiling.
`ifndef COORD_BITS
`define COORD_BITS 4
`endif
`ifndef FLOW_BITS
`define FLOW_BITS 16
`endif
`ifndef SEQ_BITS
`define SEQ_BITS 16
`endif

// Whether sequence number a is earlier than b. Define SEQ_WRAPS if 0 follows the highest (END-7).
`ifdef SEQ_WRAPS
`define EARLIER(a, b) ((b) - (a) - 1'b1 < {`SEQ_BITS{1'b1}} >> 1)
`else
`define EARLIER(a, b) ((a) < (b))
`endif

`define FLITS_BITS 11
`define NODE_BITS (3 * `COORD_BITS)  // {z, y, x}
`define ORDER_BITS (`FLOW_BITS + `SEQ_BITS)  // {flow, seq}

// Every flit is {payload, order, dst, flits, tail, head}. Select a field as flit[`DST].
`define HEAD 0
`define TAIL 1
`define FLITS 2 +: `FLITS_BITS
`define DST 2 + `FLITS_BITS +: `NODE_BITS
`define ORDER 2 + `FLITS_BITS + `NODE_BITS +: `ORDER_BITS
`define SEQ 2 + `FLITS_BITS + `NODE_BITS +: `SEQ_BITS
`define FLOW 2 + `FLITS_BITS + `NODE_BITS + `SEQ_BITS +: `FLOW_BITS
`define HEADER_BITS (2 + `FLITS_BITS + `NODE_BITS + `ORDER_BITS)

// What routing knows of one output VC: {last destination, ever granted, owned, credits}.
`define OUTPUT_VC_BITS(depth) (`NODE_BITS + 2 + `COUNT_BITS(depth))

`endif
