import type { EndStatus } from "../records.js";
import type { Journey } from "./journeys.js";
import type { Scene } from "./scene.js";
import { flitCount } from "./words.js";

/**
 * NET-1 and NET-10, when the log ends. In a run that was cut off, a packet that is still at its
 * source or in a buffer is stuck, not lost.
 * @param held For each packet known to be in a buffer, the router.
 */
export function judgeEnding(
  { journeys, findings, logs }: Scene,
  status: EndStatus,
  cycle: number,
  held: ReadonlyMap<number, number>,
): void {
  if (status === "unknown") {
    findings.add({ rule: "NET-3", message: "the design drove an unknown (x or z) value", cycle });
    return;
  }
  const isAtSource = (journey: Journey): boolean => {
    const tail = journey.packet.flits - 1;
    if (logs.inject) return journey.lastInjected < tail;
    return logs.store && journey.trail(tail).storedAt < 0;
  };
  const stuckAt = (journey: Journey): number | undefined =>
    held.get(journey.packet.packet) ?? (isAtSource(journey) ? journey.packet.src : undefined);
  let oldestStuck: Journey | undefined;
  for (const journey of journeys.open.values()) {
    if (status === "budget" && stuckAt(journey) !== undefined) {
      oldestStuck ??= journey;
      continue;
    }
    const { packet, src, dst, flits } = journey.packet;
    findings.add({
      rule: "NET-1",
      message: `packet ${packet}, from node ${src} to node ${dst}, never arrives whole`,
      expected: `${flits} of ${flitCount(flits)}`,
      actual: `${journey.flitsDelivered} of ${flitCount(flits)}`,
      cycle,
      node: lastSeenAt(journey),
      packet,
    });
  }
  if (status !== "budget" || journeys.open.size === 0) return;
  findings.add({
    rule: "NET-10",
    message: "the network does not drain within the cycle budget",
    expected: `all ${journeys.offered} packets arrive`,
    actual: `${journeys.open.size} have not`,
    cycle,
    ...(oldestStuck && { node: stuckAt(oldestStuck), packet: oldestStuck.packet.packet }),
  });
}

/** The router that last stored the first missing flit; failing that, its source. */
function lastSeenAt(journey: Journey): number {
  let flit = 0;
  while (journey.trail(flit).delivered) flit++;
  const { storedAt } = journey.trail(flit);
  return storedAt < 0 ? journey.packet.src : storedAt;
}
