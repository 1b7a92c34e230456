import type { LogRecord } from "../../../spec-model/conformance/records.js";
import type { Violation } from "../../../spec-model/conformance/verdict.js";
import { vcsOf } from "../../../spec-model/network/config.js";
import { D, L, PORT_NAMES, U } from "../../../spec-model/rules/ports.js";
import { Replay } from "../replay.js";
import { nodeOf, TraceIndex, type Following } from "../trace-index.js";
import { DIFFERENCE_RULE, type Trace } from "../trace.js";

export const HEAT_MODES = ["off", "recent", "whole"] as const;
export type HeatMode = (typeof HEAT_MODES)[number];

/** The cycles over which the `recent` heat map is averaged. */
export const RECENT_CYCLES = 20;

/** One buffer of a router, as the viewer lists them. */
export interface Lane {
  readonly port: number;
  readonly vc: number;
  readonly name: string;
}

/** Where the reader is in a trace, and the moves from there. Each move ends in `changed`. */
export class Session {
  readonly index: TraceIndex;
  readonly replay: Replay;
  readonly lanes: readonly Lane[];
  readonly violations: readonly Violation[];
  readonly difference: Violation | undefined;
  cycle: number;
  node: number;
  heat: HeatMode = "off";
  zoom = 1;
  /** The violation or difference last jumped to, while the reader stays in its cycle. */
  mark: Violation | undefined;
  following: (Following & { readonly records: readonly LogRecord[] }) | undefined;
  private wholeLoads: Map<number, number> | undefined;

  constructor(
    trace: Trace,
    private readonly changed: () => void,
  ) {
    const index = (this.index = new TraceIndex(trace));
    const { parameters } = trace;
    const vcs = vcsOf(parameters);
    this.replay = new Replay(index);
    this.lanes = [...PORT_NAMES.entries()]
      .filter(([port]) => index.mesh.is3d || (port !== U && port !== D))
      .flatMap(([port, name]) =>
        Array.from({ length: vcs }, (_, vc) => ({ port, vc, name: vcs > 1 ? name + vc : name })),
      );
    this.violations = trace.violations.filter(({ rule }) => rule !== DIFFERENCE_RULE);
    this.difference = trace.violations.find(({ rule }) => rule === DIFFERENCE_RULE);
    this.cycle = index.firstCycle;
    this.node = index.mesh.nodeAt(index.mesh.x >> 1, index.mesh.y >> 1);
  }

  goTo(cycle: number, node: number = this.node): void {
    if (Number.isNaN(cycle)) return this.changed();
    this.cycle = this.index.within(Math.round(cycle));
    if (Number.isInteger(node) && node >= 0 && node < this.index.mesh.nodes) this.node = node;
    if (this.mark && this.cycleOf(this.mark) !== this.cycle) this.mark = undefined;
    this.changed();
  }

  /** The next cycle; while the network is empty, the next in which something happens. */
  play(): void {
    const { index, cycle } = this;
    const idle = this.replay.after(cycle).underWay.size === 0;
    const next = index.records.at(index.countBefore(cycle + 1));
    this.goTo(idle && next ? next.cycle : cycle + 1);
  }

  /** Selects the neighbour that `port` faces. */
  move(port: number): void {
    const { mesh } = this.index;
    if (port !== L && mesh.hasLink(this.node, port)) {
      this.goTo(this.cycle, mesh.neighbour(this.node, port));
    }
  }

  /** To the next or the previous event of what is followed, or else of the selected router. */
  toEvent(direction: 1 | -1): void {
    const records =
      this.following?.records ?? this.index.records.filter((each) => nodeOf(each) === this.node);
    const found =
      direction > 0
        ? records.find(({ cycle }) => cycle > this.cycle)
        : records.findLast(({ cycle }) => cycle < this.cycle);
    if (found) this.goTo(found.cycle, nodeOf(found));
  }

  /** A violation without a cycle, such as a loss, shows once the trace has ended. */
  cycleOf({ cycle = Infinity }: Violation): number {
    return this.index.within(cycle);
  }

  /** False if it happened in a cycle that the trace leaves out. */
  shows(mark: Violation): boolean {
    return mark.cycle === undefined || mark.cycle === this.cycleOf(mark);
  }

  jumpTo(mark: Violation | undefined): void {
    if (!mark) return;
    this.mark = mark;
    this.setFollowing(mark.packet === undefined ? undefined : { by: "packet", id: mark.packet });
    this.goTo(this.cycleOf(mark), mark.node);
  }

  /** Goes round the violations, from the current one or else from the current cycle. */
  toViolation(direction: 1 | -1): void {
    const { violations } = this;
    const current = this.mark ? violations.indexOf(this.mark) : -1;
    const ahead = violations.findIndex((each) => this.cycleOf(each) >= this.cycle);
    const next = current >= 0 ? current + direction : Math.max(ahead, 0) - Number(direction < 0);
    this.jumpTo(violations.at(next % violations.length));
  }

  follow(following: Following | undefined): void {
    this.setFollowing(following);
    this.changed();
  }

  private setFollowing(following: Following | undefined): void {
    this.following = following && { ...following, records: this.index.recordsOf(following) };
  }

  /** Whether a packet is drawn in full colour. */
  highlights(packet: number): boolean {
    return !this.following || this.index.matches(this.following, packet);
  }

  showHeat(mode: HeatMode): void {
    if (this.index.showsLinks) this.heat = mode;
    this.changed();
  }

  linkLoads(): Map<number, number> | undefined {
    const { index, cycle, heat } = this;
    if (heat === "off") return undefined;
    if (heat === "whole") {
      return (this.wholeLoads ??= index.linkLoads(index.firstCycle, index.lastCycle));
    }
    return index.linkLoads(Math.max(index.firstCycle, cycle - RECENT_CYCLES + 1), cycle);
  }

  zoomBy(factor: number): void {
    const { x, y, z } = this.index.mesh;
    this.zoom = Math.min(Math.max(x, y, z), Math.max(1, this.zoom * factor));
    this.changed();
  }
}
