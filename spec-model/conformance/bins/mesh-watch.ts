import { linkedPorts } from "../../analysis/deadlock/links.js";
import type { FullPacket } from "../../network/conditions.js";
import { isFlexible, transferCyclesOf } from "../../network/config.js";
import type { DepartEvent, OfferEvent, StoreEvent, TraceEvent } from "../../network/events.js";
import { members } from "../../rules/bits.js";
import type { LegalPorts } from "../../rules/legal-ports.js";
import { Mesh } from "../../rules/mesh.js";
import { L, opposite } from "../../rules/ports.js";
import { buffersByNextHop, restrictionsFor } from "../../rules/restrictions.js";
import { targetOf, type Target } from "../fitting/target.js";
import type { Vector } from "../verdict.js";
import type { Bins } from "./bins.js";
import { EndpointWatch } from "./endpoint-watch.js";
import { openMeshBins } from "./open-bins.js";
import * as places from "./places.js";
import { routesOf } from "./ways.js";

/** A packet of which a router holds a flit. */
interface Stay {
  readonly packet: FullPacket;
  readonly input: number;
  readonly buffer: Buffer;
  hasLeft: boolean;
}

interface Buffer {
  /** The port whose name it has. */
  readonly port: number;
  flits: number;
  written: number;
  read: number;
}

/** Counts a mesh's bins as its log comes. It assumes a sound log, and ignores what is not. */
export class MeshWatch {
  private readonly target: Target;
  private readonly mesh: Mesh;
  private readonly legal: LegalPorts;
  private readonly allowed: Uint8Array;
  private readonly packets: ReadonlyMap<number, FullPacket>;
  private readonly endpoints: EndpointWatch;
  private readonly seesDepartures: boolean;
  /** By router, oldest first. */
  private stays = new Map<number, Stay[]>();
  private buffers = new Map<number, Buffer>();
  /** For each head under way: the port by which it enters its present router. */
  private entries = new Map<number, number>();
  /** For each output: when its last tail left, and from which input. */
  private tails = new Map<number, readonly [cycle: number, input: number]>();

  constructor(
    private readonly bins: Bins,
    { stimulus, design }: Vector,
    events: readonly string[],
  ) {
    this.target = targetOf(stimulus.parameters, design, stimulus.conditions ? 2 : 1);
    this.mesh = Mesh.parse(stimulus.parameters.mesh);
    this.legal = routesOf(this.target);
    this.allowed = buffersByNextHop(restrictionsFor(this.mesh));
    const packets = stimulus.records as readonly FullPacket[];
    this.packets = new Map(packets.map((packet) => [packet.packet, packet]));
    this.endpoints = new EndpointWatch(bins, stimulus.conditions?.resets ?? []);
    this.seesDepartures = events.includes("depart");
    openMeshBins(bins, this.target, events);
  }

  add(event: TraceEvent | OfferEvent): void {
    if (this.endpoints.passesReset(event.cycle)) {
      [this.stays, this.buffers, this.entries, this.tails] = [
        new Map(),
        new Map(),
        new Map(),
        new Map(),
      ];
    }
    if (event.node >= this.mesh.nodes) return;
    if (event.kind === "free") return void this.bufferAt(event).flits--;
    const packet = this.packets.get(event.packet);
    if (packet === undefined || event.kind === "bid" || event.kind === "block") return;
    if (event.kind === "store") return this.store(event, packet);
    if (event.kind === "depart") return this.depart(event, packet);
    this.endpoints.add(event, packet);
    const isArrival = event.kind === "deliver" && event.flit === 0;
    if (isArrival && !this.seesDepartures) this.leave(event.node, packet, L);
  }

  private bufferAt({ node, port, buffer }: Pick<StoreEvent, "node" | "port" | "buffer">): Buffer {
    const own = isFlexible(this.target.config) ? buffer : port;
    const key = (8 * node + own) * 16 + (isFlexible(this.target.config) ? 0 : buffer);
    let found = this.buffers.get(key);
    if (!found) this.buffers.set(key, (found = { port: own, flits: 0, written: -1, read: -2 }));
    return found;
  }

  private store(event: StoreEvent, packet: FullPacket): void {
    const { cycle, node, port, flit } = event;
    const { config, design } = this.target;
    const buffer = this.bufferAt(event);
    if (flit === 0) {
      if (isFlexible(config) && port !== L) this.choose(event, packet, buffer);
      if (!this.seesDepartures && port < L) {
        this.leave(this.mesh.neighbour(node, port), packet, opposite(port));
      } else if (this.seesDepartures) {
        const stays = this.stays.get(node) ?? [];
        this.stays.set(node, stays);
        stays.push({ packet, input: port, buffer, hasLeft: false });
      }
    }
    const depth = buffer.port === L ? design.localDepth : config.depth;
    if (++buffer.flits === depth) this.bins.hit(places.buffer(buffer.port, "full"));
    buffer.written = cycle;
    this.bothAtOnce(buffer);
  }

  private choose({ node }: StoreEvent, packet: FullPacket, chosen: Buffer): void {
    const { router } = this.target.config;
    const [hop] = members(this.legal(this.mesh, node, packet.src, packet.dst));
    this.bins.hit(places.cell(router, chosen.port, hop));
    for (const buffer of router.startsWith("mffbr") ? members(this.allowed[hop]) : []) {
      const isTied = this.bufferAt({ node, port: buffer, buffer }).flits === chosen.flits;
      if (isTied && buffer !== chosen.port) this.bins.hit(places.tie(router, buffer, chosen.port));
    }
  }

  private depart({ cycle, node, port, flit }: DepartEvent, packet: FullPacket): void {
    const stays = this.stays.get(node) ?? [];
    const at = stays.findIndex((each) => each.packet === packet);
    const stay = at < 0 ? undefined : stays[at];
    const input = stay?.input ?? this.entries.get(packet.packet) ?? L;
    if (flit === 0) {
      this.leave(node, packet, port, input);
      const [left, from] = this.tails.get(8 * node + port) ?? [-Infinity, 0];
      if (cycle - left <= this.linkCycles) this.bins.hit(places.backToBack(port, from === input));
      if (stay) this.rivalry(node, port, stay, stays.slice(0, at));
    }
    if (flit === packet.flits - 1) this.tails.set(8 * node + port, [cycle, input]);
    if (!stay) return;
    if (flit === packet.flits - 1) stays.splice(at, 1);
    stay.buffer.read = cycle;
    this.bothAtOnce(stay.buffer);
  }

  private get linkCycles(): number {
    const { config, design } = this.target;
    return Math.max(design.cyclesPerFlit ?? 1, transferCyclesOf(config));
  }

  /** A head leaves: whom it has passed in its buffer, and who else waits for its output. */
  private rivalry(node: number, output: number, own: Stay, older: readonly Stay[]): void {
    const passed = older.filter(({ buffer }) => buffer === own.buffer).length;
    if (passed > 0) this.bins.hit(places.reordering(passed));
    let inputs = 0;
    for (const { packet, input, hasLeft } of this.stays.get(node) ?? []) {
      const wants = (this.legal(this.mesh, node, packet.src, packet.dst) >> output) & 1;
      if (wants && !hasLeft) inputs |= 1 << input;
    }
    if (inputs & (inputs - 1)) this.bins.hit(places.contention(output, inputs));
    own.hasLeft = true;
  }

  private leave(node: number, { packet }: FullPacket, output: number, input?: number): void {
    const from = input ?? this.entries.get(packet) ?? L;
    this.bins.hit(places.turn(linkedPorts(this.mesh, node).length, from, output));
    if (output === L) this.entries.delete(packet);
    else this.entries.set(packet, opposite(output));
  }

  private bothAtOnce({ port, written, read }: Buffer): void {
    if (written === read) this.bins.hit(places.buffer(port, "written and read in one cycle"));
  }
}
