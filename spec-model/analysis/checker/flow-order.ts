import type { Packet } from "../../network/packet.js";
import { FlowTable } from "../../traffic/flow-table.js";
import type { Breach } from "./findings.js";

const [SEEN, ENDS, CYCLE, TURN, SEQ, ID] = [0, 1, 2, 3, 4, 5];

/** NET-8. For each flow it remembers the last-offered packet that has arrived. */
export class FlowOrder {
  private readonly latest = new FlowTable(6);

  /** @param turn The packet's place among those offered, which orders those of one cycle. */
  arrive(packet: Packet, turn: number): Breach | undefined {
    const at = this.latest.find(packet.flow);
    const { words } = this.latest;
    const ends = (packet.src << 16) | packet.dst;
    const sameFlow = words[at + SEEN] === 1 && words[at + ENDS] === ends;
    if (!sameFlow || (packet.cycle - words[at + CYCLE] || turn - words[at + TURN]) > 0) {
      words.set([1, ends, packet.cycle, turn, packet.seq, packet.packet], at);
    } else if (packet.seq < words[at + SEQ]) {
      const other = words[at + ID] >>> 0;
      return {
        rule: "NET-8",
        message: `packet ${other} overtook packet ${packet.packet} of its flow`,
        expected: `number ${packet.seq} arrives before number ${words[at + SEQ]}`,
        actual: "it arrives after",
      };
    }
    return undefined;
  }
}
