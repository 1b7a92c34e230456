import { readdirSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { InputError, wholeNumber } from "../../../spec-model/input-error.js";
import { TUNING_SHAPE } from "../../formats/simulators/tuning-schema.js";
import { readJson } from "../../io/input/json.js";
import { parseWhole } from "../../io/input/numbers.js";
import type { Input } from "../../io/input/source.js";
import { fileError } from "../../io/input/system-error.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { MAX_POINTS, type SweepPlan } from "./plan.js";
import { modelFingerprint } from "./store.js";

/** Part `index` of `count`, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

const STORED = { format: "nocspec-shard", version: 1 } as const;
const FILE_NAME = /^shard-\d+-of-\d+\.json$/;
/** Missing shards named in one message. */
const NAMED = 20;

const whole = z.number().int();
const GRAPH = z.object({
  tasks: z.array(z.string()),
  edges: z.array(z.object({ src: whole, dst: whole, mbps: z.number() })),
});

const PLAN = z.object({
  routers: z.array(z.string()),
  traffic: z.array(
    z.union([
      z.string(),
      z.object({ name: z.string(), graph: GRAPH, placement: z.array(whole).optional() }),
    ]),
  ),
  rates: z.array(z.number()),
  seeds: z.array(whole),
  saturation: z.boolean().optional(),
  mesh: z.string().optional(),
  routing: z.string().optional(),
  vcs: whole.optional(),
  depth: whole.optional(),
  transferCycles: whole.optional(),
  timing: z.string().optional(),
  orderAware: z.string().optional(),
  minGap: whole.optional(),
  ...TUNING_SHAPE,
  packetFlits: whole.optional(),
  packetLengths: z.string().optional(),
  hotspots: z.string().optional(),
  burstOn: z.number().optional(),
  burstOff: z.number().optional(),
  burstChance: z.number().optional(),
  flowSize: whole.optional(),
  includeSelf: z.boolean().optional(),
  warmup: whole.optional(),
  cycles: whole.optional(),
  packetsPerNode: whole.optional(),
  trackFlows: z.boolean().optional(),
} satisfies Record<keyof SweepPlan, z.ZodType>);

const RECEIPT = z.object({
  index: whole.min(1),
  count: whole.min(1).max(MAX_POINTS),
  model: z.string(),
  plan: PLAN,
});

/** What a shard leaves when it has finished. */
export type Receipt = z.infer<typeof RECEIPT>;

/** The plan with its keys in one order, so that equal plans are equal bytes. */
export function canonicalPlan(plan: SweepPlan): SweepPlan {
  return PLAN.parse(plan);
}

export function parseShard(text: string): Shard {
  const parts = text.split("/");
  if (parts.length !== 2) throw new InputError(`--shard is i/n, as 2/8, not ${text}`);
  const [index, count] = parts.map((part) => parseWhole("--shard", part));
  return checkShard({ index, count });
}

export function checkShard(shard: Shard): Shard {
  wholeNumber("the number of shards", shard.count, 1, MAX_POINTS);
  wholeNumber("a shard's number", shard.index, 1, shard.count);
  return shard;
}

export function receiptName({ index, count }: Shard): string {
  return `shard-${index}-of-${count}.json`;
}

export function writeReceipt(folder: string, { index, count }: Shard, plan: SweepPlan): string {
  const name = receiptName({ index, count });
  const receipt = { ...STORED, index, count, model: modelFingerprint(), plan };
  writeAtomic(join(folder, name), `${JSON.stringify(receipt)}\n`);
  return name;
}

export function readReceipt(input: Input): Promise<Receipt> {
  return readJson(input, RECEIPT, STORED);
}

/** The plan of the shards in these folders. Throws an InputError unless they are one whole sweep. */
export async function planOfShards(folders: readonly string[]): Promise<SweepPlan> {
  const files = folders.flatMap(receiptFiles);
  if (files.length === 0) throw new InputError(`no shard has finished in ${folders.join(", ")}`);
  const first = await readReceipt(files[0]);
  const finished = new Set<number>();
  for (const file of files) {
    const { index, count, model, plan } = await readReceipt(file);
    if (count !== first.count || JSON.stringify(plan) !== JSON.stringify(first.plan)) {
      const reason = `it is a shard of another sweep than ${files[0]}; remove the older one`;
      throw new InputError(reason, { file });
    }
    if (model !== modelFingerprint()) {
      throw new InputError("it was run by a nocspec whose routers behave otherwise", { file });
    }
    finished.add(index);
  }
  const all = Array.from({ length: first.count }, (_, index) => index + 1);
  const missing = all.filter((index) => !finished.has(index));
  if (missing.length === 0) return first.plan;
  const named = missing.slice(0, NAMED).map((index) => `${index}/${first.count}`);
  const more = missing.length > NAMED ? ` and ${missing.length - NAMED} more` : "";
  throw new InputError(`missing or unfinished: shard ${named.join(", ")}${more}`);
}

function receiptFiles(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => FILE_NAME.test(name));
    return names.sort().map((name) => join(folder, name));
  } catch (error) {
    throw fileError(error, "read", folder);
  }
}
