import { isFlexible } from "../../network/config.js";
import type { DepartEvent, FreeEvent, BidEvent, TraceEvent } from "../../network/events.js";
import { portIndex } from "../../rules/ports.js";
import type { Step } from "./causal-order.js";
import { tooFast } from "./grants.js";
import type { Scene } from "./scene.js";
import { portName } from "./words.js";

type Use = Exclude<TraceEvent, FreeEvent | BidEvent>;

/** In place of a port: the links from the source and to the sink. */
const ENDPOINT = 7;

/** NET-14, DESIGN-10: what one link, and one input of a switch, can carry in a cycle. */
export class Links {
  /** By `portIndex`: the last cycle of use. */
  private readonly inward: Float64Array;
  private readonly outward: Float64Array;
  private readonly inputs: Float64Array;
  /** The flits that each input sent in that cycle. */
  private readonly sent: Uint8Array;

  constructor(private readonly scene: Scene) {
    const ports = portIndex(scene.mesh.nodes, 0);
    this.inward = new Float64Array(ports).fill(-1);
    this.outward = this.inward.slice();
    this.inputs = this.inward.slice();
    this.sent = new Uint8Array(ports);
  }

  use(event: Use): void {
    const { kind } = event;
    const uses = kind === "depart" || kind === "deliver" ? this.outward : this.inward;
    const port = kind === "inject" || kind === "deliver" ? ENDPOINT : event.port;
    const link = portIndex(event.node, port);
    if (uses[link] === event.cycle) {
      const message = `${linkName(event)} carries a second flit in one cycle`;
      this.scene.findings.at(event, { rule: "NET-14", message });
    }
    uses[link] = event.cycle;
  }

  /** An input is a port of a VC router, and a buffer of a flexible one. */
  cross(event: DepartEvent, { port, buffer }: Step): void {
    const { config, declared, design, findings } = this.scene;
    const input = isFlexible(config) ? buffer : port;
    const at = portIndex(event.node, input);
    this.sent[at] = this.inputs[at] === event.cycle ? this.sent[at] + 1 : 1;
    this.inputs[at] = event.cycle;
    if (this.sent[at] <= design.speedup) return;
    const name = `input ${portName(input)}`;
    findings.at(
      event,
      declared.speedup === undefined
        ? { rule: "ALLOC-2", message: `${name} sends two flits in one cycle` }
        : tooFast(`${name} sends more flits`, design.speedup),
    );
  }
}

function linkName(event: Use): string {
  if (event.kind === "inject") return "the link from the source";
  if (event.kind === "deliver") return "the link to the sink";
  return `${event.kind === "depart" ? "output" : "the link into port"} ${portName(event.port)}`;
}
