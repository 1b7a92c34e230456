import { measureFlow } from "../../../spec-model/rules/ood.js";
import { TABLE_1, TABLE_2 } from "../../../spec-model/rules/restrictions.js";
import { BITONIC, ODD_EVEN } from "../../../spec-model/rules/sorter.js";
import { allocation, insertion, sortingNetwork } from "./blocks.js";
import { deadlockRing } from "./deadlock.js";
import { handshake } from "./handshake.js";
import { oodChart } from "./ood.js";
import { restrictionTable } from "./restrictions.js";
import { flexibleRouter, meshNumbering, vcRouter } from "./routers.js";
import type { Picture } from "./svg.js";
import { timing } from "./timing.js";
import { declaredTurns, turnModel } from "./turns.js";

const ARRIVALS = [4, 3, 2, 0, 1];

/** The pictures that follow a rule's prose, or the first paragraph of a chapter, by its id. */
export function pictures(): ReadonlyMap<string, readonly Picture[]> {
  return new Map(
    Object.entries({
      "MESH-1": [meshNumbering()],
      "OOD-3": [
        {
          caption: `The reorder buffer of a flow whose packets arrive as ${ARRIVALS.join(", ")}.`,
          drawing: oodChart(ARRIVALS, measureFlow(ARRIVALS)),
        },
      ],
      "REORDER-2": [insertion()],
      "ALLOC-5": [allocation(false)],
      "ALLOC-7": [allocation(true)],
      "06-vc-network": [vcRouter()],
      "VC-1": [
        timing({ router: "baseline" }, "It asks for an output VC in the cycle of its store."),
      ],
      "07-restrictions": [flexibleRouter()],
      "RESTRICT-1": [restrictionTable(TABLE_1)],
      "RESTRICT-2": [restrictionTable(TABLE_2)],
      "RESTRICT-3": [turnModel()],
      "SORT-3": [sortingNetwork(ODD_EVEN, "odd-even")],
      "SORT-4": [sortingNetwork(BITONIC, "bitonic")],
      "DEADLOCK-3": [deadlockRing("one-slot-admission-2d")],
      "DEADLOCK-5": [deadlockRing("no-restrictions-2d")],
      "DEADLOCK-6": [
        deadlockRing("table-1-extended-xz", [1, 2, 6, 5]),
        deadlockRing("table-1-extended-yz", [0, 2, 6, 4]),
      ],
      "DEADLOCK-10": [deadlockRing("no-escape-vc")],
      "FLEX-1": [timing({ router: "cbr" }, "Here a transfer takes one cycle.")],
      "FLEX-2": [
        timing(
          { router: "cbr", transferCycles: 5 },
          "With five transfer cycles it moves as fast, but holds each slot longer.",
        ),
      ],
      "17-endpoints": [handshake()],
      "DESIGN-5": [declaredTurns()],
    }),
  );
}
