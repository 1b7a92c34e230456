import { Then, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import fc from "fast-check";
import type { RecordOf } from "../spec-model/conformance/records.js";
import { resolveNetwork, type VcConfig } from "../spec-model/network/config.js";
import { members } from "../spec-model/rules/bits.js";
import { Mesh } from "../spec-model/rules/mesh.js";
import { dimensionOrder } from "../spec-model/rules/paths.js";
import { L, PORT_NAMES } from "../spec-model/rules/ports.js";
import { ask } from "./support/bench.js";
import { list, number, rows } from "./support/parse.js";
import { forAll } from "./support/property.js";
import type { SpecWorld } from "./support/world.js";

/** Reads one port's output VCs, such as `4 2* 3>7`. */
function readVcs(port: number, text: string): RecordOf<"vc">[] {
  return list(text).map((state, vc) => {
    const match = /^(\d+)(\*)?(?:>(\d+))?$/.exec(state);
    if (!match) throw new Error(`"${state}" is not the state of a VC`);
    const [, credits, owned, lastDst] = match;
    return {
      kind: "vc",
      port,
      vc,
      credits: number(credits),
      owned: owned ? 1 : 0,
      granted: lastDst ? 1 : 0,
      lastDst: number(lastDst ?? "0"),
    };
  });
}

Then(
  "a head at router {int} asks as follows:",
  function (this: SpecWorld, node: number, table: DataTable) {
    for (const row of rows(table, [...PORT_NAMES, ...list("dst flits port vcs note")])) {
      const [{ port, vcs }] = ask("routing", this.network, [
        ...PORT_NAMES.flatMap((name, each) => readVcs(each, row[name] ?? "")),
        { kind: "route", node, dst: number(row.dst), flits: number(row.flits ?? "1") },
      ]);
      const request = vcs === 0 ? ["", "none"] : [PORT_NAMES[port], members(vcs).join(" ")];
      expect(request, Object.values(row).join(" | ")).to.deep.equal([row.port, row.vcs]);
    }
  },
);

Then("packet {word} passes routers {numbers}", function (this: SpecWorld, name, routers) {
  const passed = this.run.events.filter(
    (event) => event.kind === "store" && event.flit === 0 && this.nameOf(event.packet) === name,
  );
  expect(passed.map(({ node }) => node)).to.deep.equal(routers);
});

type Claim = (mesh: Mesh, head: RecordOf<"route">, request: RecordOf<"request">) => void;

function claimOfAnyRequest(wording: string, claim: Claim): void {
  Then(`whatever the state of the VCs, ${wording}`, function (this: SpecWorld) {
    const config = resolveNetwork(this.network) as VcConfig;
    const mesh = Mesh.parse(config.mesh);
    const node = fc.nat(mesh.nodes - 1);
    const anyVc = fc.record({
      kind: fc.constant("vc" as const),
      port: fc.nat(L),
      vc: fc.nat(config.vcs - 1),
      owned: fc.nat(1),
      credits: fc.nat(config.depth),
      granted: fc.nat(1),
      lastDst: node,
    });
    const flits = fc.integer({ min: 1, max: config.depth + 1 });
    const anyHead = fc.record({ kind: fc.constant("route" as const), node, dst: node, flits });
    const anyCase = fc.tuple(
      fc.array(anyVc, { minLength: 10, maxLength: 30 }),
      fc.array(anyHead, { minLength: 1, maxLength: 10 }),
    );
    let requests = 0;
    forAll(50, anyCase, ([vcs, heads]) => {
      ask("routing", config, [...vcs, ...heads]).forEach((request, turn) => {
        if (request.vcs === 0) return;
        requests++;
        claim(mesh, heads[turn], request);
      });
    });
    expect(requests, "requests made").to.be.above(0);
  });
}

claimOfAnyRequest("a request leads closer to the destination", (mesh, { node, dst }, { port }) => {
  expect(port === L, "leaves by L").to.equal(node === dst);
  if (port === L) return;
  expect(mesh.hasLink(node, port), "has that link").to.equal(true);
  expect(mesh.distance(mesh.neighbour(node, port), dst)).to.equal(mesh.distance(node, dst) - 1);
});

claimOfAnyRequest(
  "a request for VC 0 is on the dimension-order port",
  (mesh, { node, dst }, { port, vcs }) => {
    if (members(vcs).includes(0)) expect(port).to.equal(dimensionOrder(mesh, node, dst));
  },
);
