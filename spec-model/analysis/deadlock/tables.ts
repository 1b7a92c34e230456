import { PORT_NAMES, type PortName } from "../../rules/ports.js";
import { TABLE_2, type Restrictions } from "../../rules/restrictions.js";

/** A cell of a table: a buffer, and a next hop. */
export type Cell = readonly [PortName, PortName];

export function allowing(table: Restrictions, cells: readonly Cell[]): Restrictions {
  return cells.reduce(
    (wider, [buffer, hop]) => ({ ...wider, [buffer]: [...(wider[buffer] ?? []), hop] }),
    table,
  );
}

/** DEADLOCK-5: any buffer may hold any packet. */
export const NO_RESTRICTIONS: Restrictions = Object.fromEntries(
  Object.keys(TABLE_2).map((buffer) => [buffer, PORT_NAMES]),
);

/** DEADLOCK-6: Table 1 with U and D added, each barred only from its own direction, as E and W are. */
export const TABLE_1_EXTENDED: Restrictions = {
  ...TABLE_2,
  U: ["E", "W", "N", "S", "D", "L"],
  D: ["E", "W", "N", "S", "U", "L"],
};
