// The files of nocspec's protocols 1 and 2, in their JSON form, and the endpoints of a mesh. The
// manual's page "The protocol" defines every record.
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";

export const [E, W, N, S, U, D, L] = [0, 1, 2, 3, 4, 5, 6];

export interface Parameters {
  readonly router: string;
  /** Such as `4x4` or `3x3x4`. */
  readonly mesh: string;
  readonly routing: string;
  readonly depth: number;
  readonly orderAware: string;
  readonly vcs?: number;
  readonly transferCycles?: number;
}

interface Span {
  readonly cycle: number;
  readonly cycles: number;
}

interface Header {
  readonly version: number;
  readonly subject: string;
  readonly parameters: Parameters;
  readonly budget: number;
  readonly count: number;
  readonly conditions?: {
    readonly stalls: readonly (Span & { readonly node: number })[];
    readonly resets: readonly Span[];
    readonly linger: number;
  };
}

/** Reads the stimulus that the first argument names, and writes the response that the second does. */
export class Files<Given> {
  readonly header: Header;
  readonly records: readonly Given[];
  protected readonly events: readonly string[];
  private readonly response: number;
  private unwritten = "";
  private count = 0;

  constructor([stimulus, response]: readonly string[], events: readonly string[] = []) {
    const [first, ...lines] = readFileSync(stimulus, "utf8").trim().split("\n");
    this.header = JSON.parse(first) as Header;
    this.records = lines.slice(0, -1).map((line) => JSON.parse(line) as Given);
    const { version, subject, count } = this.header;
    this.events = events.filter((kind) => version > 1 || kind !== "offer");
    this.response = openSync(response, "w");
    this.put({ format: "nocspec-response", version, subject, count, events: this.events });
  }

  write(kind: string, fields: object): void {
    this.put({ kind, ...fields });
    this.count++;
  }

  close(status: "done" | "budget" = "done"): void {
    this.put({ kind: "end", count: this.count, status }, true);
    closeSync(this.response);
  }

  private put(line: object, isLast = false): void {
    this.unwritten += `${JSON.stringify(line)}\n`;
    if (!isLast && this.unwritten.length < 1 << 16) return;
    writeFileSync(this.response, this.unwritten);
    this.unwritten = "";
  }
}

export interface Packet {
  readonly packet: number;
  readonly cycle: number;
  readonly src: number;
  readonly dst: number;
  readonly flits: number;
  readonly flow: number;
  readonly seq: number;
  readonly class?: number;
  readonly pauses?: readonly number[];
  readonly payloads?: readonly string[];
}

/** A model must carry it to the sink. */
export interface Flit {
  readonly of: Packet;
  /** 0 is the head. */
  readonly index: number;
  readonly payload: bigint;
}

/** The fields of the events that a model logs, after `cycle` and `node`. */
interface Logged {
  store: { port: number; buffer: number };
  depart: { port: number; vc: number };
  free: { port: number; buffer: number };
  bid: { port: number; output: number; won: number };
  block: { port: number; packet: number };
}

export type EventKind = keyof Logged | "inject" | "deliver" | "offer";

/** The sources, the sinks, the reset and the log of a mesh. */
export class Bench extends Files<Packet> {
  cycle = 0;
  readonly sides = this.header.parameters.mesh.split("x").map(Number);
  readonly nodes = [...Array(this.sides.reduce((all, side) => all * side)).keys()];
  /** For each node: its flits, the next of them, and the cycle after its last injection. */
  private readonly sources = this.nodes.map(() => ({ flits: [] as Flit[], next: 0, due: 0 }));
  private readonly stalls = this.nodes.map((): Span[] => []);
  private readonly resets = [...(this.header.conditions?.resets ?? [])];
  /** The cycle after the last reset. */
  private readonly settled = Math.max(0, ...this.resets.map(({ cycle, cycles }) => cycle + cycles));
  private undelivered = 0;
  private linger = Math.max(
    this.header.conditions?.linger ?? 0,
    16 + (this.header.parameters.transferCycles ?? 1),
  );

  /** @param events Those that the model logs. Any other is dropped. */
  constructor(args: readonly string[], events: readonly EventKind[]) {
    super(args, events);
    for (const stall of this.header.conditions?.stalls ?? []) this.stalls[stall.node].push(stall);
    for (const packet of this.records) {
      if (packet.cycle >= this.settled) this.undelivered += packet.flits;
      for (let index = 0; index < packet.flits; index++) {
        this.sources[packet.src].flits.push({
          of: packet,
          index,
          payload: payloadOf(packet, index),
        });
      }
    }
  }

  /** Runs the vector to its end. In a cycle of reset a model forgets all, and logs nothing. */
  run(model: { reset(): void; step(): void }): void {
    for (; this.isDrained() ? this.linger-- > 0 : this.cycle < this.header.budget; this.cycle++) {
      if (this.isIn(this.resets)) {
        this.forget();
        model.reset();
      } else model.step();
    }
    this.close(this.isDrained() ? "done" : "budget");
  }

  /** The flit that a node's source offers in this cycle, if any. */
  offered(node: number): Flit | undefined {
    const { flits, next, due } = this.sources[node];
    const flit = flits.at(next);
    if (!flit || this.cycle < flit.of.cycle) return undefined;
    return this.cycle >= due + (flit.of.pauses?.[flit.index] ?? 0) ? flit : undefined;
  }

  /** Takes that flit. */
  inject(node: number): Flit {
    const source = this.sources[node];
    const flit = source.flits[source.next++];
    source.due = this.cycle + 1;
    this.event("inject", node, {}, flit);
    return flit;
  }

  /** Whether a node's sink would take a flit in this cycle. */
  isSinkReady(node: number): boolean {
    return !this.isIn(this.stalls[node]);
  }

  /** Offers a flit to a node's sink. Returns whether it was taken. */
  eject(node: number, flit: Flit): boolean {
    if (!this.isSinkReady(node)) {
      this.event("offer", node, {}, flit);
      return false;
    }
    const upper = flit.payload >> 32n ? (flit.payload >> 32n).toString(16) : undefined;
    this.event("deliver", node, { data: Number(flit.payload & 0xffffffffn), upper }, flit);
    if (this.cycle >= this.settled) this.undelivered--;
    return true;
  }

  /** Give the flit with each kind but `free` and `block`. */
  log<Kind extends keyof Logged>(
    kind: Kind,
    node: number,
    fields: Logged[Kind],
    flit?: Flit,
  ): void {
    this.event(kind, node, fields, flit);
  }

  private event(kind: EventKind, node: number, fields: object, flit?: Flit): void {
    if (!this.events.includes(kind)) return;
    const name = flit && { packet: flit.of.packet, flit: flit.index };
    this.write(kind, { cycle: this.cycle, node, ...name, ...fields });
  }

  private isDrained(): boolean {
    return this.cycle >= this.settled && this.undelivered <= 0;
  }

  private isIn(spans: Span[]): boolean {
    while (spans.length > 0 && spans[0].cycle + spans[0].cycles <= this.cycle) spans.shift();
    return spans.length > 0 && spans[0].cycle <= this.cycle;
  }

  private forget(): void {
    for (const source of this.sources) {
      while ((source.flits.at(source.next)?.of.cycle ?? Infinity) <= this.cycle) source.next++;
    }
  }
}

/** Protocol 1 gives a formula (NET-3), and protocol 2 spells each payload out. */
function payloadOf({ packet, payloads }: Packet, index: number): bigint {
  if (payloads) return BigInt(`0x${payloads[index]}`);
  return BigInt(Math.imul(packet * 1024 + index + 1, 0x9e3779b1) >>> 0);
}
