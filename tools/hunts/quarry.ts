import { answer } from "../../spec-model/conformance/judging/answer.js";
import { BLOCKS, type Subject } from "../../spec-model/conformance/records.js";
import { ROUTERS, type RouterName } from "../../spec-model/network/config.js";
import type { Model } from "../../harness/validation/adapters/model-adapter.js";
import { BUGS } from "../catalogue/bugs/index.js";
import { DESIGNS } from "../catalogue/designs.js";
import type { Altered } from "../catalogue/entry.js";
import { FAULTS } from "../catalogue/faults.js";
import { modelOf } from "../catalogue/mesh-trial.js";
import { responseOf } from "../catalogue/respond.js";
import { VARIANTS } from "../catalogue/variants.js";

export type Quarry = Model & { readonly name: string };

function altered(
  entry: Altered,
  router: readonly RouterName[],
  subjects: readonly Subject[],
): Quarry {
  return {
    name: entry.id,
    implements: [{ subjects, parameters: { router } }],
    answer: (stimulus) => responseOf(entry, stimulus),
  };
}

/** Each entry of the catalogue that binds at `unit` or `rules`, with only that level's subjects. */
export const BROKEN: readonly Quarry[] = [
  ...FAULTS.filter(({ level }) => level !== "exact").map((fault) =>
    altered(fault, [fault.router], fault.level === "unit" ? BLOCKS : ["mesh"]),
  ),
  ...BUGS.map((bug) => ({ ...modelOf(bug), name: bug.id })),
];

export const REFERENCES: readonly Quarry[] = ROUTERS.map((router) => ({
  name: router,
  protocol: 2,
  implements: [{ subjects: [...BLOCKS, "mesh"], parameters: { router } }],
  answer,
}));

/** On one small mesh, whose bins a short hunt can all reach. */
function small({ implements: parts = [], ...model }: Quarry, mesh: string): Quarry {
  const pinned = parts.map((part) => ({ ...part, parameters: { ...part.parameters, mesh } }));
  return { ...model, implements: pinned };
}

export const LEGAL: readonly Quarry[] = [
  ...VARIANTS.map((variant) =>
    small(altered(variant, variant.routers.slice(0, 1), ["mesh"]), "3x3"),
  ),
  ...DESIGNS.map((design) =>
    small({ ...modelOf(design), name: design.id }, /^[xyz]{3}/.test(design.id) ? "2x2x2" : "3x3"),
  ),
];
