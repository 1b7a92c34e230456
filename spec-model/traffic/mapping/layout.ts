import { L, portIndex } from "../../rules/ports.js";
import type { Random } from "../random.js";
import { disorder, hopTotals } from "./cost.js";
import type { MappingProblem } from "./problem.js";

const VACANT = -1;

/** A placement under change. It weighs a move by the edges of the tasks that move, and no others. */
export class Layout {
  readonly nodeOf: Int32Array;
  /** The hop totals. */
  x = 0;
  y = 0;
  z = 0;
  /** The hop totals after the move last weighed. */
  nextX = 0;
  nextY = 0;
  nextZ = 0;
  private readonly taskAt: Int32Array;
  /** Task t's partners, and the bandwidth to each, are from `first[t]` to before `first[t + 1]`. */
  private readonly first: Int32Array;
  private readonly partner: Int32Array;
  private readonly mbps: Float64Array;
  /** For each node: how many neighbours it has, and which, packed from its first `portIndex`. */
  private readonly linkCount: Uint8Array;
  private readonly linked: Int32Array;

  constructor(private readonly problem: MappingProblem) {
    const { tasks, edges } = problem.graph;
    const ends = edges
      .flatMap(({ src, dst, mbps }) => [
        { src, dst, mbps },
        { src: dst, dst: src, mbps },
      ])
      .sort((a, b) => a.src - b.src);
    this.first = new Int32Array(tasks.length + 1);
    for (const { src } of ends) this.first[src + 1]++;
    for (let task = 0; task < tasks.length; task++) this.first[task + 1] += this.first[task];
    this.partner = Int32Array.from(ends, ({ dst }) => dst);
    this.mbps = Float64Array.from(ends, ({ mbps }) => mbps);
    this.nodeOf = new Int32Array(tasks.length);
    const { mesh } = problem;
    this.taskAt = new Int32Array(mesh.nodes).fill(VACANT);
    this.linkCount = new Uint8Array(mesh.nodes);
    this.linked = new Int32Array(portIndex(mesh.nodes, 0));
    for (let node = 0; node < mesh.nodes; node++) {
      for (let port = 0; port < L; port++) {
        if (!mesh.hasLink(node, port)) continue;
        this.linked[portIndex(node, this.linkCount[node]++)] = mesh.neighbour(node, port);
      }
    }
  }

  get cost(): number {
    return this.x + this.y + this.z;
  }

  get keepsHopOrder(): boolean {
    return this.problem.hopOrder === "none" || disorder(this.x, this.y, this.z) === 0;
  }

  set(placement: ArrayLike<number>): void {
    for (const node of this.nodeOf) this.taskAt[node] = VACANT;
    this.nodeOf.set(placement);
    this.nodeOf.forEach((node, task) => (this.taskAt[node] = task));
    const totals = hopTotals(this.problem.graph, this.problem.mesh, this.nodeOf);
    [this.x, this.y, this.z] = [totals.x, totals.y, totals.z];
  }

  /** A node one or two links from one of the task's partners, where a good place is likely. */
  nodeNearPartner(task: number, random: Random): number {
    const partners = this.first[task + 1] - this.first[task];
    // One draw serves: 12 bits for each link, and 2 for whether to take the second.
    const word = random.word();
    const choice = partners > 1 ? random.below(partners) : 0;
    const anchor = partners === 0 ? task : this.partner[this.first[task] + choice];
    const node = this.adjacent(this.nodeOf[anchor], word & 0xfff);
    return word >>> 30 === 0 ? this.adjacent(node, (word >>> 12) & 0xfff) : node;
  }

  private adjacent(node: number, twelveBits: number): number {
    const link = (twelveBits * this.linkCount[node]) >> 12;
    return this.linked[portIndex(node, link)];
  }

  /** Works out the totals if `task` went to `node`, and any task there took its place. */
  weigh(task: number, node: number): void {
    const other = this.taskAt[node];
    this.nextX = this.x;
    this.nextY = this.y;
    this.nextZ = this.z;
    this.addShift(task, node, other);
    if (other !== VACANT) this.addShift(other, this.nodeOf[task], task);
  }

  /** Makes the move last weighed. */
  move(task: number, node: number): void {
    const other = this.taskAt[node];
    const left = this.nodeOf[task];
    this.taskAt[left] = other;
    if (other !== VACANT) this.nodeOf[other] = left;
    this.taskAt[node] = task;
    this.nodeOf[task] = node;
    this.x = this.nextX;
    this.y = this.nextY;
    this.z = this.nextZ;
  }

  /** The edge between two tasks that change places keeps its length. */
  private addShift(task: number, to: number, swapped: number): void {
    const { xOf, yOf, zOf } = this.problem.mesh;
    const from = this.nodeOf[task];
    for (let end = this.first[task]; end < this.first[task + 1]; end++) {
      if (this.partner[end] === swapped) continue;
      const at = this.nodeOf[this.partner[end]];
      const mbps = this.mbps[end];
      this.nextX += mbps * (span(xOf[to] - xOf[at]) - span(xOf[from] - xOf[at]));
      this.nextY += mbps * (span(yOf[to] - yOf[at]) - span(yOf[from] - yOf[at]));
      this.nextZ += mbps * (span(zOf[to] - zOf[at]) - span(zOf[from] - zOf[at]));
    }
  }
}

/** The absolute value by its sign bit, as a branch on random offsets is slow. */
function span(offset: number): number {
  return (offset ^ (offset >> 31)) - (offset >> 31);
}
