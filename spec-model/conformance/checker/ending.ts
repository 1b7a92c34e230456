import { isFlexible } from "../../network/config.js";
import { L, opposite } from "../../rules/ports.js";
import type { Violation } from "../verdict.js";
import { UNSEEN, type Journey, type Trail } from "./journey.js";
import type { Queues } from "./queues.js";
import type { Scene } from "./scene.js";
import { bufferName, flitCount, portName } from "./words.js";

const NO_DRAIN = "the network does not drain within the cycle budget";
export const STILL_MOVING = `${NO_DRAIN}, but is still making progress: it is too slow, and no packet is known to be lost`;
const UNTIMED = `${NO_DRAIN}, and the log does not say when the run ended, so it cannot tell stuck from slow or lost`;

/** How a run that had packets left came to stop. */
export interface Stop {
  /** The cycles of the log's last event, and of the last move of any flit. */
  readonly cycle: number;
  readonly lastMove: number;
  /** The first cycle that was not run, if that is known. */
  readonly end: number | undefined;
  /** A flit, or a network, that is still for longer than this is not merely slow. */
  readonly patience: number;
}

/** NET-1 and NET-10: what became of the packets that have not arrived. */
export class Ending {
  constructor(
    private readonly scene: Scene,
    private readonly queues: Queues | undefined,
    private readonly stop: Stop,
  ) {}

  /** The run is done, so they are all lost. */
  loseAll(journeys: readonly Journey[]): void {
    for (const journey of this.loseSome(journeys)) {
      this.lose(journey, journey.missing(), "");
    }
  }

  /** Reports those that the log proves lost, each in the place of its first symptom. Returns the rest. */
  loseSome(journeys: readonly Journey[]): Journey[] {
    return journeys.filter((journey) => {
      const missing = journey.missing();
      const lost = missing.filter((trail) => this.isLost(trail));
      if (lost.length > 0)
        this.lose(journey, lost, `, and was lost${this.isInside ? " there" : ""}`);
      return lost.length === 0;
    });
  }

  /** The budget is spent. Returns whether the network was only slow. */
  judgeBudget(journeys: readonly Journey[]): boolean {
    const { findings } = this.scene;
    const { cycle, lastMove, end = cycle, patience } = this.stop;
    const rest = this.loseSome(journeys);
    const isMoving = lastMove !== UNSEEN && end - lastMove <= patience;
    const begun = (rest.length > 0 ? rest : journeys).map((journey) => journey.missing()[0]);
    const oldest = begun.find(({ movedIn }) => movedIn !== UNSEEN) ?? begun[0];
    const unclear = isMoving ? [] : rest.filter((journey) => !this.isStuck(journey));
    const isSlow = isMoving && rest.length === journeys.length;
    const heading = !isSlow ? NO_DRAIN : this.stop.end === undefined ? UNTIMED : STILL_MOVING;
    const since =
      lastMove === UNSEEN ? "no flit has moved" : `the last move was in cycle ${lastMove}`;
    const noDrain = {
      rule: "NET-10",
      message: `${heading}; ${nameOf(oldest.journey)} has not arrived: ${this.lastSeen(oldest)}`,
      expected: `all ${this.scene.journeys.offered} packets arrive`,
      actual: `${journeys.length} ${journeys.length === 1 ? "packet has" : "packets have"} not arrived, and ${since}`,
      ...this.placeOf(oldest),
    };
    // A packet that vanishes leaves the rest of the network running; a jam reaches the sources.
    if (unclear.length < rest.length) findings.add(noDrain);
    for (const journey of unclear) {
      this.lose(journey, journey.missing(), "; the log cannot tell whether it is stuck or lost");
    }
    findings.add(noDrain);
    return isSlow;
  }

  private lose(journey: Journey, trails: readonly Trail[], why: string): void {
    const { flits } = journey.packet;
    const symptoms = trails.flatMap(({ doubts }) => doubts ?? []);
    this.scene.findings.explain(symptoms, {
      rule: "NET-1",
      message: `${nameOf(journey)} never arrives whole: ${this.lastSeen(trails[0])}${why}${this.trialsOf(journey)}`,
      expected: `${flits} of ${flitCount(flits)}`,
      actual: `${journey.flitsDelivered} of ${flitCount(flits)}`,
      ...this.placeOf(trails[0]),
      ...(symptoms.length > 0 && { cycle: symptoms[0].violation.cycle }),
    });
  }

  /** The log shows where in the network a flit is. */
  private get isInside(): boolean {
    return this.scene.logs.store || this.scene.logs.depart;
  }

  /** Others went past it, or it has long been on a link to an empty buffer. */
  private isLost(trail: Trail): boolean {
    if (trail.passed) return true;
    // With no injections logged, a flit that later ones have missed is not known to be at its source.
    const isUnseen = trail.node === UNSEEN && !this.scene.logs.inject;
    if (trail.doubts !== undefined) return isUnseen || !this.isHeld(trail);
    const { mesh, config, design } = this.scene;
    const { node, output, vc, movedIn } = trail;
    const { cycle, end = cycle, patience } = this.stop;
    if (!this.queues || design.bypass || output === UNSEEN || output === L) return false;
    if (end - movedIn <= patience || !mesh.hasLink(node, output)) return false;
    const port = opposite(output);
    const beyond = this.queues.at(
      mesh.neighbour(node, output),
      port,
      isFlexible(config) ? port : vc,
    );
    return !beyond?.flits.length;
  }

  /** The log shows a flit of it at its source or in a buffer. */
  private isStuck(journey: Journey): boolean {
    return journey.missing().some((trail) => this.isHeld(trail));
  }

  private isHeld(trail: Trail): boolean {
    const { logs, design } = this.scene;
    if (trail.node !== UNSEEN) return this.queues !== undefined && trail.isIn(trail.node);
    return logs.inject ? !trail.injected : logs.store && !design.bypass;
  }

  private placeOf({ node, packet, journey }: Trail): Partial<Violation> {
    const cycle = Math.max(this.stop.cycle, journey.packet.cycle);
    return { cycle, node: node === UNSEEN ? journey.packet.src : node, packet };
  }

  private lastSeen(trail: Trail): string {
    const { flit, node, port, buffer, output, movedIn } = trail;
    const name = `its flit ${flit}`;
    if (movedIn === UNSEEN) {
      return this.isHeld(trail) ? `${name} has not left its source` : `${name} is not in the log`;
    }
    const seen = `${name} was last seen in cycle ${movedIn}`;
    if (node === UNSEEN) return `${seen}, as it was injected`;
    if (output !== UNSEEN) return `${seen}, leaving router ${node} by ${portName(output)}`;
    if (!trail.hasSlot) return `${seen}, on its way into router ${node}`;
    return `${seen}, in ${bufferName(isFlexible(this.scene.config), port, buffer)} of router ${node}`;
  }

  /** END-1, END-2: what the packet was put through, which may be what lost it. */
  private trialsOf({ packet: { dst, cycle, pauses } }: Journey): string {
    const stalls = this.scene.conditions?.stalls ?? [];
    const stall = stalls.find((one) => one.node === dst && one.cycle + one.cycles > cycle);
    const paused = pauses?.some((pause) => pause > 0) ? "; its source paused inside it" : "";
    return paused + (stall ? `; its sink stalled from cycle ${stall.cycle}` : "");
  }
}

function nameOf({ packet: { packet, src, dst } }: Journey): string {
  return `packet ${packet}, from node ${src} to node ${dst},`;
}
