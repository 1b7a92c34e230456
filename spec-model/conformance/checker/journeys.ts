import { InputError } from "../../input-error.js";
import type { FullPacket } from "../../network/conditions.js";
import { checkPacket, type Packet } from "../../network/packet.js";
import type { Mesh } from "../../rules/mesh.js";
import { NO_WRAP, seqAfter } from "../../rules/serial.js";
import { FlowTable } from "../../traffic/flow-table.js";
import { endsOf } from "./flow-order.js";
import { Journey, type Trail } from "./journey.js";

const FATES = ["arrived", "forgotten"] as const;
type Fate = (typeof FATES)[number];

const [SEEN, ENDS, PLACE, WORDS] = [0, 1, 2, 3];

/** The packets under way. One that has arrived, or that a reset forgot, is remembered by a bit. */
export class Journeys {
  offered = 0;
  longestPacket = 0;
  /** END-7: whether a flow's numbers have wrapped, and the widest step from one to the next. */
  hasWrapped = false;
  widestStep = 0;
  /** For each node: the flits offered that are bound for it. */
  readonly flitsFor: Float64Array;
  readonly open = new Map<number, Journey>();
  private readonly fates = new FlowTable(FATES.length);
  private readonly flows = new FlowTable(WORDS);

  /** @param orderAware Such routers know a flow by its number alone, so no two may share one. */
  constructor(
    private readonly mesh: Mesh,
    private readonly orderAware: boolean,
    private readonly seqBits: number = NO_WRAP,
  ) {
    this.flitsFor = new Float64Array(mesh.nodes);
  }

  offer(packet: FullPacket): Journey {
    checkPacket(this.mesh, packet);
    if (this.open.has(packet.packet) || this.fateOf(packet.packet)) {
      throw new InputError(`two packets have the id ${packet.packet}`);
    }
    this.longestPacket = Math.max(this.longestPacket, packet.flits);
    this.flitsFor[packet.dst] += packet.flits;
    const followsFlows = this.orderAware || this.seqBits < NO_WRAP;
    const place = followsFlows ? this.placeInFlow(packet) : packet.seq;
    const journey = new Journey(packet, this.offered++, place);
    this.open.set(packet.packet, journey);
    return journey;
  }

  close({ packet: { packet } }: Journey, fate: Fate): void {
    this.open.delete(packet);
    const word = this.fates.find(packet >>> 5) + FATES.indexOf(fate);
    this.fates.words[word] |= 1 << packet;
  }

  /** The trail of a flit whose packet is under way. */
  find(packet: number, flit: number): Trail | undefined {
    const journey = this.open.get(packet);
    return journey !== undefined && flit < journey.packet.flits ? journey.trail(flit) : undefined;
  }

  fateOf(id: number): Fate | undefined {
    const word = this.fates.find(id >>> 5);
    return FATES.find((_, at) => (this.fates.words[word + at] >>> id) & 1);
  }

  private placeInFlow(packet: Packet): number {
    const at = this.flows.find(packet.flow);
    const { words } = this.flows;
    const isKnown = words[at + SEEN] === 1;
    if (isKnown && this.orderAware && words[at + ENDS] !== endsOf(packet)) {
      throw new InputError(
        `packet ${packet.packet} has another source or destination than the rest of flow ${packet.flow}; order-aware routers need a number for each flow`,
      );
    }
    const last = isKnown ? words[at + PLACE] : packet.seq;
    const step = seqAfter(packet.seq, last, this.seqBits);
    const isHalfWay = step === 0 && (packet.seq - last) % 2 ** this.seqBits !== 0;
    const place = (last + (isHalfWay ? 2 ** (this.seqBits - 1) : step)) | 0;
    this.widestStep = Math.max(this.widestStep, Math.abs((place - last) | 0));
    this.hasWrapped ||= place !== packet.seq;
    words[at + SEEN] = 1;
    words[at + ENDS] = endsOf(packet);
    words[at + PLACE] = place;
    return place;
  }
}
