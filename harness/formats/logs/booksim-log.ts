import type { LogRecord } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import { payload } from "../../../spec-model/network/packet.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import { L } from "../../../spec-model/rules/ports.js";
import { placed, readLines } from "../../io/input/lines.js";
import type { Source } from "../../io/input/source.js";
import { counted } from "../../io/output/print.js";
import type { SimulatorConfig } from "../simulators/settings.js";
import { FlitIds, WatchedPacket } from "./booksim-packets.js";
import type { Feed } from "./feed.js";
import { HeldRecords, otherMesh } from "./held-records.js";

/** `cycle | module | message`, where the module is a node or a router. */
export const BOOKSIM_LINE = /^\s*(\d{1,10}) \| (?:node(\d{1,9})|\S*router((?:_\d{1,9})+)) \| +(.*)/;

/** The messages that are read, from trafficmanager.cpp and iq_router.cpp. `#` is a number. */
const MESSAGES = Object.entries({
  enqueuePacket: "Enqueuing packet # ",
  enqueueFlit: "Enqueuing flit # \\(packet #\\)",
  inject: "Injecting flit # into subnet # ",
  eject: "Ejecting flit # ",
  retireFlit: "Retiring flit # \\(packet #, src = \\d+, dest = (-1|\\d{1,9}),",
  retirePacket: "Retiring packet # .* dest = #\\)",
  store: "Adding flit # to VC # at input # ",
  route: "Adding VC range .* for flit # \\(input port \\d+, destination #\\)",
  serve: "Completed (?:VC|switch|held switch) allocation for VC # at input # \\(front: #\\)",
  takeVc: "(?:Acquiring assigned|Allocating) VC # at output ",
  depart: "Scheduling switch connection from input #\\.\\d+ to output #\\.",
}).map(
  ([name, text]) =>
    [name as Message, new RegExp(`^${text.replaceAll("#", "(\\d{1,10})")}`)] as const,
);

type Message = Exclude<keyof WatchLog, "take" | "finish">;

/** Streams what BookSim2 writes to `watch_out`. */
export async function readBookSimLog(
  source: Source,
  { mesh, config }: { mesh: Mesh; config?: SimulatorConfig },
  feed: Feed,
): Promise<void> {
  const log = new WatchLog(source, mesh, config, feed);
  await readLines(source, (text, line) => {
    try {
      log.take(text, line);
    } catch (error) {
      throw placed(error, { file: source.name, line });
    }
  });
  log.finish();
}

/** Each method but `take` and `finish` reads one message, and is given its numbers. */
class WatchLog {
  private readonly held: HeldRecords;
  private readonly ids = new FlitIds();
  private readonly open = new Map<number, WatchedPacket>();
  private readonly packetOfHead = new Map<number, WatchedPacket>();
  private readonly ejected = new Set<number>();
  /** For each input VC of each router, the output VC that it holds. */
  private readonly outputVcs = new Map<string, number>();
  /** Packets of two classes do not queue together at a source, so no order holds between them. */
  private readonly hasClasses: boolean;
  /** Where flits queue at an output, to win the switch is not to take the link. */
  private readonly hasDepartures: boolean;
  private served: { node: number; input: number; vc: number; id: number } | undefined;
  private at = { cycle: 0, node: 0, line: 0, local: 0 };
  private readonly counts = { made: 0, judged: 0, unknown: 0 };

  constructor(
    private readonly source: Source,
    private readonly mesh: Mesh,
    config: SimulatorConfig | undefined,
    feed: Feed,
  ) {
    this.held = new HeldRecords(feed, mesh, source.name);
    this.hasClasses = (config?.whole("classes", 1) ?? 1) > 1;
    const faster = ["output_speedup", "internal_speedup"].find(
      (key) => (config?.decimal(key, 1) ?? 1) > 1,
    );
    this.hasDepartures = faster === undefined;
    if (faster)
      config?.notice(faster, `departures are not judged: ${faster} queues flits at outputs`);
    feed.onStart(["inject", "deliver", "store", "free", ...(faster ? [] : ["depart" as const])]);
  }

  take(text: string, line: number): void {
    const [, time, node, router, message] = BOOKSIM_LINE.exec(text) ?? [];
    for (const [name, pattern] of message ? MESSAGES : []) {
      const numbers = pattern.exec(message)?.slice(1).map(Number);
      if (!numbers) continue;
      const cycle = Number(time);
      if (cycle < this.at.cycle) {
        throw new InputError(`cycle ${cycle} follows ${this.at.cycle}; give the log of one run`);
      }
      if (cycle > this.at.cycle) this.ejected.clear();
      // A router's name has its coordinates, x last. Its local port follows two for each of them.
      const coordinates = router?.split("_").slice(1).map(Number).reverse() ?? [];
      const where = router ? this.routerAt(coordinates, router) : Number(node);
      this.at = { cycle, node: where, line, local: 2 * coordinates.length };
      return this[name](numbers);
    }
  }

  finish(): void {
    this.held.release(true);
    const { made, judged, unknown } = this.counts;
    const notice = (remark: string): void =>
      this.source.onNotice?.(remark, { file: this.source.name });
    if (judged === 0) {
      const reason = "no packet is watched whole; run BookSim2 with watch_packets and watch_out";
      throw new InputError(reason, { file: this.source.name });
    }
    if (judged < made) {
      const share = `${judged} of at least ${made} packets are watched whole`;
      notice(`only ${share}, so buffers may be fuller than the log shows`);
    }
    if (unknown === 0) return;
    const packets = counted(unknown, "unfinished packet");
    notice(`the log gives no destination for ${packets}, so the last router reached stands for it`);
  }

  enqueuePacket([id]: number[], isWatchedWhole = true): void {
    const { cycle, node: src, line } = this.at;
    const packet = new WatchedPacket(id, cycle, src, isWatchedWhole);
    this.open.set(id, packet);
    this.counts.made = Math.max(this.counts.made, id + 1);
    this.held.add(line, (isLast) => (packet.isRetired || isLast ? this.offer(packet) : undefined));
  }

  enqueueFlit([flit, id]: number[]): void {
    if (!this.open.has(id)) this.enqueuePacket([id], false);
    const packet = this.open.get(id) as WatchedPacket;
    if (packet.watched === 0) this.packetOfHead.set(flit, packet);
    packet.enqueue(flit);
  }

  inject([id, subnet]: number[]): void {
    if (subnet > 0)
      throw new InputError("this run has several subnets, and nocspec judges one mesh");
    this.add(id, (event) => [{ kind: "inject", ...event }]);
  }

  eject([id]: number[]): void {
    this.ejected.add(id);
  }

  retireFlit([id, packet, dst]: number[]): void {
    this.open.get(packet)?.retireFlit(id, dst, this.at.cycle);
    if (!this.ejected.has(id)) return;
    this.add(id, (event) => [
      { kind: "deliver", ...event, data: payload(event.packet, event.flit) },
    ]);
  }

  retirePacket([id, dst]: number[]): void {
    const packet = this.open.get(id);
    packet?.retire(dst, this.at.cycle);
    this.open.delete(id);
    this.packetOfHead.delete(packet?.first ?? -1);
    this.held.release();
  }

  store([id, buffer, input]: number[]): void {
    const port = this.portOf(input);
    const packet = this.packetOfHead.get(id);
    if (packet && port === L && packet.src !== this.at.node) {
      throw otherMesh(this.mesh, `node ${packet.src} is not at this router`);
    }
    if (packet) packet.reached = this.at.node;
    this.add(id, (event) => [{ kind: "store", ...event, port, buffer }]);
  }

  route([id, dst]: number[]): void {
    const packet = this.packetOfHead.get(id);
    if (packet) packet.dst = dst;
  }

  serve([vc, input, id]: number[]): void {
    this.served = { node: this.at.node, input, vc, id };
  }

  takeVc([vc]: number[]): void {
    const { served } = this;
    if (served) this.outputVcs.set(`${served.node} ${served.input} ${served.vc}`, vc);
  }

  /** A flit gives up its slot when it wins the switch, some cycles before it is on the link. */
  depart([input, output]: number[]): void {
    const { served } = this;
    const { node, cycle } = this.at;
    this.served = undefined;
    if (served?.node !== node || served.input !== input) return;
    const [from, port] = [this.portOf(input), this.portOf(output)];
    const vc = this.outputVcs.get(`${node} ${input} ${served.vc}`) ?? 0;
    const packet = this.packetOfHead.get(served.id);
    if (packet && port !== L && this.mesh.hasLink(node, port)) {
      packet.reached = this.mesh.neighbour(node, port);
    }
    this.add(served.id, (event) => [
      ...(this.hasDepartures ? [{ kind: "depart", ...event, port, vc } as const] : []),
      { kind: "free", cycle, node, port: from, buffer: served.vc },
    ]);
  }

  private add(
    id: number,
    make: (event: { cycle: number; node: number; packet: number; flit: number }) => LogRecord[],
  ): void {
    const { cycle, node, line } = this.at;
    this.held.add(line, () => {
      const flit = this.ids.find(id);
      return flit ? make({ cycle, node, ...flit }) : [];
    });
  }

  private offer(watched: WatchedPacket): LogRecord[] {
    const { id, cycle, src, dst = watched.reached, canBeJudged } = watched;
    const { head, flits } = watched.span(this.ids.end);
    this.ids.add(head, flits, canBeJudged ? id : undefined);
    if (!canBeJudged) return [];
    this.counts.judged++;
    if (watched.dst === undefined) this.counts.unknown++;
    const packet = { packet: id, cycle, src, dst, flits };
    return [this.held.packet(packet, this.hasClasses ? id : undefined)];
  }

  private routerAt([x, y = 0, z = 0, ...more]: number[], name: string): number {
    const { mesh } = this;
    if (x < mesh.x && y < mesh.y && z < mesh.z && more.length === 0) return mesh.nodeAt(x, y, z);
    throw otherMesh(mesh, `it has a router${name}`);
  }

  /** BookSim2 numbers its other ports as MESH-2 does. */
  private portOf(port: number): number {
    return port === this.at.local ? L : port;
  }
}
