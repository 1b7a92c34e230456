import { join } from "node:path";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { InputError } from "../../../spec-model/input-error.js";
import {
  openCorpus,
  PROTOCOL_2_FOLDER,
  SHIPPED_VECTORS,
  type Corpus,
} from "../../formats/vectors/store.js";
import type { Claims } from "./claims.js";
import { addHardVectors } from "./hard.js";
import type { Planned, PlannedEntry } from "./planned.js";
import { addResizedBlocks, addResizedMeshes } from "./resized.js";
import { StoredVectors } from "./stored.js";
import { checkDesigns } from "./targets.js";

/** The vectors for one implementation, each as it is given them. The quick ones come first. */
export interface Suite extends Corpus {
  readonly entries: readonly PlannedEntry[];
  planned(id: string): Planned;
}

/**
 * The stored vectors, fitted to what the claims declare; those that a size would keep out, on a
 * size that is claimed; and the hard vectors. A corpus of the user's own is only fitted.
 */
export async function openSuite(claims: Claims, own?: Corpus): Promise<Suite> {
  checkDesigns(claims);
  const stored = new StoredVectors(claims, own ?? (await publishedFor(claims)), !own);
  const plan = new Map<string, Planned>();
  for (const entry of stored.corpus.entries) plan.set(entry.id, await stored.asStored(entry));
  const parts = own ? [] : claims.implements.map((_, part) => part);
  for (const part of parts) {
    addResizedBlocks(claims, part, plan);
    if (claims.implements[part].subjects.includes("mesh")) {
      await addResizedMeshes(claims, part, stored, plan);
    }
  }
  for (const part of parts) addHardVectors(claims, part, plan);
  const planned = (id: string): Planned => {
    const found = plan.get(id);
    if (found === undefined) throw new InputError(`no vector has the id ${id}`);
    return found;
  };
  return {
    entries: [...plan.values()].map(({ entry }) => entry),
    load: async (id) => planned(id).load(),
    planned,
  };
}

async function publishedFor({ protocol }: Claims): Promise<Corpus> {
  const first = await openCorpus();
  if (protocol !== 2) return first;
  const second = await openCorpus(join(SHIPPED_VECTORS, PROTOCOL_2_FOLDER));
  const isSecond = new Set(second.entries.map(({ id }) => id));
  return {
    entries: [...first.entries, ...second.entries],
    load: (id): Promise<Vector> => (isSecond.has(id) ? second : first).load(id),
  };
}
