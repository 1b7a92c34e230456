import { refit, suits } from "../../../spec-model/conformance/recipes/refit.js";
import { fitVector } from "../../../spec-model/conformance/fitting/fit-vector.js";
import { allows } from "../../../spec-model/conformance/fitting/sizes.js";
import type { Target } from "../../../spec-model/conformance/fitting/target.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { isDeepEqual } from "../../../spec-model/equal.js";
import { vcsOf, type NetworkConfig } from "../../../spec-model/network/config.js";
import { entryOf, type VectorEntry } from "../../formats/vectors/formats.js";
import type { Corpus } from "../../formats/vectors/store.js";
import { partFor, unclaimed, type Claims } from "./claims.js";
import type { Planned } from "./planned.js";
import { targetFor } from "./targets.js";

/** Plans the vectors of one corpus on the networks that they were stored with, or on others. */
export class StoredVectors {
  /** @param published Whether its vectors are this package's, which can be laid out anew. */
  constructor(
    private readonly claims: Claims,
    readonly corpus: Corpus,
    private readonly published: boolean,
  ) {}

  /** On its own network, for the first part that claims that. */
  async asStored(entry: VectorEntry): Promise<Planned> {
    const { claims, corpus } = this;
    const load = (): Promise<Vector> => corpus.load(entry.id);
    const exactly = partFor(claims, entry);
    const shortened = claims.implements.find(
      (part) =>
        this.published &&
        part.subjects.includes("mesh") &&
        unclaimed(part, entry).every((name) => name.startsWith("packetFlits")),
    );
    if (entry.subject !== "mesh") {
      return { entry: { ...entry, part: claims.implements.findIndex((p) => p === exactly) }, load };
    }
    const part = claims.implements.findIndex((each) => each === (exactly ?? shortened));
    const planned = part < 0 ? undefined : await this.on(entry, part, entry.parameters);
    if (planned === undefined) return { entry: { ...entry, part: -1 }, load };
    return exactly ? planned : { ...planned, entry: { ...planned.entry, added: true } };
  }

  /** A mesh's vector for one part on one network; nothing if it cannot be fitted to them. */
  async on(entry: VectorEntry, part: number, config: NetworkConfig): Promise<Planned | undefined> {
    const { claims, corpus, published } = this;
    const claimed = claims.implements[part];
    const target = targetFor(claims, claimed, config);
    const vcs = vcsOf(config);
    if ((entry.protocol ?? 1) > target.protocol || vcs % target.design.classes > 0)
      return undefined;
    if (published && !suits(entry.id, target)) return undefined;
    const fit = async (to: Target): Promise<Vector> =>
      (published ? refit : fitVector)(await corpus.load(entry.id), to);
    const load = (): Promise<Vector> => fit(target);
    const isPlain =
      Object.keys(target.declared).length === 0 && isDeepEqual(config, entry.parameters);
    const fitted = isPlain ? entry : entryOf(await load());
    if (fitted.count === 0 && entry.count > 0) return undefined;
    if (!allows(claimed.parameters?.packetFlits, fitted.packetFlits)) return undefined;
    return { entry: { ...fitted, part }, load, refit: fit };
  }
}
