/** Each event happens at one router in one cycle. Ports and buffers are numbers (MESH-2). */
interface Event<Kind extends string> {
  readonly kind: Kind;
  readonly cycle: number;
  readonly node: number;
}

interface FlitEvent<Kind extends string> extends Event<Kind> {
  readonly packet: number;
  /** 0 for the head. */
  readonly flit: number;
}

/** The source hands a flit to its router. */
export type InjectEvent = FlitEvent<"inject">;

/** A flit reaches the sink. */
export interface DeliverEvent extends FlitEvent<"deliver"> {
  /** Its payload's lowest 32 bits. */
  readonly data: number;
  /** END-6: the payload's other bits, if any is set, in hexadecimal without leading zeros. */
  readonly upper?: string;
}

/** PROMISE-4: a flit is on offer to a sink that refuses it. Only protocol 2 has this event. */
export type OfferEvent = FlitEvent<"offer">;

/** A flit that came by `port` takes a slot: in that port's VC `buffer`, or in flexible `buffer`. */
export interface StoreEvent extends FlitEvent<"store"> {
  readonly port: number;
  readonly buffer: number;
}

/** A flit leaves its queue for output `port`, on output `vc` (0 in a flexible router). */
export interface DepartEvent extends FlitEvent<"depart"> {
  readonly port: number;
  readonly vc: number;
}

/** A slot is free again. A flexible router gives the buffer's own number as `port`. */
export interface FreeEvent extends Event<"free"> {
  readonly port: number;
  readonly buffer: number;
}

/** Input `port` (a flexible router's buffer) bids for `output`; `won` is 1 if it gets it. */
export interface BidEvent extends FlitEvent<"bid"> {
  readonly port: number;
  readonly output: number;
  readonly won: number;
}

/** A flexible router refuses the head that asks at `port`. */
export interface BlockEvent extends Event<"block"> {
  readonly packet: number;
  readonly port: number;
}

export type TraceEvent =
  InjectEvent | DeliverEvent | StoreEvent | DepartEvent | FreeEvent | BidEvent | BlockEvent;

export const EVENT_KINDS = [
  "inject",
  "deliver",
  "store",
  "depart",
  "free",
  "bid",
  "block",
] as const;
export type EventKind = (typeof EVENT_KINDS)[number];
