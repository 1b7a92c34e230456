import { blocksOf, networkName } from "../../../spec-model/conformance/corpus/index.js";
import { networkFor } from "../../../spec-model/conformance/recipes/index.js";
import { caseOf, fitsAnyMesh } from "../../../spec-model/conformance/recipes/refit.js";
import { nearestNetwork } from "../../../spec-model/conformance/fitting/sizes.js";
import { isDeepEqual } from "../../../spec-model/equal.js";
import type { NetworkConfig } from "../../../spec-model/network/config.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { entryOf, type VectorEntry } from "../../formats/vectors/formats.js";
import { claimsFamily, declaredFor, unclaimed, type Claims } from "./claims.js";
import type { Planned } from "./planned.js";
import type { StoredVectors } from "./stored.js";

function familyOf({ subject, parameters }: VectorEntry): string {
  return `${subject} ${parameters.router} ${parameters.routing} ${parameters.orderAware}`;
}

/** The mesh counts twice, since an id names it. */
function differences(a: NetworkConfig, b: NetworkConfig): number {
  const keys = ["mesh", ...Object.keys(a)] as (keyof NetworkConfig)[];
  return keys.filter((key) => a[key] !== b[key]).length;
}

/**
 * DESIGN-12: gives a part each case of a mesh that it lacks at the stored sizes. The case is laid
 * out on a network that the part does claim, under the id of the stored vector nearest to that.
 * @param plan By id. It is changed in place.
 */
export async function addResizedMeshes(
  claims: Claims,
  part: number,
  stored: StoredVectors,
  plan: Map<string, Planned>,
): Promise<void> {
  const claimed = claims.implements[part];
  const { parameters = {} } = claimed;
  const classes = declaredFor(claims, claimed).classes ?? 1;
  const own = [...plan.values()].map(({ entry }) => entry).filter((entry) => entry.part === part);
  const caseKey = (entry: VectorEntry): string => `${familyOf(entry)} ${caseOf(entry.id)}`;
  const homeOf = (entry: VectorEntry): NetworkConfig | undefined =>
    networkFor(entry.parameters, parameters, classes);
  // A case that ran on a line of routers has made no turn.
  const counts = (entry: VectorEntry): boolean => {
    const { x, y } = Mesh.parse(entry.parameters.mesh);
    return Math.min(x, y) > 1 || isDeepEqual(entry.parameters, homeOf(entry));
  };
  const had = new Set(own.filter(counts).map(caseKey));
  const isTaken = ({ id }: VectorEntry): boolean => (plan.get(id)?.entry.part ?? -1) >= 0;
  const candidates = stored.corpus.entries
    .filter((entry) => entry.subject === "mesh" && claimsFamily(claimed, entry.parameters))
    .filter((entry) => !had.has(caseKey(entry)) && plan.get(entry.id)?.entry.part !== part)
    .flatMap((entry) => {
      const home = homeOf(entry);
      if (!home || (!fitsAnyMesh(entry.id) && home.mesh !== entry.parameters.mesh)) return [];
      return [
        { entry, home, away: 10 * Number(isTaken(entry)) + differences(home, entry.parameters) },
      ];
    })
    .sort((a, b) => a.away - b.away);
  for (const { entry, home } of candidates) {
    // Where an earlier part claims the network, its vectors are that part's.
    const isShadowed = isTaken(entry) && isDeepEqual(plan.get(entry.id)?.entry.parameters, home);
    if (had.has(caseKey(entry)) || isShadowed) continue;
    const planned = await stored.on(entry, part, home);
    if (planned === undefined) continue;
    had.add(caseKey(entry));
    const id = isTaken(entry) ? `${entry.id}+${part + 1}` : entry.id;
    plan.set(id, {
      ...planned,
      entry: { ...planned.entry, id, added: true },
      load: async () => ({ ...(await planned.load()), id }),
    });
  }
}

/** A block whose size keeps stored vectors out gets those of `vectors generate` for its own size. */
export function addResizedBlocks(claims: Claims, part: number, plan: Map<string, Planned>): void {
  const claimed = claims.implements[part];
  const done = new Set<string>();
  for (const { entry } of [...plan.values()]) {
    const isLacked = entry.part < 0 && entry.subject !== "mesh" && !done.has(familyOf(entry));
    if (!isLacked || !claimed.subjects.includes(entry.subject)) continue;
    if (!claimsFamily(claimed, entry.parameters)) continue;
    const config = nearestNetwork(claimed.parameters ?? {}, entry.parameters);
    if (config === undefined || isDeepEqual(config, entry.parameters)) continue;
    done.add(familyOf(entry));
    for (const made of blocksOf(config, `${networkName(config)}/`)) {
      const vector = { ...made, levels: ["unit"] as const };
      const own = { ...entryOf(vector), part, added: true as const };
      const fits = own.subject === entry.subject && unclaimed(claimed, own).length === 0;
      if (fits && !plan.has(own.id)) plan.set(own.id, { entry: own, load: async () => vector });
    }
  }
}
