import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { z } from "zod";
import { SUBJECTS } from "../../../spec-model/conformance/records.js";
import { LEVELS } from "../../../spec-model/conformance/verdict.js";
import { InputError } from "../../../spec-model/input-error.js";
import { ORDER_AWARENESS, ROUTERS, ROUTING_NAMES } from "../../../spec-model/network/config.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { readJson } from "../../io/input/json.js";
import { fileSource, type Input } from "../../io/input/source.js";
import { word } from "../protocol/conditions.js";
import { FORM_NAMES } from "../protocol/files.js";
import { formatKeys, refusing } from "../protocol/schemas.js";
import { designSchema } from "./design-schema.js";

const DESCRIPTION_FILE = "nocspec.json";
const DESCRIPTION_FORMAT = { format: "nocspec-implementation", version: 1 } as const;

/** Seconds. A timer cannot count much further. */
export const LONGEST_TIMEOUT = 1_000_000;

function oneOrList<Item extends z.ZodType>(
  item: Item,
  what: string,
): z.ZodUnion<[Item, z.ZodArray<Item>]> {
  return z.union([item, z.array(item).min(1)], `must be ${what}, or a list of them`);
}

function names<const Name extends string>(
  all: readonly Name[],
): z.ZodOptional<z.ZodType<Name | Name[]>> {
  return oneOrList(z.enum(all), `one of ${all.join(", ")}`).optional();
}

const range = z
  .strictObject({ min: word.optional(), max: word.optional() })
  .refine(({ min = 0, max = Infinity }) => min <= max, "min is above max");

const numbers = z
  .union([word, z.array(word).min(1), range], 'must be a number, a list or {"min": 1, "max": 8}')
  .optional();

const mesh = z.string().transform(refusing((text) => Mesh.parse(text).toString()));

const parameters = z.strictObject({
  router: names(ROUTERS),
  routing: names(ROUTING_NAMES),
  orderAware: names(ORDER_AWARENESS),
  mesh: oneOrList(mesh, "a size such as 4x4 or 3x3x4").optional(),
  x: numbers,
  y: numbers,
  z: numbers,
  depth: numbers,
  vcs: numbers,
  transferCycles: numbers,
  packetFlits: numbers,
});

const NO_SHELL = 'must be a list of arguments, such as ["make", "all"]: there is no shell';
const command = z.array(z.string(), NO_SHELL).min(1, "must name a program");

const words = z.array(z.string());

const toolChain = z.strictObject({
  run: command.optional().describe("the command that answers one vector"),
  build: z
    .union([command, z.array(command).min(1)], NO_SHELL)
    .optional()
    .describe("a command, or a list of commands, to run first"),
  waveform: z
    .strictObject({ build: words.optional(), run: words.optional() })
    .optional()
    .describe("arguments for `build` and for `run`, added under `--waveform`"),
  timeout: z
    .number()
    .positive()
    .max(LONGEST_TIMEOUT)
    .optional()
    .describe("seconds for one vector; by default 60"),
  requires: z
    .record(z.string(), z.string())
    .optional()
    .describe("programs needed, each with what to do if it is missing"),
  variables: z
    .record(z.string(), z.union([z.string(), words]))
    .optional()
    .describe("placeholders of your own"),
});

const commands = {
  ...toolChain.shape,
  simulators: z
    .record(z.string(), toolChain)
    .optional()
    .describe("named tool chains, each with any of the six keys above"),
};

const levels = z.array(z.enum(LEVELS)).min(1).optional();

const design = designSchema.optional();
const protocol = z.literal([1, 2], "must be 1 or 2").optional();

const claim = {
  subjects: z.array(z.enum(SUBJECTS)).min(1),
  parameters: parameters.optional(),
  levels,
  design,
};

const NO_REASON = "a known failure needs a reason";

const knownFailure = z.strictObject({
  vectors: oneOrList(z.string().min(1), "an id or a pattern"),
  reason: z.string(NO_REASON).trim().min(1, NO_REASON),
  rule: z.string().optional(),
  level: z.enum(LEVELS).optional(),
  simulator: z.string().optional(),
});

export const descriptionSchema = z.strictObject({
  $schema: z.string().optional(),
  ...formatKeys(DESCRIPTION_FORMAT),
  name: z.string().min(1).describe("shown in reports"),
  files: z.enum(FORM_NAMES).describe("`hex` or `json`: the form of stimulus and response"),
  implements: z
    .array(z.strictObject({ ...claim, ...commands }))
    .min(1)
    .describe("a list of parts; a vector goes to the first that takes it"),
  protocol: protocol.describe("1, the default, or 2, which adds stalls, pauses and resets"),
  design: design.describe("what the mesh may be offered, how it is built and what it promises"),
  levels: levels.describe(
    "those claimed, of `unit`, `rules` and `exact`; by default the first two",
  ),
  ...commands,
  knownFailures: z
    .array(knownFailure)
    .optional()
    .describe("vectors that are expected to fail, each with a reason"),
});

/** What a model in this process may say of itself. */
export const claimsSchema = z.object({
  name: z.string().default("model"),
  implements: z.array(z.strictObject(claim)).default([{ subjects: [...SUBJECTS] }]),
  levels,
  protocol,
  design,
  knownFailures: z.array(knownFailure).optional(),
});

export type Description = z.output<typeof descriptionSchema>;
export type ToolChain = z.output<typeof toolChain>;

/** A description, and where it was found. */
export interface Described {
  readonly description: Description;
  /** As messages call it. */
  readonly file: string;
  /** Absolute. */
  readonly folder: string;
}

export function parseDescription(input: Input): Promise<Description> {
  return readJson(input, descriptionSchema, DESCRIPTION_FORMAT);
}

/** Reads the description in a folder. A path to the file itself will do too. */
export async function readDescription(path: string, cwd = "."): Promise<Described> {
  const given = resolve(cwd, path);
  const file = existsSync(given) && statSync(given).isFile() ? path : join(path, DESCRIPTION_FILE);
  const absolute = resolve(cwd, file);
  if (!existsSync(absolute)) {
    const cause = existsSync(given) ? `it has no ${DESCRIPTION_FILE}` : "there is no such folder";
    throw new InputError(`${cause}; \`nocspec init\` writes one to start from`, { file: path });
  }
  const description = await parseDescription({ ...fileSource(absolute), name: file });
  return { description, file, folder: resolve(absolute, "..") };
}
