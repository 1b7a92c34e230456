import { vectorsFor } from "../../../spec-model/conformance/corpus/index.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { InputError } from "../../../spec-model/input-error.js";
import { resolveNetwork, type NetworkOptions } from "../../../spec-model/network/config.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { writeCorpus } from "./write-corpus.js";

/** A golden trace grows with the routers times the length of a path, and is held whole. */
const MOST_ROUTERS = 1024;
const LONGEST_SIDE = 64;

/** Adds to a folder the vectors for one network, and for the blocks of its router. */
export async function generateVectors(network: NetworkOptions, folder: string): Promise<Vector[]> {
  const parameters = resolveNetwork(network);
  const { nodes, x, y, z } = Mesh.parse(parameters.mesh);
  if (nodes > MOST_ROUTERS || Math.max(x, y, z) > LONGEST_SIDE) {
    throw new InputError(
      `mesh ${parameters.mesh} is past the limit for vectors, of ${MOST_ROUTERS} routers and ` +
        `${LONGEST_SIDE} a side; \`nocspec check\` judges the log of a larger one`,
    );
  }
  const vectors = vectorsFor(parameters);
  await writeCorpus(vectors, folder);
  return vectors;
}
