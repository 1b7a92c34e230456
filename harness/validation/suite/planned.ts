import type { Target } from "../../../spec-model/conformance/fitting/target.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import type { VectorEntry } from "../../formats/vectors/formats.js";

/** A vector as one implementation is given it. */
export interface PlannedEntry extends VectorEntry {
  /** The index, in `implements`, of the part that takes it; -1 if none does. */
  readonly part: number;
  /** A hard vector, which `--quick` leaves out. */
  readonly long?: true;
  /** It is made for this implementation, and is not a stored vector of protocol 1 that it claims. */
  readonly added?: true;
}

export interface Planned {
  readonly entry: PlannedEntry;
  load(): Promise<Vector>;
  /** Of a mesh's vector: the same for the design as it would be with other declarations. */
  refit?(target: Target): Promise<Vector>;
}
