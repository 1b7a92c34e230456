import { isFlexible } from "../../../spec-model/network/config.js";
import { VC_TIMING } from "../../../spec-model/network/vc-rules.js";
import { L, portIndex, U } from "../../../spec-model/rules/ports.js";
import { nodeOfQueue, queueKey, type NetworkState } from "../replay.js";
import { blend, flowColour, type Palette } from "./colours.js";
import type { Layout, Point } from "./layout.js";
import type { Session } from "./session.js";

/** On the page, by port. Up, Down and the sink leave by corners. */
// prettier-ignore
const HEADINGS = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [-1, 1], [1, 1]];

/** Pixels that a router's side needs to show its slots, and to letter its ports. */
const SIDE_FOR_SLOTS = 30;
const SIDE_FOR_LETTERS = 52;

/** More lines than this, from source to destination, show nothing. */
const MOST_ARCS = 300;

/** Draws one cycle of a trace. */
export class Painter {
  private readonly state: NetworkState;
  private readonly visible: readonly number[];

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly layout: Layout,
    private readonly palette: Palette,
    private readonly session: Session,
  ) {
    this.state = session.replay.after(session.cycle);
    this.visible = layout.nodesIn({ x: 0, y: 0 }, layout.width, layout.height);
  }

  static showsSlots(side: number): boolean {
    return side >= SIDE_FOR_SLOTS;
  }

  paint(loads: ReadonlyMap<number, number> | undefined, peakLoad: number): void {
    const { session, palette } = this;
    this.labelLayers();
    if (this.layout.cell >= 8) this.drawLinks();
    for (const [link, load] of loads ?? []) {
      const share = load / peakLoad;
      this.strokeLinks([link], blend(palette.cold, palette.hot, share), 1 + 2.5 * share);
    }
    const route = session.following?.records.map((record) => session.index.linkOf(record)) ?? [];
    this.strokeLinks(new Set(route.filter((link) => link !== undefined)), palette.accent, 2);
    this.drawRouters();
    if (session.index.showsLinks) this.drawMovingFlits();
    else this.drawArcs();
    if (session.index.hindrances.resetAt(session.cycle)) this.drawReset();
    this.outline(session.node, palette.accent, 0);
    for (const mark of [session.difference, ...session.violations]) {
      if (mark?.node === undefined || mark.cycle !== session.cycle) continue;
      this.outline(mark.node, mark === session.difference ? palette.text : palette.bad, 3);
    }
    this.drawHindrances();
  }

  private labelLayers(): void {
    const { mesh } = this.session.index;
    if (!mesh.is3d || this.layout.cell * mesh.x < 40) return;
    for (let layer = 0; layer < mesh.z; layer++) {
      const { x, y } = this.layout.corner(layer);
      this.write(`z = ${layer}`, x + this.layout.cell * 0.16, y - 8, 12, this.palette.text);
    }
  }

  private drawLinks(): void {
    const { mesh } = this.session.index;
    const ports = [...HEADINGS.keys()].filter((port) => port !== L);
    const links = this.visible.flatMap((node) =>
      ports.filter((port) => mesh.hasLink(node, port)).map((port) => portIndex(node, port)),
    );
    this.strokeLinks(links, this.palette.line, 0.6);
  }

  /** The point `share` of the way along an output's link. Traffic keeps to the right. */
  private along(link: number, share: number): Point {
    const { cell, side } = this.layout;
    const [dx, dy] = HEADINGS[link & 7];
    const { x, y } = this.layout.centre(link >> 3);
    const corner = (link & 7) >= U;
    const reach = side / 2 + (cell - side) * share * (corner ? 0.4 : 1);
    const aside = corner ? 0 : side * 0.13;
    return { x: x + dx * reach - dy * aside, y: y + dy * reach + dx * aside };
  }

  private strokeLinks(links: Iterable<number>, colour: string, weight: number): void {
    const { pen } = this;
    pen.beginPath();
    for (const link of links) {
      const [start, end] = [this.along(link, 0), this.along(link, 1)];
      pen.moveTo(start.x, start.y);
      pen.lineTo(end.x, end.y);
    }
    pen.strokeStyle = colour;
    pen.lineWidth = weight * Math.max(1, this.layout.cell / 50);
    pen.stroke();
  }

  private drawRouters(): void {
    const { pen, palette, session } = this;
    const { side } = this.layout;
    const held = new Map<number, number>();
    for (const [key, queue] of this.state.queues) {
      const flits = queue.filter(({ packet }) => session.highlights(packet)).length;
      held.set(nodeOfQueue(key), (held.get(nodeOfQueue(key)) ?? 0) + flits);
    }
    const fullest = [...held.values()].reduce((most, flits) => Math.max(most, flits), 1);
    for (const node of this.visible) {
      const { x, y } = this.layout.centre(node);
      const corner = { x: x - side / 2, y: y - side / 2 };
      if (Painter.showsSlots(side)) {
        pen.beginPath();
        pen.roundRect(corner.x, corner.y, side, side, side / 16);
        [pen.fillStyle, pen.strokeStyle, pen.lineWidth] = [palette.router, palette.line, 1];
        pen.fill();
        pen.stroke();
        this.drawInside(node, corner);
      } else {
        const share = (held.get(node) ?? 0) / fullest;
        pen.fillStyle = share > 0 ? blend(palette.muted, palette.accent, share) : palette.slot;
        pen.fillRect(corner.x, corner.y, side, side);
      }
    }
  }

  /** The router's number and its source's backlog, then a row of slots for each buffer. */
  private drawInside(node: number, { x, y }: Point): void {
    const { session, palette } = this;
    const { side } = this.layout;
    const size = Math.min(13, Math.max(9, side / 8));
    const pad = side / 14;
    const waiting = this.state.waiting.get(node);
    this.write(String(node), x + pad, y + size * 0.85, size, palette.text);
    if (waiting && side >= SIDE_FOR_LETTERS) {
      this.write(`+${waiting}`, x + side - pad, y + size * 0.85, size, palette.faint, "right");
    }
    if (!session.index.logs("store")) return;
    const ports = session.lanes.filter(({ vc }) => vc === 0).length;
    const row = (side - size * 1.55 - pad / 2) / ports;
    const lane = (row * 0.86 * ports) / session.lanes.length;
    const indent = pad + (side >= SIDE_FOR_LETTERS ? Math.min(row, size) * 1.05 : 0);
    for (const [place, { port, vc, name }] of session.lanes.entries()) {
      const top = y + size * 1.55 + Math.floor((place * ports) / session.lanes.length) * row;
      if (vc === 0 && side >= SIDE_FOR_LETTERS) {
        this.write(name[0], x + pad, top + row * 0.47, Math.min(row, size - 1), palette.faint);
      }
      const start = { x: x + indent, y: top + vc * lane };
      this.drawSlots(queueKey(node, port, vc), start, side - indent - pad, lane);
    }
  }

  /** Of a deep buffer, only as many slots as the trace ever fills. */
  private drawSlots(key: number, { x, y }: Point, width: number, height: number): void {
    const { pen, palette, session } = this;
    const { depth } = session.index.trace.parameters;
    const slots = Math.max(Math.min(depth, 4), session.replay.peakOccupancy);
    const queue = this.state.queues.get(key) ?? [];
    const leaving = this.state.leaving.get(key) ?? 0;
    const step = width / slots;
    const [gapX, gapY] = [step, height].map((size) => (size >= 3 ? 1 : 0));
    for (let slot = 0; slot < slots; slot++) {
      const flit = slot < leaving ? undefined : queue.at(slot - leaving);
      const empty = slot < leaving ? palette.faint : palette.slot;
      pen.fillStyle = flit ? this.colourOf(flit.packet) : empty;
      const inset = slot < leaving ? height / 3 : 0;
      pen.fillRect(x + slot * step, y + inset, step - gapX, height - gapY - 2 * inset);
    }
  }

  private drawMovingFlits(): void {
    const { index, cycle } = this.session;
    const lingers = !isFlexible(index.trace.parameters) && index.logs("depart");
    for (const record of lingers ? this.state.onLinks.values() : index.between(cycle, cycle)) {
      if (record.kind === "packet" || record.kind === "free") continue;
      const ejects = record.kind === "depart" && record.port === L;
      const link = ejects ? portIndex(record.node, L) : index.linkOf(record);
      const share = lingers ? (cycle - record.cycle + 0.6) / (VC_TIMING.traversal + 0.2) : 0.5;
      if (link !== undefined) this.drawArrow(link, Math.min(share, 0.9), record.packet);
    }
  }

  private drawArrow(link: number, share: number, packet: number): void {
    const { pen } = this;
    const { x, y } = this.along(link, share);
    const [dx, dy] = HEADINGS[link & 7];
    const size = Math.min(9, Math.max(2, this.layout.cell / 15));
    pen.beginPath();
    for (const turn of [0, 2.2, -2.2]) {
      const angle = Math.atan2(dy, dx) + turn;
      pen.lineTo(x + size * Math.cos(angle), y + size * Math.sin(angle));
    }
    pen.closePath();
    [pen.strokeStyle, pen.lineWidth] = [this.palette.router, size / 4];
    pen.stroke();
    pen.fillStyle = this.colourOf(packet);
    pen.fill();
  }

  /** A log without stores or departures shows only where each packet is going. */
  private drawArcs(): void {
    const { pen, session, layout } = this;
    const shown = [...this.state.underWay.keys()].filter((id) => session.highlights(id));
    for (const id of shown.slice(0, MOST_ARCS)) {
      const packet = session.index.packets.get(id);
      if (!packet) continue;
      const [from, to] = [layout.centre(packet.src), layout.centre(packet.dst)];
      const bend = { x: (to.y - from.y) / 6, y: (from.x - to.x) / 6 };
      pen.strokeStyle = pen.fillStyle = this.colourOf(id);
      pen.lineWidth = 1.5;
      pen.beginPath();
      pen.moveTo(from.x, from.y);
      pen.quadraticCurveTo((from.x + to.x) / 2 + bend.x, (from.y + to.y) / 2 + bend.y, to.x, to.y);
      pen.stroke();
      pen.beginPath();
      pen.arc(to.x, to.y, Math.min(5, layout.side / 4), 0, 2 * Math.PI);
      pen.fill();
    }
  }

  /** Under a router, a pausing source is to the left, and a stalled sink to the right. */
  private drawHindrances(): void {
    const { pen, palette, layout, session } = this;
    const { hindrances } = session.index;
    const { side } = layout;
    const size = Math.min(12, side / 6);
    for (const node of this.visible) {
      const { x, y } = layout.centre(node);
      const mark = (text: string, way: number, colour: string): void => {
        const edge = x + (way * side) / 2;
        pen.fillStyle = colour;
        pen.fillRect(edge, y + side / 2, -way * side * 0.3, Math.max(2, side / 30));
        if (side < SIDE_FOR_LETTERS) return;
        this.write(text, edge, y + side / 2 + size * 1.1, size, colour, way < 0 ? "left" : "right");
      };
      if (hindrances.pauseAt(node, session.cycle)) mark("pause", -1, palette.text);
      if (hindrances.stallAt(node, session.cycle)) mark("stall", 1, palette.hot);
    }
  }

  private drawReset(): void {
    const { pen, palette, layout } = this;
    const { side } = layout;
    for (const node of this.visible) {
      const { x, y } = layout.centre(node);
      pen.fillStyle = palette.muted;
      pen.beginPath();
      pen.roundRect(x - side / 2, y - side / 2, side, side, side / 16);
      pen.fill();
      if (Painter.showsSlots(side))
        this.write("reset", x, y, Math.min(18, side / 4), palette.text, "center");
    }
  }

  private outline(node: number, colour: string, margin: number): void {
    const { pen } = this;
    const { x, y } = this.layout.centre(node);
    const side = this.layout.side + 2 * margin;
    pen.beginPath();
    pen.roundRect(x - side / 2, y - side / 2, side, side, side / 16);
    [pen.strokeStyle, pen.lineWidth] = [colour, margin > 0 ? 3 : 2];
    pen.stroke();
  }

  private colourOf(packet: number): string {
    const { session } = this;
    if (!session.highlights(packet)) return this.palette.muted;
    return flowColour(session.index.packets.get(packet)?.flow);
  }

  private write(
    text: string,
    x: number,
    y: number,
    size: number,
    colour: string,
    align: CanvasTextAlign = "left",
  ): void {
    const { pen } = this;
    pen.font = `${size}px "Segoe UI", "Helvetica Neue", Arial, sans-serif`;
    [pen.fillStyle, pen.textAlign, pen.textBaseline] = [colour, align, "middle"];
    pen.fillText(text, x, y);
  }
}
