import { CASE_STEPS } from "./forms/cases.js";
import { COMPARISON_STEPS } from "./forms/comparison.js";
import { FITTING_STEPS } from "./forms/fitting.js";
import { LOG_STEPS } from "./forms/logs.js";
import { NETWORK_STEPS } from "./forms/network.js";
import { OFFER_STEPS } from "./forms/offers.js";
import { OUTCOME_STEPS } from "./forms/outcomes.js";
import { QUEUE_STEPS } from "./forms/queue.js";
import { RECORD_STEPS } from "./forms/records.js";
import { VERDICT_STEPS } from "./forms/verdicts.js";
import type { Step } from "./support/step.js";

/** Every step, under the headings of docs/steps.md. */
export const VOCABULARY: Readonly<Record<string, readonly Step[]>> = {
  "Ask a subject": CASE_STEPS,
  "Describe a network": NETWORK_STEPS,
  "Run it": OFFER_STEPS,
  "Say what the run did": [...RECORD_STEPS, ...OUTCOME_STEPS],
  "Judge a log or a run": [...LOG_STEPS, ...VERDICT_STEPS],
  "Fit a vector": FITTING_STEPS,
  "Fill a queue": QUEUE_STEPS,
  "Compare routers": COMPARISON_STEPS,
};

export const STEPS: readonly Step[] = Object.values(VOCABULARY).flat();
