import { networkFor } from "../../../spec-model/conformance/recipes/index.js";
import { refusalOf, type Declarations } from "../../../spec-model/conformance/declarations.js";
import { SUBJECTS } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { Claims } from "./claims.js";
import { familiesOf } from "./hard.js";

/** Claims to stand for a description: every block, and each kind of mesh that may have the design. */
export function anyRouter(
  name: string,
  design: Declarations = {},
  protocol: 1 | 2 = 1,
  routers: readonly string[] = [],
): Claims {
  const parameters = routers.length > 0 ? { router: routers } : {};
  const kinds = familiesOf({ subjects: ["mesh"], parameters }).map((family) => {
    const config = networkFor(family, {}, 1);
    return { ...family, refusal: config && refusalOf(config, design) };
  });
  const allowed = kinds.filter(({ refusal }) => !refusal);
  if (allowed.length === 0 && kinds[0]?.refusal) throw new InputError(kinds[0].refusal);
  const meshes = allowed.map(({ router, routing }) => ({
    subjects: ["mesh" as const],
    parameters: { router, routing },
  }));
  const blocks = { subjects: SUBJECTS.filter((subject) => subject !== "mesh") };
  return { name, implements: [blocks, ...meshes], design, protocol };
}
