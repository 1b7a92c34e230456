import { DEADLOCK_WITNESSES } from "../../analysis/deadlock/witnesses.js";
import { isFlexible, resolveNetwork, type NetworkConfig } from "../../network/config.js";
import type { Vector } from "../verdict.js";
import { allocatorVectors, allocatorVectorsFor } from "./allocator-vectors.js";
import { figureVectors } from "./figure-vectors.js";
import { caseVector, MESH_CASES, type CaseName } from "./mesh-cases.js";
import { meshVector } from "./mesh-vector.js";
import { meshVectors } from "./mesh-vectors.js";
import { oodVectors } from "./ood-vectors.js";
import { randomReorderVectors, reorderVectors } from "./reorder-vectors.js";
import { randomRoutingVector, routingVectors } from "./routing-vectors.js";
import { selectorVectors, selectorVectorsFor } from "./selector-vectors.js";
import { randomSorterVector, sorterVectors } from "./sorter-vectors.js";

/** Every published vector, with the reference model's answers. */
export function buildCorpus(): Vector[] {
  return [
    ...oodVectors(),
    ...reorderVectors(),
    ...allocatorVectors(),
    ...routingVectors(),
    ...selectorVectors(),
    ...sorterVectors(),
    ...meshVectors(),
    ...figureVectors(),
    ...DEADLOCK_WITNESSES.map((witness) =>
      meshVector(
        `deadlock/${witness.name}`,
        resolveNetwork(witness.network),
        witness,
        witness.packets,
      ),
    ),
  ];
}

/** Vectors for one network of the user's own, and for the blocks of its router. */
export function vectorsFor(config: NetworkConfig): Vector[] {
  const name = networkName(config);
  const cases = Object.keys(MESH_CASES) as CaseName[];
  return [...blocksOf(config, `${name}/`), ...cases.map((one) => caseVector(one, config, name))];
}

export function networkName(config: NetworkConfig): string {
  const size = isFlexible(config) ? `t${config.transferCycles}` : `v${config.vcs}`;
  return `${config.mesh}-${config.routing}-${size}-d${config.depth}-${config.orderAware}`;
}

export function blocksOf(config: NetworkConfig, prefix: string): Vector[] {
  if (isFlexible(config)) {
    const sorts = config.router.startsWith("mffbr");
    return [
      ...selectorVectorsFor(config, prefix),
      ...(sorts ? [randomSorterVector(`${prefix}random`, config.depth)] : []),
    ];
  }
  return [
    ...randomReorderVectors(config, prefix),
    ...allocatorVectorsFor(config, prefix),
    randomRoutingVector(config, prefix),
  ];
}
