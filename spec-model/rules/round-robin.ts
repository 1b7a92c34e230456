import { lowest } from "./bits.js";

/**
 * MESH-3: the first requester at or after the pointer, wrapping round. The caller moves the
 * pointer to one past the winner; past the last requester it acts as 0, so it needs no modulo.
 */
export function roundRobin(requesters: number, pointer: number): number {
  return lowest(requesters & (-1 << pointer) || requesters);
}
