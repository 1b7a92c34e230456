import type { FlexibleConfig } from "../../network/config.js";
import { flexibleRulesFor } from "../../network/flexible-rules.js";
import { members } from "../../rules/bits.js";
import { BufferSelector } from "../../rules/buffer-selector.js";
import { Mesh } from "../../rules/mesh.js";
import { D, L, NONE, portIndex, U, W } from "../../rules/ports.js";
import type { Restrictions } from "../../rules/restrictions.js";
import type { Breach } from "./findings.js";
import { portList, portName } from "./words.js";

/** A head that asks a flexible router for a buffer. */
export interface Head {
  readonly port: number;
  readonly nextHop: number;
  readonly flits: number;
}

/** Judges the buffers that a flexible router chooses. Its caller keeps `slots` up to date. */
export class Choices {
  readonly slots: BufferSelector;
  private readonly is3d: boolean;

  constructor(
    private readonly config: FlexibleConfig,
    routers: number,
    restrictions?: Restrictions,
  ) {
    const rules = { ...flexibleRulesFor(config), ...(restrictions && { restrictions }) };
    this.slots = new BufferSelector(routers, config.depth, rules);
    this.is3d = Mesh.parse(config.mesh).is3d;
  }

  /** The rules that hold whatever the occupancies are. */
  judgePlace(node: number, head: Head, chosen: number): Breach | undefined {
    const allowed = this.slots.allowed[head.nextHop];
    if (chosen > D || ((allowed >> chosen) & 1) === 0) {
      const rule = this.is3d ? "RESTRICT-2" : "RESTRICT-1";
      return breach(
        rule,
        head,
        chosen,
        "which may not hold that next hop",
        this.usable(node, head),
      );
    }
    if (this.ownOnly(head) && chosen !== head.port) {
      const rule = this.config.router === "cbr" ? "SELECT-1" : "SELECT-6";
      return breach(rule, head, chosen, "though that port has only its own", 1 << head.port);
    }
    if ((this.slots.closed[node] >> chosen) & 1) {
      const why = "which waits for another packet's tail";
      return breach("SELECT-12", head, chosen, why, this.usable(node, head));
    }
    return undefined;
  }

  /** The rules that depend on occupancies, for a choice that `judgePlace` has passed. */
  judgePolicy(node: number, head: Head, chosen: number): Breach | undefined {
    const usable = this.usable(node, head);
    const free = this.slots.freeSlots(node, chosen);
    if (free <= 0) return breach("SELECT-10", head, chosen, "which is full", usable);
    if (((usable >> chosen) & 1) === 0) {
      const why = `which has room for ${free} of its ${head.flits} flits`;
      return breach("SELECT-13", head, chosen, why, usable);
    }
    if (this.config.router === "rrfbr") {
      const passedOwn = (usable >> head.port) & 1 && chosen !== head.port;
      const why = "though its own buffer has room";
      return passedOwn ? breach("SELECT-2", head, chosen, why, 1 << head.port) : undefined;
    }
    const best = this.slots.select(node, head.port, head.nextHop, head.flits);
    return best === chosen ? undefined : this.judgeAgainst(node, head, chosen, best);
  }

  private judgeAgainst(node: number, head: Head, chosen: number, best: number): Breach | undefined {
    const { router } = this.config;
    if (router === "ipfbr" || router === "fpfbr") {
      const rule = router === "ipfbr" ? "SELECT-7" : "SELECT-8";
      return breach(rule, head, chosen, "though one earlier in the search has room", 1 << best);
    }
    if (this.slots.freeSlots(node, chosen) < this.slots.freeSlots(node, best)) {
      const why = `which is not the least occupied (${this.occupancies(node)})`;
      return breach("SELECT-3", head, chosen, why, 1 << best);
    }
    if (chosen >> 1 === best >> 1) return undefined;
    const why = `though a tie goes to Z, then Y, then X (${this.occupancies(node)})`;
    return breach("SELECT-4", head, chosen, why, 1 << best);
  }

  judgeRefusal(node: number, head: Head): Breach | undefined {
    const usable = this.usable(node, head);
    const why = `though there is room (${this.occupancies(node)})`;
    return usable === 0 ? undefined : breach("SELECT-11", head, NONE, why, usable);
  }

  private ownOnly({ port }: Head): boolean {
    return this.config.router === "cbr" || (this.config.router === "mffbr-yz" && port <= W);
  }

  private usable(node: number, head: Head): number {
    const eligible = this.slots.eligible(node, head.port, head.nextHop, head.flits);
    return this.ownOnly(head) ? eligible & (1 << head.port) : eligible;
  }

  private occupancies(node: number): string {
    return members((1 << (this.is3d ? L : U)) - 1)
      .map((buffer) => `${portName(buffer)} ${this.slots.occupancy[portIndex(node, buffer)]}`)
      .join(", ");
  }
}

function breach(rule: string, head: Head, chosen: number, why: string, right: number): Breach {
  const words = (set: number): string => (set === 0 ? "a refusal" : `buffer ${portList(set)}`);
  const actual = chosen === NONE ? words(0) : `buffer ${portName(chosen)}`;
  const who = `a packet from port ${portName(head.port)} with next hop ${portName(head.nextHop)}`;
  return { rule, message: `${who} gets ${actual}, ${why}`, expected: words(right), actual };
}
