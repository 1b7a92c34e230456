import { D, E, L, N, NONE, portIndex, S, U, W } from "../rules/ports.js";
import { SwitchAllocator } from "../rules/switch-allocator.js";
import type { FlexibleConfig } from "./config.js";
import { DelayLine } from "./delay-line.js";
import { FlexibleNetwork } from "./flexible-network.js";
import { flexibleRulesFor } from "./flexible-rules.js";
import type { Observer, Phase } from "./network.js";

/** FLEX-12: the order in which a router visits its buffers, and its ports. */
const SERVICE_ORDER = [N, S, E, W, U, D, L];

/** For each set of buffers or ports: its members in service order. */
const IN_ORDER = Array.from({ length: 1 << SERVICE_ORDER.length }, (_, set) =>
  SERVICE_ORDER.filter((member) => (set >> member) & 1),
);

/** For each buffer: the set of those visited after it. */
const LATER = SERVICE_ORDER.map((_, buffer) =>
  SERVICE_ORDER.slice(SERVICE_ORDER.indexOf(buffer) + 1).reduce((set, at) => set | (1 << at), 0),
);

/** FLEX-12: the first bidder in service order wins. */
class FixedPriority extends SwitchAllocator {
  protected override pickFor(bid: number): number {
    const output = this.output[bid];
    return (this.pick[output] = IN_ORDER[this.requests[output]][0]);
  }
}

/** Flexible-buffer routers with the timing of their first author's simulator. */
export class HandshakeNetwork extends FlexibleNetwork {
  /** Carries what `transfers` does, but for the sources' links, and a cycle faster. */
  private readonly releases: DelayLine;
  /** For each output: the buffer that its latest flit left. */
  private readonly lastServed: Uint8Array;

  constructor(config: FlexibleConfig, observer: Observer = {}) {
    const outputArbiter = (routers: number): SwitchAllocator => new FixedPriority(routers);
    super(config, observer, { ...flexibleRulesFor(config), outputArbiter });
    this.releases = new DelayLine(config.transferCycles - 1, 16 * this.mesh.nodes);
    this.lastServed = new Uint8Array(portIndex(this.mesh.nodes, 0));
  }

  protected override phases(): Phase[] {
    return [
      this.endTransfers,
      this.deliverFlits,
      this.releaseEarly,
      this.bidForOutputs,
      this.grantOutputs,
      this.serveInOrder,
      this.injectFlits,
    ];
  }

  /** FLEX-13: a cycle before a transfer ends its slot is free, and later buffers bid for its output. */
  private readonly releaseEarly = (): void => {
    for (let due = this.releases.advance(); due > 0; due -= 2) {
      const link = this.releases.take();
      const buffer = this.releases.take();
      const node = link >> 3;
      this.selector.free(node, buffer);
      this.tracer?.free(node, buffer, buffer);
      if (this.holder[link] !== NONE) continue;
      for (const later of IN_ORDER[this.occupied[node] & ~this.leaving[node] & LATER[buffer]]) {
        const bidder = portIndex(node, later);
        const output = this.flits.nextHop[this.buffers.front[bidder]];
        if (output === (link & 7)) this.arbiter.bid(bidder, link, bidder);
      }
    }
  };

  /** FLEX-13: the slot is free already, and the link may have begun another transfer. */
  protected override endTransfer(link: number, buffer: number): void {
    if (buffer !== NONE) this.leaving[link >> 3] &= ~(1 << buffer);
    if (buffer === NONE || buffer === this.lastServed[link]) super.endTransfer(link, NONE);
  }

  /** FLEX-12. */
  private readonly serveInOrder = (): void => {
    const count = this.asked.list();
    for (let turn = 0; turn < count; turn++) {
      const node = this.asked.items[turn];
      for (const port of IN_ORDER[this.requests[node]]) this.serve(node, port);
      this.requests[node] = 0;
      this.asked.delete(node);
    }
  };

  protected override depart(node: number, output: number): number {
    const link = portIndex(node, output);
    this.lastServed[link] = this.holder[link];
    this.releases.send(link);
    this.releases.send(this.holder[link]);
    return super.depart(node, output);
  }
}
