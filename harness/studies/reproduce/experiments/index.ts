import type { Experiment } from "./experiment.js";
import { dancerflyLatency } from "./dancerfly-latency.js";
import { dancerflyMechanisms } from "./dancerfly-mechanisms.js";
import { dancerflyOod } from "./dancerfly-ood.js";
import { dancerflyParameters } from "./dancerfly-parameters.js";
import { flexibleArea } from "./flexible-area.js";
import { flexibleDvopd } from "./flexible-dvopd.js";
import { flexibleOrder } from "./flexible-order.js";
import { flexibleSingleDimension } from "./flexible-single-dimension.js";
import { flexibleTranspose } from "./flexible-transpose.js";
import { flexibleUniform } from "./flexible-uniform.js";

/** In the ledger's order. */
export const EXPERIMENTS = {
  "dancerfly-ood": dancerflyOod,
  "dancerfly-parameters": dancerflyParameters,
  "dancerfly-latency": dancerflyLatency,
  "flexible-single-dimension": flexibleSingleDimension,
  "flexible-uniform": flexibleUniform,
  "flexible-transpose": flexibleTranspose,
  "flexible-dvopd": flexibleDvopd,
  "flexible-area": flexibleArea,
  "dancerfly-mechanisms": dancerflyMechanisms,
  "flexible-order": flexibleOrder,
} satisfies Record<string, Experiment>;

export type ExperimentName = keyof typeof EXPERIMENTS;
export const EXPERIMENT_NAMES = Object.keys(EXPERIMENTS) as ExperimentName[];
