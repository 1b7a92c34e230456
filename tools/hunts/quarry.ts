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
  /** A change to a folder's description: its text before, and after. */
  readonly narrowing?: readonly [string, string];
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
  ...[
    ...VARIANTS.map((variant) => altered(variant, variant.routers[0], ["mesh"])),
    ...DESIGNS.map(described),
  ].map((quarry) => ({ ...quarry, options: { runs: 800 } })),
];

/** More runs where many routers and blocks share them, and fewer under a slow simulator. */
export const SHIPPED: readonly Quarry[] = [
  shipped("python", { runs: 6000 }),
  {
    // With 16 VCs one run takes many seconds.
    ...shipped("verilog", { runs: 6000, simulator: "verilator" }),
    narrowing: ['"vcs": { "max": 16 }', '"vcs": { "max": 4 }'],
  },
  shipped("vhdl", { runs: 3000 }),
  shipped("one-write", { runs: 600 }),
  ...["cpp", "python", "typescript"].map((name) => shipped(`templates/${name}`)),
  ...["verilog", "vhdl"].map((name) => shipped(`templates/${name}`, { runs: 600 })),
];
