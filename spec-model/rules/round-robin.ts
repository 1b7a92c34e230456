import { lowest } from "./bits.js";

/**
 * MESH-3: the first of up to 16 requesters at or after the pointer; a second copy of them does the
 * wrapping round. The caller moves the pointer to one past the winner, which needs no modulo.
 */
export function roundRobin(requesters: number, pointer: number): number {
  return lowest((requesters | (requesters << 16)) & (-1 << pointer)) & 15;
}
