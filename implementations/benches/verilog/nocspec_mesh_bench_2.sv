// What `validate` compiles in place of nocspec_mesh_bench.sv, for a description of protocol 2.
`ifndef NOCSPEC_PROTOCOL_2
`define NOCSPEC_PROTOCOL_2
`endif
`include "nocspec_mesh_bench.sv"
