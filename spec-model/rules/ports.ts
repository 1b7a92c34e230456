/** MESH-2: a port is named for the neighbour that it faces. A buffer is named for its port. */
export const E = 0;
export const W = 1;
export const N = 2;
export const S = 3;
export const U = 4;
export const D = 5;
export const L = 6;

/** No port and no buffer. */
export const NONE = 7;

export const PORT_NAMES = ["E", "W", "N", "S", "U", "D", "L"] as const;
export type PortName = (typeof PORT_NAMES)[number];

/** A set of ports as a bit mask, from their letters: `portSet("NSL")`. */
export function portSet(names: Iterable<string>): number {
  const wanted = new Set(names);
  return PORT_NAMES.reduce((set, name, port) => (wanted.has(name) ? set | (1 << port) : set), 0);
}

/** MESH-2: a flit that leaves by `port` enters the neighbour by the opposite port. */
export function opposite(port: number): number {
  return port ^ 1;
}

/** The index of a router's port in an array that holds one value for every port of a mesh. */
export function portIndex(node: number, port: number): number {
  return (node << 3) | port;
}
