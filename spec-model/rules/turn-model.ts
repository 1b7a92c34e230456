import { L, opposite, PORT_NAMES } from "./ports.js";
import type { Restrictions } from "./restrictions.js";

/** Dimension order lets a packet go straight on, turn into a later dimension, or leave. */
export function turnAllowed(moving: number, nextHop: number): boolean {
  return nextHop === moving || nextHop >> 1 > moving >> 1;
}

/** RESTRICT-3: a buffer may hold just the next hops that its own port's traffic could take. */
export function restrictionsFromTurnModel(dimensions: 2 | 3): Restrictions {
  const ports = Array.from({ length: 2 * dimensions }, (_, port) => port);
  return Object.fromEntries(
    ports.map((buffer) => [
      PORT_NAMES[buffer],
      [...ports, L].filter((hop) => turnAllowed(opposite(buffer), hop)).map((h) => PORT_NAMES[h]),
    ]),
  );
}
