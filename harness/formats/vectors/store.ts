import { createHash } from "node:crypto";
import { join, resolve } from "node:path";
import {
  RESPONSE_KINDS,
  STIMULUS_KINDS,
  type RecordKind,
  type RecordOf,
  type Response,
} from "../../../spec-model/conformance/records.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { FullPacket } from "../../../spec-model/network/conditions.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { EVENT_KINDS } from "../../../spec-model/network/events.js";
import { parseJson, plainJson, readJson } from "../../io/input/json.js";
import { placed, readText } from "../../io/input/lines.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { checkConditions, checkFullPacket } from "../protocol/conditions.js";
import { FIELDS, isWord, recordOf } from "../protocol/rows.js";
import {
  entryOf,
  MANIFEST_FILE,
  MANIFEST_FORMAT,
  manifestSchema,
  VECTOR_FORMAT,
  vectorOutlineSchema,
  type VectorEntry,
} from "./formats.js";

export const SHIPPED_VECTORS = join(PACKAGE_ROOT, "vectors");

/** Within the shipped vectors. It has a manifest of its own, so protocol 1's lists none of them. */
export const PROTOCOL_2_FOLDER = "protocol-2";

/** A set of vectors. Its entries are at hand; a vector is read when it is asked for. */
export interface Corpus {
  readonly entries: readonly VectorEntry[];
  load(id: string): Promise<Vector>;
}

/** Opens a folder of vectors, by default the ones in the package, or wraps loaded vectors. */
export async function openCorpus(
  from: string | readonly Vector[] = SHIPPED_VECTORS,
): Promise<Corpus> {
  if (typeof from !== "string") {
    const vectors = new Map(from.map((vector) => [vector.id, vector]));
    return { entries: from.map(entryOf), load: async (id) => vectors.get(id) ?? noVector(id) };
  }
  const { vectors } = await readJson(resolve(from, MANIFEST_FILE), manifestSchema, MANIFEST_FORMAT);
  const hashes = new Map(vectors.map(({ id, sha256 }) => [id, sha256]));
  return {
    entries: vectors,
    load: async (id) => readVector(resolve(from, `${id}.json`), hashes.get(id) ?? noVector(id)),
  };
}

/** Every vector of a folder, to validate many models against without reading them again. */
export async function loadVectors(folder?: string): Promise<Vector[]> {
  const corpus = await openCorpus(folder);
  const vectors: Vector[] = [];
  for (const { id } of corpus.entries) vectors.push(await corpus.load(id));
  return vectors;
}

/** The reference model's answer, as an implementation that logs everything would give it. */
export function goldenResponse({ stimulus, golden }: Vector): Response {
  const { subject } = stimulus;
  return {
    subject,
    events: subject === "mesh" ? EVENT_KINDS : [],
    status: "done",
    records: golden,
  };
}

/** A mesh's vector that was fitted, or made for a design, has none. */
export function hasGolden({ stimulus, golden }: Vector): boolean {
  return stimulus.subject !== "mesh" || golden.length > 0;
}

export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

function noVector(id: string): never {
  throw new InputError(`no vector has the id ${id}`);
}

async function readVector(file: string, sha256: string): Promise<Vector> {
  const text = await readText(file);
  if (hashOf(text) !== sha256) {
    throw new InputError("its hash is not the manifest's; generate the vectors again", { file });
  }
  const stored =
    vectorOutlineSchema.safeParse(plainJson(text)).data ??
    parseJson(text, { file }, vectorOutlineSchema, VECTOR_FORMAT);
  const { id, subject, levels, rules, catches, parameters, budget, conditions, packets } = stored;
  const records = recordsOf(stored.stimulus, STIMULUS_KINDS[subject], file);
  const golden = recordsOf(stored.golden, RESPONSE_KINDS[subject], file);
  const stimulus = { subject, parameters, budget, records };
  const vector = { id, levels, rules, catches, stimulus, golden };
  if (!conditions) return vector;
  const full = records.map((record, at) => ({ ...record, ...packets?.[at] }));
  try {
    checkConditions(Mesh.parse(parameters.mesh), conditions);
    for (const packet of full) checkFullPacket(conditions, packet as FullPacket);
  } catch (error) {
    throw placed(error, { file });
  }
  return { ...vector, stimulus: { ...stimulus, records: full, conditions } };
}

function recordsOf<Kind extends RecordKind>(
  rows: readonly (readonly unknown[])[],
  kinds: readonly Kind[],
  file: string,
): RecordOf<Kind>[] {
  return rows.map((row) => {
    const kind = row[0] as Kind;
    const fits = kinds.includes(kind) && row.length === FIELDS[kind].length + 1;
    if (fits && row.every((cell, column) => column === 0 || isWord(cell))) {
      return recordOf(kind, row) as RecordOf<Kind>;
    }
    const shown = JSON.stringify(row).slice(0, 80);
    throw new InputError(`${shown} is not a row of ${kinds.join(" or ")}`, { file });
  });
}
