import type { BufferName, Network, Wait } from "../network/network.js";
import { PORT_NAMES } from "../rules/ports.js";

/** STAT-12: a network in which nothing can move. */
export interface Deadlock {
  readonly cycle: number;
  readonly waits: readonly Wait[];
  /** Buffers each of which waits for the next, the last for the first; empty if there is no ring. */
  readonly ring: readonly Wait[];
}

export function describeBuffer({ node, port, vc }: BufferName): string {
  const name = PORT_NAMES[port];
  return `router ${node} ${vc === undefined ? `buffer ${name}` : `port ${name} VC ${vc}`}`;
}

/** One line for each step round the ring. */
export function describeDeadlock({ ring, waits }: Deadlock): string[] {
  const line = ({ packet, buffer }: Wait, others: readonly BufferName[]): string =>
    `packet ${packet} in ${describeBuffer(buffer)} waits for ` +
    (others.map(describeBuffer).join(" or ") || "a buffer that may take it, and there is none");
  return ring.length > 0
    ? ring.map((wait, step) => line(wait, [ring[(step + 1) % ring.length].buffer]))
    : waits.map((wait) => line(wait, wait.waitsFor));
}

export function deadlockOf(network: Network): Deadlock {
  const waits = network.waits();
  return { cycle: network.cycle - 1, waits, ring: findRing(waits) };
}

/** Depth-first search, with its own stack since a chain of waits can be long. */
function findRing(waits: readonly Wait[]): Wait[] {
  const byBuffer = new Map(waits.map((wait) => [describeBuffer(wait.buffer), wait]));
  const finished = new Set<Wait>();
  for (const start of waits) {
    const path = [start];
    const onPath = new Set(path);
    while (path.length > 0) {
      const wait = path[path.length - 1];
      const next = wait.waitsFor
        .map((buffer) => byBuffer.get(describeBuffer(buffer)))
        .find((other) => other !== undefined && !finished.has(other));
      if (next === undefined) {
        finished.add(wait);
        path.pop();
      } else if (onPath.has(next)) {
        return path.slice(path.indexOf(next));
      } else {
        path.push(next);
        onPath.add(next);
      }
    }
  }
  return [];
}
