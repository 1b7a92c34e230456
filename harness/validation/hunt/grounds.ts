import { networkFor } from "../../../spec-model/conformance/recipes/index.js";
import { deepest, mostVcs } from "../../../spec-model/conformance/recipes/extremes.js";
import type { Size } from "../../../spec-model/conformance/recipes/recipe.js";
import { drawBlock } from "../../../spec-model/conformance/hunt/draw-block.js";
import { drawMesh } from "../../../spec-model/conformance/hunt/draw-mesh.js";
import { stimulusFor } from "../../../spec-model/conformance/fitting/fit-vector.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { declaredFor, type Claims } from "../suite/claims.js";
import { familiesOf } from "../suite/hard.js";
import type { Suite } from "../suite/suite.js";
import { targetFor } from "../suite/targets.js";
import type { Choice } from "./guide.js";

/** One thing to hunt in: a block or a kind of mesh, at each of a few sizes. */
export interface Field {
  readonly part: number;
  readonly subject: string;
  readonly router: string;
  /** One for each size, the usual one first. Each draws a vector; its name seeds it. */
  readonly grounds: readonly ((choice: Choice, name: string) => Vector)[];
}

/** The sizes are those that `validate` builds too, so that its builds are reused. */
export function meshFields(claims: Claims): Field[] {
  return claims.implements.flatMap((claimed, part) => {
    const { parameters = {} } = claimed;
    const classes = declaredFor(claims, claimed).classes ?? 1;
    const sizes: Size[] = [
      {},
      mostVcs(parameters),
      { mesh: "2x2", depth: 4, vcs: 1 },
      { mesh: "3x3x3", depth: 4 },
      deepest(parameters),
      { mesh: "1x4", depth: 1, vcs: 1 },
      { mesh: "2x2x2", depth: 5, vcs: 1 },
      { mesh: "5x4" },
      ...["33x2", "2x33", "2x1x33"].map((mesh) => ({ mesh })),
    ];
    return familiesOf(claimed, true).flatMap((family) => {
      const all = sizes.flatMap((size) => networkFor(family, parameters, classes, size) ?? []);
      const configs = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
      const nodes = configs.map(({ mesh }) => Mesh.parse(mesh).nodes);
      const grounds = configs.map((config, at) => {
        const target = targetFor(claims, claimed, config);
        const isDeepest = configs.every(({ depth }) => depth <= config.depth);
        const isSmallest = nodes[at] <= Math.max(8, Math.min(...nodes));
        return ({ character, aims }: Choice, name: string): Vector => {
          const { script, rules } = drawMesh(
            { target, isDeepest, isSmallest },
            character,
            name,
            aims,
          );
          const stimulus = stimulusFor(script, target, name);
          const id = `mesh/${family.router}/hunt/${name}`;
          return {
            id,
            levels: ["rules"],
            rules,
            catches: "",
            stimulus,
            golden: [],
            design: target.declared,
          };
        };
      });
      return grounds.length > 0 ? [{ part, subject: "mesh", router: family.router, grounds }] : [];
    });
  });
}

/** A block is hunted on the networks of the vectors that it is given. */
export function blockFields({ entries }: Suite): Field[] {
  const fields = new Map<string, Field & { grounds: Field["grounds"][number][] }>();
  const seen = new Set<string>();
  for (const { part, subject, parameters } of entries) {
    const network = `${subject} ${JSON.stringify(parameters)}`;
    if (part < 0 || subject === "mesh" || seen.has(network)) continue;
    seen.add(network);
    const { router, routing } = parameters;
    const key = [part, subject, router, routing].join();
    const field = fields.get(key) ?? { part, subject, router, grounds: [] };
    fields.set(key, field);
    field.grounds.push(({ character }, name) => drawBlock(subject, parameters, character, name));
  }
  return [...fields.values()];
}
