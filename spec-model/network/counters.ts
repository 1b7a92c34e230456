import { L, portIndex } from "../rules/ports.js";

/** What a network counts as it runs. */
export class Counters {
  /** FLEX-5: refused heads. VC-10: heads left without an output VC. One for each cycle. */
  blockings = 0;
  flitsDelivered = 0;
  /** Packets stored in each buffer (each input port, in a VC router), over all routers. */
  readonly stored = new Float64Array(16);
  /** Packets by the number of flits ahead of them on entry; the local buffer is left out. */
  readonly entryPosition: Float64Array;
  /** By `portIndex`: flits sent through each output. */
  readonly linkFlits: Float64Array;

  constructor(nodes: number, depth: number) {
    this.entryPosition = new Float64Array(depth);
    this.linkFlits = new Float64Array(portIndex(nodes, 0));
  }

  /** A head enters `buffer` behind so many flits. */
  countEntry(buffer: number, ahead: number): void {
    this.stored[buffer]++;
    this.entryPosition[ahead] += +(buffer !== L);
  }

  clear(): void {
    this.blockings = 0;
    this.flitsDelivered = 0;
    this.stored.fill(0);
    this.entryPosition.fill(0);
    this.linkFlits.fill(0);
  }
}
