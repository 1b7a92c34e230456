import type { LogRecord } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import {
  resolveNetwork,
  type NetworkConfig,
  type NetworkOptions,
} from "../../../spec-model/network/config.js";
import type { Conditions } from "../../../spec-model/network/conditions.js";
import type { EventKind, OfferEvent } from "../../../spec-model/network/events.js";
import { checkPacket, type Packet } from "../../../spec-model/network/packet.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { placed } from "../../io/input/lines.js";
import { withArticle } from "../../io/output/print.js";
import { checkConditions, checkFullPacket } from "../protocol/conditions.js";
import { nextCycle } from "../protocol/response-shape.js";
import { networkInWords } from "../protocol/wording.js";
import type { LogHeader } from "./log-writer.js";
import { checkNode } from "./packet-rows.js";

const NETWORK_KEYS = [
  "router",
  "mesh",
  "routing",
  "vcs",
  "depth",
  "transferCycles",
  "orderAware",
] as const satisfies readonly (keyof NetworkOptions)[];

/** An InputError that either throws without a place is given the line's. */
export interface LogListener {
  /** @param budget That of the stimulus, if one was given. */
  onStart(header: LogHeader, budget?: number): void;
  onRecord(record: LogRecord): void;
  onOffer?(offer: OfferEvent): void;
}

/** The packets, where they come from another file than the log. */
export interface Offer {
  readonly file: string;
  /** A stimulus gives the network. A table does not, but was read for one mesh. */
  readonly parameters?: NetworkConfig;
  readonly mesh?: string;
  readonly packets: readonly Packet[];
  readonly conditions?: Conditions | undefined;
  readonly budget?: number;
  readonly flowNames?: readonly string[];
}

/** Holds every form of log to the same demands on its way to the listener. */
export class Feed {
  packets = 0;
  private mesh = new Mesh(1, 1);
  private kinds: ReadonlySet<string> = new Set();
  private cycle = 0;
  private conditions: Conditions | undefined;

  constructor(
    private readonly network: NetworkOptions,
    private readonly offer: Offer | undefined,
    private readonly listener: LogListener,
    private readonly isTable: boolean,
  ) {}

  onStart(
    events: readonly EventKind[],
    own?: NetworkConfig,
    more: Pick<LogHeader, "conditions" | "offers"> = {},
  ): void {
    if (!events.includes("deliver")) throw new InputError("a log's events must include deliver");
    const { network, offer } = this;
    const parameters = own ?? offer?.parameters ?? resolveNetwork(network);
    demandAgreement(parameters, network);
    demandAgreement(parameters, offer?.parameters ?? { mesh: offer?.mesh });
    this.mesh = Mesh.parse(parameters.mesh);
    const { offers = false, conditions = offer?.conditions } = more;
    if (conditions) checkConditions(this.mesh, conditions);
    this.conditions = conditions;
    this.kinds = new Set(offers ? [...events, "offer"] : events);
    this.listener.onStart(
      { parameters, events, ...(conditions && { conditions, offers }) },
      offer?.budget,
    );
    if (!offer) return;
    try {
      for (const packet of offer.packets) this.addPacket({ ...packet, kind: "packet" });
    } catch (error) {
      throw placed(error, { file: offer.file });
    }
  }

  onRecord(record: LogRecord | OfferEvent): void {
    if (record.kind === "packet") {
      if (!this.offer) return this.addPacket(record);
      throw new InputError(`the log has packets of its own, so ${this.offer.file} does not apply`);
    }
    if (!this.kinds.has(record.kind)) {
      const advice = this.isTable ? "; name every kind in --events" : "";
      const kinds = [...this.kinds].join(", ");
      throw new InputError(
        `this is ${withArticle(record.kind)}, but the log's events are ${kinds}${advice}`,
      );
    }
    if (this.packets === 0) {
      throw new InputError("no packet comes before this event; give --packets or --stimulus");
    }
    this.cycle = nextCycle(this.cycle, record.cycle);
    checkNode("node", record.node, this.mesh);
    if (record.kind === "offer") this.listener.onOffer?.(record);
    else this.listener.onRecord(record);
  }

  private addPacket(record: LogRecord & Packet): void {
    checkPacket(this.mesh, record);
    if (this.conditions) checkFullPacket(this.conditions, record);
    this.packets++;
    this.listener.onRecord(record);
  }
}

function demandAgreement(parameters: NetworkConfig, given: NetworkOptions): void {
  for (const key of NETWORK_KEYS) {
    const asked = key === "mesh" && given.mesh ? Mesh.parse(given.mesh).toString() : given[key];
    if (asked === undefined || asked === (parameters as NetworkOptions)[key]) continue;
    throw new InputError(
      `the network is ${networkInWords(parameters)}, not one with ${key} ${asked}`,
    );
  }
}
