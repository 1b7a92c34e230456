import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { FullPacket } from "../../../spec-model/network/conditions.js";
import { TEXT_LIMIT } from "../../io/input/lines.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { OWN } from "../../io/output/own-files.js";
import { refuseForeign } from "../../io/output/replacing.js";
import { valuesOf, type AnyRecord } from "../protocol/rows.js";
import {
  entryOf,
  idSchema,
  MANIFEST_FILE,
  MANIFEST_FORMAT,
  VECTOR_FORMAT,
  type VectorEntry,
} from "./formats.js";
import { hashOf, openCorpus } from "./store.js";

/**
 * The text of each file in a folder of vectors, by its path there. The manifest is last.
 * @param others Vectors that are in the folder already, and stay in its manifest.
 */
export function corpusFiles(
  vectors: readonly Vector[],
  others: readonly VectorEntry[] = [],
): Map<string, string> {
  const files = new Map<string, string>();
  const entries = vectors.map((vector) => {
    const path = `${vector.id}.json`;
    if (!idSchema.safeParse(vector.id).success) throw new InputError(`${vector.id} is not an id`);
    if (files.has(path)) throw new InputError(`two vectors have the id ${vector.id}`);
    const text = vectorText(vector);
    if (text.length > TEXT_LIMIT) {
      throw new InputError(
        `${vector.id} is past the limit of ${TEXT_LIMIT} characters; take a smaller mesh`,
      );
    }
    files.set(path, text);
    return { ...entryOf(vector), sha256: hashOf(text) };
  });
  const kept = others.filter(({ id }) => !files.has(`${id}.json`));
  const version = [...kept, ...entries].some(({ protocol }) => protocol) ? 2 : 1;
  const heading = { ...MANIFEST_FORMAT, version, protocolVersion: version };
  return files.set(MANIFEST_FILE, jsonByLines(heading, { vectors: [...kept, ...entries] }));
}

/** Adds vectors to a folder, in place of any with the same ids. */
export async function writeCorpus(vectors: readonly Vector[], folder: string): Promise<void> {
  const old = existsSync(join(folder, MANIFEST_FILE)) ? (await openCorpus(folder)).entries : [];
  refuseForeign(vectors.map(({ id }) => [join(folder, `${id}.json`), OWN.vector]));
  for (const [path, text] of corpusFiles(vectors, old)) writeAtomic(join(folder, path), text);
}

function vectorText({ id, levels, rules, catches, stimulus, golden }: Vector): string {
  const { subject, parameters, budget, records, conditions } = stimulus;
  const row = (record: AnyRecord): unknown[] => [record.kind, ...valuesOf(record)];
  const heading = { ...VECTOR_FORMAT, id, subject, levels, rules, catches, parameters, budget };
  const lists = { stimulus: records.map(row), golden: golden.map(row) };
  if (!conditions) return jsonByLines({ ...heading, version: 1 }, lists);
  const packets = (records as readonly FullPacket[]).map((packet) => ({
    class: packet.class,
    pauses: packet.pauses,
    payloads: packet.payloads,
  }));
  return jsonByLines({ ...heading, conditions }, { packets, ...lists });
}

/** A line for each key of `heading` and each item of `lists`: compact, and a change shows well. */
function jsonByLines(heading: object, lists: Record<string, readonly unknown[]>): string {
  const members = [
    ...Object.entries(heading).map(([key, value]) => `"${key}":${JSON.stringify(value)}`),
    ...Object.entries(lists).map(
      ([key, items]) => `"${key}":[\n${items.map((item) => JSON.stringify(item)).join(",\n")}\n]`,
    ),
  ];
  return `{\n${members.join(",\n")}\n}\n`;
}
