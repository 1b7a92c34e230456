import type { LogRecord } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { Packet } from "../../../spec-model/network/packet.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import { placed } from "../../io/input/lines.js";
import type { Feed } from "./feed.js";

/** Lines whose events may wait for one packet's length and destination to be known. */
const MOST_HELD = 2_000_000;

/** Gives the records of one line, or undefined if it is too early to. `isLast`: no more will be known. */
type Maker = (isLast: boolean) => readonly LogRecord[] | undefined;

/**
 * Another simulator's log tells what a packet is only after its first events, and the checker must
 * know before them. So records wait here, in order, behind the oldest packet that is not yet known.
 */
export class HeldRecords {
  private held: { make: Maker; line: number }[] = [];
  private next = 0;
  private readonly sent = new Map<number, number>();

  constructor(
    private readonly feed: Feed,
    private readonly mesh: Mesh,
    private readonly file: string,
  ) {}

  add(line: number, make: Maker): void {
    if (this.held.push({ make, line }) - this.next <= MOST_HELD) return;
    const reason = `this packet is still not whole after the limit of ${MOST_HELD} events`;
    throw new InputError(reason, { file: this.file, line: this.held[this.next].line });
  }

  release(isLast = false): void {
    for (; this.next < this.held.length; this.next++) {
      const { make, line } = this.held[this.next];
      try {
        const records = make(isLast);
        if (!records) break;
        for (const record of records) this.feed.onRecord(record);
      } catch (error) {
        throw placed(error, { file: this.file, line });
      }
    }
    if (2 * this.next < this.held.length) return;
    this.held = this.held.slice(this.next);
    this.next = 0;
  }

  /** A packet's record. Neither simulator has flows, so each source and destination is one. */
  packet(
    packet: Omit<Packet, "flow" | "seq">,
    flow = packet.src * this.mesh.nodes + packet.dst,
  ): LogRecord {
    const seq = this.sent.get(flow) ?? 0;
    this.sent.set(flow, seq + 1);
    return { kind: "packet", ...packet, flow, seq };
  }
}

export function otherMesh(mesh: Mesh, evidence: string): InputError {
  return new InputError(`this is no log of mesh ${mesh}: ${evidence}; give the run's own --mesh`);
}
