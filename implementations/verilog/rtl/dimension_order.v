`include "noc.vh"

// The dimension-order port: X, then Y, then Z, then L (ROUTE-2).
module dimension_order (
    input  wire [`NODE_BITS-1:0] here,
    input  wire [`NODE_BITS-1:0] dst,
    output wire [           2:0] port
);
  wire [`COORD_BITS-1:0] x, y, z, dst_x, dst_y, dst_z;

  assign {z, y, x} = here;
  assign {dst_z, dst_y, dst_x} = dst;

  assign port = dst_x != x ? (dst_x > x ? `PORT_E : `PORT_W)
              : dst_y != y ? (dst_y > y ? `PORT_N : `PORT_S)
              : dst_z != z ? (dst_z > z ? `PORT_U : `PORT_D)
              : `PORT_L;
endmodule
