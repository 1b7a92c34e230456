import type { DeliverEvent, DepartEvent, StoreEvent } from "../../network/events.js";
import { L, opposite, portIndex } from "../../rules/ports.js";
import type { Journey } from "./journeys.js";
import type { Scene } from "./scene.js";
import { flitName, portName } from "./words.js";

type Arrival = StoreEvent | DeliverEvent;

/** NET-11: a flit comes off the link that it departed by, in that cycle or a later one. */
export class Crossings {
  /** Flits that came off a link in this cycle, and whose departures may yet be logged in it. */
  private readonly unmatched = new Map<string, { event: Arrival; link: number }>();

  constructor(private readonly scene: Scene) {}

  depart(event: DepartEvent, journey: Journey): void {
    const link = portIndex(event.node, event.port);
    if (this.unmatched.size > 0 && this.unmatched.delete(keyOf(event, link))) return;
    journey.trail(event.flit).onLink = link;
  }

  store(event: StoreEvent, journey: Journey): void {
    if (event.port === L) return;
    const sender = this.scene.mesh.neighbour(event.node, event.port);
    this.arrive(event, journey, portIndex(sender, opposite(event.port)));
  }

  deliver(event: DeliverEvent, journey: Journey): void {
    this.arrive(event, journey, portIndex(event.node, L));
  }

  endCycle(): void {
    if (this.unmatched.size === 0) return;
    for (const { event, link } of this.unmatched.values()) {
      const [node, port] = [link >> 3, link & 7];
      const message = `${flitName(event)} is seen beyond output ${portName(port)} without having departed by it`;
      const { cycle, packet } = event;
      this.scene.findings.add({ rule: "NET-11", message, cycle, node, port, packet });
    }
    this.unmatched.clear();
  }

  private arrive(event: Arrival, journey: Journey, link: number): void {
    const trail = journey.trail(event.flit);
    if (trail.onLink === link) trail.onLink = -1;
    else this.unmatched.set(keyOf(event, link), { event, link });
  }
}

function keyOf({ packet, flit }: Arrival | DepartEvent, link: number): string {
  return `${packet} ${flit} ${link}`;
}
