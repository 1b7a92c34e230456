import type { TraceEvent } from "../../network/events.js";
import type { Mesh } from "../../rules/mesh.js";
import { UNSEEN, type Trail } from "./journey.js";

/** An event of the cycle being judged, and what following its flit has found. */
export interface Step {
  readonly event: TraceEvent;
  /** None for a `free`, and for a flit that is not under way. */
  readonly trail: Trail | undefined;
  /** Its flit was where the event says. */
  inPlace: boolean;
  /** For a departure: the port that its flit came by, and the buffer that it leaves. */
  port: number;
  buffer: number;
  /** For a departure: its flit had a slot. */
  wasStored: boolean;
}

export function stepOf(event: TraceEvent, trail: Trail | undefined): Step {
  const step = { event, trail, inPlace: true, port: UNSEEN, buffer: UNSEEN, wasStored: false };
  if (trail?.steps) trail.steps.push(step);
  else if (trail) trail.steps = [step];
  return step;
}

/**
 * Routers are logged in any order within a cycle, and a flit may cross several in one. So each
 * flit's events are taken router by router along its way, and at one router in the order logged.
 */
export function inCausalOrder(
  mesh: Mesh,
  steps: readonly Step[],
  follow: (step: Step, trail: Trail) => void,
): void {
  for (const { trail } of steps) {
    if (trail?.steps === undefined) continue;
    const own = trail.steps;
    trail.steps = undefined;
    if (own.length > 1) sortAlong(mesh, trail, own);
    for (const step of own) follow(step, trail);
  }
}

function sortAlong(mesh: Mesh, trail: Trail, steps: Step[]): void {
  const start = trail.node === UNSEEN ? trail.journey.packet.src : trail.node;
  const rank = ({ event }: Step): number =>
    event.kind === "deliver" ? mesh.nodes : mesh.distance(start, event.node);
  for (let at = 1; at < steps.length; at++) {
    if (rank(steps[at - 1]) > rank(steps[at])) return void steps.sort((a, b) => rank(a) - rank(b));
  }
}
