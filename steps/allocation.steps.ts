import { Given, Then, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import fc from "fast-check";
import type { RecordOf } from "../spec-model/conformance/records.js";
import { members } from "../spec-model/rules/bits.js";
import { L, PORT_NAMES } from "../spec-model/rules/ports.js";
import { ask } from "./support/bench.js";
import { flowPacket } from "./support/flow-packet.js";
import { port, rows } from "./support/parse.js";
import { forAll } from "./support/property.js";
import type { SpecWorld } from "./support/world.js";

type Bid = RecordOf<"want">;
type Pair = Pick<Bid, "input" | "output">;

const ROUTER_WITH = { iSLIP: "baseline", "order-aware": "dancerfly" };

/** Reads `E→N a3, W→N a1`. Bids that name no packet are all for the same one. */
function readBids(text: string): Bid[] {
  if (text === "none") return [];
  return text.split(", ").map((bid) => {
    const [input, output, packet = "a0"] = bid.split(/[→ ]/);
    return { kind: "want", input: port(input), output: port(output), ...flowPacket(packet) };
  });
}

function pairName({ input, output }: Pair): string {
  return `${PORT_NAMES[input]}→${PORT_NAMES[output]}`;
}

/** The grants of each cycle, in port order. */
function allocate(router: string | undefined, cycles: readonly Bid[][]): Pair[][] {
  const records = cycles.flatMap((bids) => [...bids, { kind: "allocate" as const }]);
  return ask("allocator", { router }, records).map((grants) =>
    PORT_NAMES.flatMap((name, input) => members(grants[name]).map((output) => ({ input, output }))),
  );
}

for (const [kind, router] of Object.entries(ROUTER_WITH)) {
  Given(`an ${kind} allocator`, function (this: SpecWorld) {
    this.network = { router };
  });
}

Then("these bids get exactly these grants:", function (this: SpecWorld, table: DataTable) {
  const cycles = rows(table, ["bids", "grants"]);
  const granted = allocate(
    this.network.router,
    cycles.map(({ bids }) => readBids(bids)),
  );
  const actual = granted.map((pairs) => pairs.map(pairName).join(", ") || "none");
  expect(actual).to.deep.equal(cycles.map(({ grants }) => grants));
});

const anyBid = fc.record({
  kind: fc.constant("want" as const),
  input: fc.nat(L),
  output: fc.nat(L),
  flow: fc.nat(1),
  seq: fc.nat(9),
});
const anyCycles = fc.array(fc.uniqueArray(anyBid, { selector: pairName, maxLength: 14 }), {
  minLength: 1,
  maxLength: 8,
});

function claimOfAnyCycle(
  wording: string,
  routers: readonly string[],
  holds: (bids: Bid[], grants: Pair[]) => boolean,
): void {
  Then(`in any cycle of ${wording}`, () => {
    forAll(100, anyCycles, (cycles) => {
      for (const router of routers) {
        const failing = allocate(router, cycles).findIndex((won, at) => !holds(cycles[at], won));
        expect(failing, `the first bad cycle of ${router}`).to.equal(-1);
      }
    });
  });
}

/** The bids that compete with one of `group`, directly or through others. */
function groupOf(group: Bid[], bids: Bid[]): Bid[] {
  const wider = bids.filter(({ input, output }) =>
    group.some((member) => member.input === input || member.output === output),
  );
  return wider.length === group.length ? group : groupOf(wider, bids);
}

function includes(pairs: Pair[], pair: Pair): boolean {
  return pairs.map(pairName).includes(pairName(pair));
}

const EITHER = Object.values(ROUTER_WITH);

claimOfAnyCycle("either allocator, every grant answers a bid", EITHER, (bids, grants) =>
  grants.every((grant) => includes(bids, grant)),
);

for (const side of ["input", "output"] as const) {
  claimOfAnyCycle(
    `either allocator, no ${side} has two grants`,
    EITHER,
    (_, grants) => new Set(grants.map((grant) => grant[side])).size === grants.length,
  );
}

claimOfAnyCycle(
  "either allocator, each group of competing bids has a grant",
  EITHER,
  (bids, grants) => bids.every((bid) => groupOf([bid], bids).some((one) => includes(grants, one))),
);

claimOfAnyCycle(
  "the order-aware allocator, no packet wins over an earlier one left with no grant",
  [ROUTER_WITH["order-aware"]],
  (bids, grants) => {
    const idle = bids.filter(({ input }) => grants.every((grant) => grant.input !== input));
    const passesOver = (winner: Bid): boolean =>
      idle.some(
        ({ output, flow, seq }) =>
          output === winner.output && flow === winner.flow && seq < winner.seq,
      );
    return !bids.filter((bid) => includes(grants, bid)).some(passesOver);
  },
);
