import type { Mesh } from "../rules/mesh.js";
import { OutputVcs } from "../rules/output-vcs.js";
import { productivePorts } from "../rules/paths.js";
import { portIndex } from "../rules/ports.js";
import {
  bestPort,
  escapeRequest,
  requestedPort,
  requestedVcs,
  routeXy,
  usableAdaptiveVcs,
  vcRequest,
  type Adaptivity,
  type VcRequest,
} from "../rules/routing.js";
import { doubled, type Flits } from "./flits.js";

/** VC-20: the adaptive port and the candidate VCs that each head chose, once, for its router. */
export class ChosenRoutes {
  /** By the head's handle. */
  private choices: Int32Array = new Int32Array(256);
  /** The output VCs as the cycle before left them. */
  private readonly before: OutputVcs;
  /** A head, then the router for which it chooses when the cycle ends. */
  private readonly late: number[] = [];

  constructor(
    private readonly mesh: Mesh,
    private readonly flits: Flits,
    private readonly outputs: OutputVcs,
    private readonly adaptivity: Adaptivity,
  ) {
    this.before = new OutputVcs(mesh.nodes, outputs.vcs, outputs.depth);
  }

  choose(head: number, node: number, seen: OutputVcs = this.outputs): void {
    const { adaptivity } = this;
    const dst = this.flits.dst[head];
    if (node === dst) return;
    const port = bestPort(adaptivity, seen, node, dst, productivePorts(this.mesh, node, dst));
    while (head >= this.choices.length) this.choices = doubled(this.choices);
    this.choices[head] = vcRequest(port, adaptivity.candidates(seen, portIndex(node, port), dst));
  }

  /** What a waiting head asks for in this step. ROUTE-6 to ROUTE-8 and ROUTE-10 hold as ever. */
  request(head: number, node: number): VcRequest {
    const { mesh, outputs, flits } = this;
    const dst = flits.dst[head];
    const length = flits.following[head] + 1;
    if (node === dst) return routeXy(mesh, outputs, node, dst, length);
    const port = requestedPort(this.choices[head]);
    const usable = usableAdaptiveVcs(outputs, portIndex(node, port), length);
    const vcs = requestedVcs(this.choices[head]) & usable;
    return vcs === 0 ? escapeRequest(mesh, outputs, node, dst) : vcRequest(port, vcs);
  }

  /** Chooses for `node` as the head is sent there. Only a lower router is seen after its steps. */
  lookAhead(head: number, from: number, node: number): void {
    if (node < from) this.late.push(head, node);
    else this.choose(head, node, this.before);
  }

  /** With look-ahead, call as each cycle ends. */
  endCycle(): void {
    const { late, before, outputs } = this;
    for (let at = 0; at < late.length; at += 2) this.choose(late[at], late[at + 1]);
    late.length = 0;
    before.owned.set(outputs.owned);
    before.credits.set(outputs.credits);
    before.lastDst.set(outputs.lastDst);
  }
}
