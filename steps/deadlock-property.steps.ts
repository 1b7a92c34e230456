import { Then } from "@cucumber/cucumber";
import { expect } from "chai";
import fc from "fast-check";
import {
  isFlexibleDesign,
  resolveDesign,
  type DesignOptions,
} from "../spec-model/analysis/deadlock/design.js";
import { LinkSearch } from "../spec-model/analysis/deadlock/link-search.js";
import { findOrder } from "../spec-model/analysis/deadlock/prove.js";
import { runStimulus } from "../spec-model/analysis/deadlock/provoke.js";
import { burst, crossingFlows, scatteredFlows } from "../spec-model/analysis/deadlock/stimuli.js";
import { FLEXIBLE_ROUTERS, VC_ROUTERS } from "../spec-model/network/config.js";
import { Mesh } from "../spec-model/rules/mesh.js";
import { PORT_NAMES } from "../spec-model/rules/ports.js";
import { TABLE_2 } from "../spec-model/rules/restrictions.js";
import { Random } from "../spec-model/traffic/random.js";
import { forAll } from "./support/property.js";

const FLITS_A_NODE = 100;

/** Table 2 with some forbidden cells allowed, and now and then an allowed one forbidden. */
function flexibleNetwork(random: Random): DesignOptions {
  const [added, removed] = [random.pick([0.1, 0.3, 0.7]), random.pick([0, 0, 0.1])];
  const rows = Object.entries(TABLE_2).map(([buffer, hops]) => [
    buffer,
    PORT_NAMES.filter((hop) => random.fraction() < (hops.includes(hop) ? 1 - removed : added)),
  ]);
  return {
    router: random.pick(FLEXIBLE_ROUTERS),
    mesh: random.pick(["2x2", "4x3", "2x2x2", "4x1x2", "4x2x2"]),
    restrictions: Object.fromEntries(rows),
  };
}

function vcNetwork(random: Random): DesignOptions {
  return {
    router: random.pick(VC_ROUTERS),
    mesh: random.pick(["4x4", "3x3x2", "6x1"]),
    routing: random.pick(["dyxy", "footprint"]),
    escapeVc: random.below(2) === 0,
  };
}

Then(
  /^of (\d+) random (flexible|VC) networks under saturating traffic, only those with no proof deadlock$/,
  function (cases: string, family: string) {
    const seen = { proved: 0, deadlocked: 0 };
    forAll(Number(cases), fc.noBias(fc.nat()), (seed) => {
      const random = new Random(seed);
      const design = resolveDesign({
        ...(family === "VC" ? vcNetwork : flexibleNetwork)(random),
        depth: 1 + random.below(4),
        packetFlits: random.pick([1, 2, 3, 6]),
        admission: random.pick(["whole-packet", "whole-packet", "one-slot"]),
      });
      const mesh = Mesh.parse(design.mesh);
      const proved = findOrder(design) !== undefined;
      const deadlocked = [scatteredFlows(mesh, random), crossingFlows(mesh)].some((flows) =>
        runStimulus(design, burst(flows, FLITS_A_NODE * mesh.nodes, design.packetFlits, random)),
      );
      expect(proved && deadlocked, JSON.stringify(design)).to.equal(false);
      if (isFlexibleDesign(design)) {
        const ordered = new LinkSearch(design).stuckLinks().length === 0;
        expect(proved, "the checker agrees with the search").to.equal(ordered);
      }
      seen.proved += Number(proved);
      seen.deadlocked += Number(deadlocked);
    });
    // Traffic that deadlocked nothing, or a prover that proved nothing, would make this no test.
    expect(Math.min(seen.proved, seen.deadlocked), JSON.stringify(seen)).to.be.above(
      Number(cases) / 10,
    );
  },
);
