import { join } from "node:path";
import { answer } from "../../spec-model/conformance/judging/answer.js";
import { BLOCKS, type Subject } from "../../spec-model/conformance/records.js";
import { ROUTERS, type RouterName } from "../../spec-model/network/config.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import type { Model } from "../../harness/validation/adapters/model-adapter.js";
import type { HuntOptions } from "../../harness/validation/hunt/options.js";
import { BUGS } from "../catalogue/bugs/index.js";
import { DESIGNS } from "../catalogue/designs.js";
import type { Altered, Bug, Design } from "../catalogue/entry.js";
import { FAULTS } from "../catalogue/faults.js";
import { modelOf } from "../catalogue/mesh-trial.js";
import { responseOf } from "../catalogue/respond.js";
import { VARIANTS } from "../catalogue/variants.js";
import { ARBITER_FAULTS } from "./arbiter-faults.js";

/** Something to hunt in: a model, or the folder of an implementation. */
export interface Quarry {
  readonly id: string;
  readonly implementation: Model | string;
  readonly options?: HuntOptions;
}

function altered(entry: Altered, router: RouterName, subjects: readonly Subject[]): Quarry {
  const implementation: Model = {
    implements: [{ subjects, parameters: { router } }],
    answer: (stimulus) => responseOf(entry, stimulus),
  };
  return { id: entry.id, implementation };
}

function described(mesh: Bug | Design): Quarry {
  return { id: mesh.id, implementation: modelOf(mesh) };
}

function reference(router: RouterName): Quarry {
  const part = { subjects: [...BLOCKS, "mesh"] as const, parameters: { router } };
  return { id: router, implementation: { protocol: 2, implements: [part], answer } };
}

function shipped(folder: string, options?: HuntOptions): Quarry {
  return { id: folder, implementation: join(PACKAGE_ROOT, "implementations", folder), options };
}

/** Each entry of the catalogue that binds at `unit` or `rules`, with only that level's subjects. */
export const BROKEN: readonly Quarry[] = [
  ...FAULTS.filter(({ level }) => level !== "exact").map((fault) =>
    altered(fault, fault.router, fault.level === "unit" ? BLOCKS : ["mesh"]),
  ),
  ...BUGS.map(described),
];

export const ARBITERS: readonly Quarry[] = ARBITER_FAULTS.map(described);

export const SOUND: readonly Quarry[] = [
  ...ROUTERS.map(reference),
  ...VARIANTS.map((variant) => altered(variant, variant.routers[0], ["mesh"])),
  ...DESIGNS.map(described),
];

/** One that claims every router shares its runs among them, and so has more. */
export const SHIPPED: readonly Quarry[] = [
  shipped("python", { runs: 6000 }),
  shipped("verilog", { runs: 6000, simulator: "verilator" }),
  shipped("vhdl", { runs: 3000 }),
  shipped("one-write"),
  ...["cpp", "python", "typescript", "verilog", "vhdl"].map((name) => shipped(`templates/${name}`)),
];
