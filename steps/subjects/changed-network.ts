import { resolveDesign, type FlexibleDesign } from "../../spec-model/analysis/deadlock/design.js";
import { LinkSearch } from "../../spec-model/analysis/deadlock/link-search.js";
import { findOrder } from "../../spec-model/analysis/deadlock/prove.js";
import { runStimulus } from "../../spec-model/analysis/deadlock/provoke.js";
import {
  burst,
  crossingFlows,
  scatteredFlows,
} from "../../spec-model/analysis/deadlock/stimuli.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { opposite, PORT_NAMES } from "../../spec-model/rules/ports.js";
import { TABLE_2, type Restrictions } from "../../spec-model/rules/restrictions.js";
import { Random } from "../../spec-model/traffic/random.js";
import { list, number, port, settingsIn, type Row } from "../support/parse.js";
import { networkIn, subject } from "../support/subject.js";
import { CHANGES } from "./deadlock.js";

export const LINK_SEARCH = subject({
  name: "possible waits",
  means:
    "Whether a `buffer` of a `node` may hold a packet with that `next hop`, and whether the `next buffer`, in the next router, may take it.",
  inputs: ["node", "buffer", "next hop", "next buffer"],
  put(given, { network }) {
    const { mesh, arrivals } = new LinkSearch(resolveDesign(network) as FlexibleDesign);
    return given.map((row) => {
      const [node, hop] = [number(row.node), port(row["next hop"])];
      const next = mesh.neighbour(node, hop);
      const has = (buffers: number, input: string): boolean =>
        ((buffers >> port(row[input])) & 1) === 1;
      return {
        next,
        held: arrivals[node].some((each) => each.hop === hop && has(each.buffers, "buffer")),
        taken: arrivals[next].some(
          (each) => each.port === opposite(hop) && has(each.buffers, "next buffer"),
        ),
      };
    });
  },
  answers: {
    "may hold": ({ held }) => held,
    "next node": ({ next }) => next,
    "may take": ({ taken }) => taken,
  },
});

function tableOf(row: Row, random: Random): Restrictions {
  const [added, removed] = [row["cells added"], row["cells removed"]].map(number);
  const lines = Object.entries(TABLE_2).map(([buffer, hops]) => [
    buffer,
    PORT_NAMES.filter((hop) => random.fraction() < (hops.includes(hop) ? 1 - removed : added)),
  ]);
  return Object.fromEntries(lines);
}

export const CHANGED_NETWORK = subject({
  name: "changed network",
  means:
    "Each forbidden cell of Table 2 is allowed with the chance `cells added`, and each other forbidden with the chance `cells removed`. Scattered flows, and then crossing ones, offer `flits a node` at once.",
  inputs: [
    ...list("router mesh routing depth"),
    ...CHANGES,
    "cells added",
    "cells removed",
    "flits a node",
    "seed",
  ],
  put: (given, world) =>
    given.map((row) => {
      const random = new Random(number(row.seed));
      const restrictions = "cells added" in row ? tableOf(row, random) : undefined;
      const design = resolveDesign({
        ...networkIn(row, world),
        ...settingsIn(row, CHANGES),
        restrictions,
      });
      const mesh = Mesh.parse(design.mesh);
      const flits = number(row["flits a node"]) * mesh.nodes;
      const deadlocks = [scatteredFlows(mesh, random), crossingFlows(mesh)].some((flows) =>
        runStimulus(design, burst(flows, flits, design.packetFlits, random)),
      );
      return { design, deadlocks, isProved: findOrder(design) !== undefined };
    }),
  claims: {
    "it has a proof": ({ isProved }) => isProved,
    "it deadlocks": ({ deadlocks }) => deadlocks,
    "it deadlocks only if it has no proof": ({ isProved, deadlocks }) => !(isProved && deadlocks),
    "it has a proof just if the search leaves no link stuck": ({ design, isProved }) =>
      isProved === (new LinkSearch(design as FlexibleDesign).stuckLinks().length === 0),
  },
});
