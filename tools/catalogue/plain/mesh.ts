import type { NetworkConfig } from "../../../spec-model/network/config.js";
import type { TraceEvent } from "../../../spec-model/network/events.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import type { Build, Fabric, Flit, Lane, Queue } from "./parts.js";
import { Router } from "./router.js";
import { avoiding, dimensionOrder } from "./routes.js";

/** How a plain mesh differs from the usual one. */
export interface Plain extends Partial<Build> {
  readonly Router?: typeof Router;
}

const USUAL: Build = {
  routes: avoiding(dimensionOrder("xyz")),
  linkDelay: 1,
  cyclesPerFlit: 1,
  sharedBuffers: false,
  headerFlits: 0,
  bypass: false,
  speedup: 1,
  speculative: false,
};

/** Plain routers and the links between them. */
export class PlainMesh implements Fabric {
  cycle = 0;
  readonly mesh: Mesh;
  readonly vcs: number;
  readonly depth: number;
  readonly namesBuffersByPort: boolean;
  readonly routers: Router[];
  private readonly linkDelay: number;
  private flits: { due: number; to: Router; queue: Queue; flit: Flit }[] = [];
  private credits: { to: Router; lane: Lane }[] = [];

  constructor(
    config: NetworkConfig,
    readonly classes: number,
    { Router: Kind = Router, ...changes }: Plain,
    readonly log: (event: TraceEvent) => void,
  ) {
    const build = { ...USUAL, ...changes };
    this.mesh = Mesh.parse(config.mesh);
    this.vcs = "vcs" in config ? config.vcs : 1;
    this.depth = config.depth;
    this.namesBuffersByPort = !("vcs" in config);
    this.linkDelay = build.linkDelay;
    this.routers = Array.from({ length: this.mesh.nodes }, (_, at) => new Kind(at, this, build));
  }

  reset(): void {
    this.flits = [];
    this.credits = [];
    for (const router of this.routers) router.reset();
  }

  /** @param atEndpoints Lets a router's sink and source act, before it moves its flits. */
  step(atEndpoints: (router: Router) => void): void {
    for (const { to, lane } of this.credits.splice(0)) to.takeCredit(lane);
    this.landFlits();
    for (const router of this.routers) {
      atEndpoints(router);
      router.step();
      router.storeThoseLeft();
    }
    if (this.linkDelay > 0) return;
    this.landFlits();
    for (const router of this.routers) router.storeThoseLeft();
  }

  /** A flit that is sent off the edge of the mesh is gone. */
  sendFlit(node: number, { port, vc }: Lane, flit: Flit): void {
    if (!this.mesh.hasLink(node, port)) return;
    const to = this.routers[this.mesh.neighbour(node, port)];
    this.flits.push({ due: this.cycle + this.linkDelay, to, queue: to.queues[port ^ 1][vc], flit });
  }

  sendCredit(node: number, { port, vc }: Queue): void {
    const to = this.routers[this.mesh.neighbour(node, port)];
    this.credits.push({ to, lane: to.lanes[port ^ 1][vc] });
  }

  private landFlits(): void {
    const early = this.flits.findIndex(({ due }) => due > this.cycle);
    const landed = this.flits.splice(0, early < 0 ? this.flits.length : early);
    for (const { to, queue, flit } of landed) to.receive(queue, flit);
  }
}
