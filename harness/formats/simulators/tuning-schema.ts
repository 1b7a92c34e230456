import { z } from "zod";
import type { VcTuning } from "../../../spec-model/network/tuning.js";

const whole = z.number().int();

/** The VC routers' options, as keys of a stored plan or of a log's `parameters`. */
export const TUNING_SHAPE = {
  inputSpeedup: whole.optional(),
  routingDelay: whole.optional(),
  creditDelay: whole.optional(),
  waitForTailCredit: z.boolean().optional(),
  internalSpeedup: z.number().optional(),
  outputBuffer: whole.optional(),
  routeOnce: z.boolean().optional(),
} satisfies Record<keyof VcTuning, z.ZodType>;
