import type { LogRecord } from "../../../spec-model/conformance/records.js";
import { InputError, wholeNumber } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import { payload } from "../../../spec-model/network/packet.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import { E, L, N, opposite, S, W } from "../../../spec-model/rules/ports.js";
import { placed, readLines } from "../../io/input/lines.js";
import type { Source } from "../../io/input/source.js";
import type { SimulatorConfig } from "../simulators/settings.js";
import type { Feed } from "./feed.js";
import { HeldRecords, otherMesh } from "./held-records.js";
import {
  DELIVERED,
  lengthOf,
  NoximPackets,
  type Label,
  type NoximPacket,
} from "./noxim-packets.js";

/** `1011    NoC.Tile[00][03]_(#12).Router::rxProcess() --> message`, from the LOG of its Utils.h. */
export const NOXIM_LINE =
  /^\s*([\d.e+]{1,12}) +NoC\.Tile\[(\d+)\]\[(\d+)\]_\(#(\d+)\)\.Router::\w+\(\) --> +(.*)/;

const FLIT = /\(([HBT])(\d{1,9}), (\d{1,9})->(\d{1,9}) VC (\d{1,9})\)/;
const COLLECTED = /^Flit .* (collected from|buffer full) Input\[(\d+)\]\[(\d{1,9})\]/;
const FORWARDED = /^Input\[(\d+)\]\[(\d{1,9})\] forwarded to Output\[(\d+)\]/;

/** By Noxim's numbers. Nodes keep theirs, so its North, towards smaller y, is our South. */
const PORTS = [S, E, N, W, L];

/** Its handshake takes two cycles a flit, so a source with more to send is never silent for longer. */
const HANDSHAKE = 2;

/**
 * Streams what a debug build of Noxim prints. Noxim stops at a set cycle, so this returns the
 * packets that are rightly still under way.
 */
export async function readNoximLog(
  source: Source,
  { mesh, config }: { mesh: Mesh; config?: SimulatorConfig },
  feed: Feed,
): Promise<ReadonlySet<number>> {
  const routing = config?.tool === "Noxim" ? config.text("routing_algorithm", "") : "";
  if (/^(?:NORTH_LAST|NEGATIVE_FIRST)$/.test(routing)) {
    const reason = "Noxim's North is towards smaller y, so its turns are the mirror of ours";
    config?.notice("routing_algorithm", `routes are held only to be minimal: ${reason}`);
  }
  feed.onStart(["inject", "deliver", "store", "depart", "free"]);
  const log = new DebugLog(mesh, new HeldRecords(feed, mesh, source.name));
  await readLines(source, (text, line) => {
    try {
      log.take(text, line);
    } catch (error) {
      throw placed(error, { file: source.name, line });
    }
  });
  const underWay = log.finish();
  if (feed.packets > 0) return underWay;
  const reason = "it shows no flit; Noxim prints them only if it is built with -DDEBUG";
  throw new InputError(reason, { file: source.name });
}

class DebugLog {
  private at = { cycle: 0, node: 0, line: 0 };
  /** For each source, the last cycle in which it offered its router a flit. */
  private readonly offeredIn = new Map<number, number>();
  private readonly packets = new NoximPackets((packet) => {
    const { id, src, dst } = packet;
    const { cycle, line } = this.at;
    this.held.add(line, (isLast) =>
      packet.flits === undefined && !isLast
        ? undefined
        : [this.held.packet({ packet: id, cycle, src, dst, flits: lengthOf(packet) })],
    );
  });

  constructor(
    private readonly mesh: Mesh,
    private readonly held: HeldRecords,
  ) {}

  take(text: string, line: number): void {
    const [, time, x, y, tile, message] = NOXIM_LINE.exec(text) ?? [];
    if (message === undefined) return;
    if (message.includes("### FLIT ###")) {
      throw new InputError(
        "this run's verbose_mode, VERBOSE_HIGH, leaves out a flit's VC; lower it",
      );
    }
    if (!/^\d+$/.test(time)) {
      throw new InputError(`cycle ${time} is past the limit: Noxim prints only six digits of it`);
    }
    const node = Number(tile);
    if (Number(x) >= this.mesh.x || node !== this.mesh.nodeAt(Number(x), Number(y))) {
      throw otherMesh(this.mesh, `its node ${node} is at x = ${Number(x)}, y = ${Number(y)}`);
    }
    this.at = { cycle: Number(time), node, line };
    const label = labelIn(message);
    if (!label) return;
    const [, outcome, input, vc] = COLLECTED.exec(message) ?? [];
    const forwarded = FORWARDED.exec(message);
    if (outcome && portOf(input) === L) this.offeredIn.set(node, this.at.cycle);
    if (outcome === "collected from") this.store(label, portOf(input), Number(vc));
    else if (forwarded) {
      this.depart(label, portOf(forwarded[1]), Number(forwarded[2]), portOf(forwarded[3]));
    } else if (message.startsWith("Consumed flit")) this.deliver(label);
  }

  finish(): Set<number> {
    this.held.release(true);
    const underWay = this.packets.unfinished().filter((packet) => this.isUnderWay(packet));
    return new Set(underWay.map(({ id }) => id));
  }

  private store(label: Label, port: number, buffer: number): void {
    const { node } = this.at;
    const link = `link ${this.mesh.neighbour(node, port)} ${opposite(port)}`;
    const packet = port === L ? this.packets.entering(label) : this.packets.at(link, label);
    const event = this.move(packet, label, `buffer ${node} ${port} ${buffer}`);
    if (port === L) this.add({ kind: "inject", ...event });
    this.add({ kind: "store", ...event, port, buffer });
    if (port === L && label.isTail) this.held.release();
  }

  private depart(label: Label, input: number, buffer: number, port: number): void {
    const { cycle, node } = this.at;
    const packet = this.packets.at(`buffer ${node} ${input} ${buffer}`, label);
    const event = this.move(packet, label, `link ${node} ${port}`);
    this.add(
      { kind: "depart", ...event, port, vc: label.vc },
      { kind: "free", cycle, node, port: input, buffer },
    );
  }

  private deliver(label: Label): void {
    const packet = this.packets.at(`link ${this.at.node} ${L}`, label);
    const event = this.move(packet, label, DELIVERED);
    this.add({ kind: "deliver", ...event, data: payload(packet.id, label.flit) });
  }

  private move(
    packet: NoximPacket,
    { flit }: Label,
    place: string,
  ): { cycle: number; node: number; packet: number; flit: number } {
    const { cycle, node, line } = this.at;
    this.packets.move(packet, flit, { place, cycle, line });
    return { cycle, node, packet: packet.id, flit };
  }

  private add(...records: LogRecord[]): void {
    this.held.add(this.at.line, () => records);
  }

  /** Each flit is delivered, in a buffer, just on a link, or next at a source that is still sending. */
  private isUnderWay({ src, sightings, flits }: NoximPacket): boolean {
    const { cycle, line } = this.at;
    const isSending = cycle - (this.offeredIn.get(src) ?? -Infinity) <= HANDSHAKE;
    if (flits === undefined ? !isSending : sightings.length < flits) return false;
    return Array.from(sightings).every((seen) => {
      if (!seen?.place.startsWith("link")) return seen !== undefined;
      // A router collects a flit in the next cycle, and a sink consumes it on the next line.
      return seen.place.endsWith(` ${L}`) ? seen.line === line : seen.cycle === cycle;
    });
  }
}

function labelIn(message: string): Label | undefined {
  const match = FLIT.exec(message);
  if (!match) return undefined;
  const [flit, src, dst, vc] = match.slice(2).map(Number);
  wholeNumber("a flit's number", flit, 0, LIMITS.packetFlits - 1);
  return { isTail: match[1] === "T", flit, src, dst, vc };
}

function portOf(direction: string): number {
  const port = PORTS.at(Number(direction));
  if (port !== undefined) return port;
  throw new InputError(`port ${direction} is a radio hub's, and nocspec knows only a wired mesh`);
}
