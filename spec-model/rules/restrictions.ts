import type { Mesh } from "./mesh.js";
import { PORT_NAMES, portSet, type PortName } from "./ports.js";

/** The next hops that each buffer may hold. A buffer that is not named does not exist. */
export type Restrictions = Readonly<Partial<Record<PortName, readonly PortName[]>>>;

/** RESTRICT-1: flexible buffering, Table 1. */
export const TABLE_1: Restrictions = {
  E: ["N", "S", "W", "L"],
  W: ["N", "S", "E", "L"],
  N: ["S", "L"],
  S: ["N", "L"],
};

/** RESTRICT-2: flexible buffering, Table 2. */
export const TABLE_2: Restrictions = {
  E: ["N", "S", "W", "U", "D", "L"],
  W: ["N", "S", "E", "U", "D", "L"],
  N: ["S", "U", "D", "L"],
  S: ["N", "U", "D", "L"],
  U: ["D", "L"],
  D: ["U", "L"],
};

/** FLEX-6: the table depends on the mesh alone, not on where a router stands in it. */
export function restrictionsFor(mesh: Mesh): Restrictions {
  return mesh.is3d ? TABLE_2 : TABLE_1;
}

/** RESTRICT-4: for each next hop, the set of buffers that may hold it. */
export function buffersByNextHop(table: Restrictions): Uint8Array {
  return Uint8Array.from(PORT_NAMES, (hop) =>
    portSet(PORT_NAMES.filter((buffer) => table[buffer]?.includes(hop))),
  );
}
