import type { Conditions } from "../network/conditions.js";
import type { NetworkConfig } from "../network/config.js";
import type { EventKind, OfferEvent, TraceEvent } from "../network/events.js";
import type { Packet } from "../network/packet.js";

export const BLOCKS = ["ood", "reorder", "allocator", "routing", "selector", "sorter"] as const;
export type Block = (typeof BLOCKS)[number];

/** What a vector tests. In a bench's file a subject is its index here, plus one. */
export const SUBJECTS = [...BLOCKS, "mesh"] as const;
export type Subject = (typeof SUBJECTS)[number];

/** For each kind of record: its code in a bench's file, then its fields in column order. */
export const RECORD_LAYOUTS = {
  // The OOD meter. Each `arrive` is answered by a `meter`.
  flow: [0x10, "ranked"],
  arrive: [0x11, "seq"],
  meter: [0x18, "expected", "occupancy", "peak", "duplicate"],
  // One VC buffer. Each `pop` is answered by a `popped`.
  push: [0x20, "packet", "flit", "flits", "flow", "seq"],
  pop: [0x21],
  popped: [0x28, "packet", "flit"],
  // The switch allocator. Each `allocate` is answered by a `grants`: a set of outputs an input.
  want: [0x30, "input", "output", "flow", "seq"],
  allocate: [0x31],
  grants: [0x38, "E", "W", "N", "S", "U", "D", "L"],
  // Routing. Each `route` is answered by a `request`.
  vc: [0x40, "port", "vc", "owned", "credits", "granted", "lastDst"],
  route: [0x41, "node", "dst", "flits"],
  request: [0x48, "port", "vcs"],
  // The buffer selector. Each `select` is answered by a `choice`.
  buffer: [0x50, "buffer", "occupancy", "closed"],
  select: [0x51, "port", "nextHop", "flits"],
  choice: [0x58, "buffer"],
  // The sorter. Each `sort` is answered by six of `sorted`, least first.
  sort: [0x60, "E", "W", "N", "S", "U", "D"],
  sorted: [0x68, "buffer", "occupancy"],
  // A mesh: packets to offer, answered by events.
  packet: [0x70, "packet", "cycle", "src", "dst", "flits", "flow", "seq"],
  inject: [0x80, "cycle", "node", "packet", "flit"],
  deliver: [0x81, "cycle", "node", "packet", "flit", "data"],
  store: [0x82, "cycle", "node", "packet", "flit", "port", "buffer"],
  depart: [0x83, "cycle", "node", "packet", "flit", "port", "vc"],
  free: [0x84, "cycle", "node", "port", "buffer"],
  bid: [0x85, "cycle", "node", "packet", "flit", "port", "output", "won"],
  block: [0x86, "cycle", "node", "packet", "port"],
} as const;

export type RecordKind = keyof typeof RECORD_LAYOUTS;

/** A record: its kind, and an unsigned 32-bit number for each of its fields. */
export type RecordOf<Kind extends RecordKind> = Kind extends RecordKind
  ? { readonly kind: Kind } & {
      readonly [Field in Extract<(typeof RECORD_LAYOUTS)[Kind][number], string>]: number;
    }
  : never;

export const STIMULUS_KINDS = {
  ood: ["flow", "arrive"],
  reorder: ["push", "pop"],
  allocator: ["want", "allocate"],
  routing: ["vc", "route"],
  selector: ["buffer", "select"],
  sorter: ["sort"],
  mesh: ["packet"],
} as const satisfies Record<Subject, readonly RecordKind[]>;

export const RESPONSE_KINDS = {
  ood: ["meter"],
  reorder: ["popped"],
  allocator: ["grants"],
  routing: ["request"],
  selector: ["choice"],
  sorter: ["sorted"],
  mesh: ["inject", "deliver", "store", "depart", "free", "bid", "block"],
} as const satisfies Record<Subject, readonly RecordKind[]>;

export type StimulusRecord<Of extends Subject = Subject> = RecordOf<
  (typeof STIMULUS_KINDS)[Of][number]
>;
export type ResponseRecord<Of extends Subject = Subject> = RecordOf<
  (typeof RESPONSE_KINDS)[Of][number]
>;

/** What an implementation is given. */
export interface Stimulus {
  readonly subject: Subject;
  /** The network under test, or the one that the block belongs to. */
  readonly parameters: NetworkConfig;
  /** A mesh must drain within so many cycles. 0 for a block. */
  readonly budget: number;
  readonly records: readonly StimulusRecord[];
  /** Only a mesh's stimulus under protocol 2 has these; each record is then a `FullPacket`. */
  readonly conditions?: Conditions;
}

/** How a bench ended: all done, out of cycles, or on an unknown (`x`) value. As indices, codes. */
export const END_STATUSES = ["done", "budget", "unknown"] as const;
export type EndStatus = (typeof END_STATUSES)[number];

/** What an implementation answers. */
export interface Response {
  readonly subject: Subject;
  /** For a mesh: the kinds of event that it logs, whether or not one occurred. */
  readonly events: readonly EventKind[];
  readonly status: EndStatus;
  readonly records: readonly ResponseRecord[];
  /** Under protocol 2, if it logs them: each cycle's offers to stalled sinks, in cycle order. */
  readonly offers?: readonly OfferEvent[];
}

/** A line of a self-contained log: a packet as it is created, or an event. */
export type LogRecord = ({ readonly kind: "packet" } & Packet) | TraceEvent;

/** The fields of a kind of record, in column order. */
export function fieldsOf(kind: RecordKind): readonly string[] {
  return RECORD_LAYOUTS[kind].slice(1) as string[];
}
