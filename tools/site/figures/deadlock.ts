import { isDeepStrictEqual } from "node:util";
import { resolveDesign } from "../../../spec-model/analysis/deadlock/design.js";
import { runStimulus } from "../../../spec-model/analysis/deadlock/provoke.js";
import { DEADLOCK_WITNESSES } from "../../../spec-model/analysis/deadlock/witnesses.js";
import type { Wait } from "../../../spec-model/network/network.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { ringSvg } from "../../../harness/studies/deadlock/ring-svg.js";
import { networkInWords } from "../../../harness/formats/protocol/wording.js";
import { markup } from "../markup.js";
import type { Picture } from "./svg.js";

/** A ring of waits in which a witness leaves its faulty router: through `routers`, if given. */
export function deadlockRing(name: string, routers?: readonly number[]): Picture {
  const witness = DEADLOCK_WITNESSES.find((each) => each.name === name);
  if (!witness) throw new Error(`no deadlock witness is named ${name}`);
  const design = resolveDesign({ ...witness.network, ...witness.fault });
  const deadlock = runStimulus(design, witness.packets);
  if (!deadlock) throw new Error(`the witness ${name} does not deadlock`);
  const waits = routers ? ringThrough(deadlock.waits, routers) : deadlock.ring;
  if (!waits) throw new Error(`the deadlock of ${name} has no ring through routers ${routers}`);
  const ring = waits.map(({ buffer }) => buffer);
  const picture = ringSvg(Mesh.parse(design.mesh), ring, networkInWords(design));
  return {
    caption: `A ring in the deadlock that the model reaches if ${witness.catches}. The front packet of each red buffer waits for the next.`,
    drawing: markup`<img alt="A ring of ${ring.length} buffers, each waiting for the next" src="data:image/svg+xml,${encodeURIComponent(picture)}">`,
  };
}

/** One stuck buffer of each router, each waiting for the next. */
function ringThrough(waits: readonly Wait[], routers: readonly number[]): Wait[] | undefined {
  const needs = ({ waitsFor }: Wait, { buffer }: Wait): boolean =>
    waitsFor.some((other) => isDeepStrictEqual(other, buffer));
  let paths: Wait[][] = [[]];
  for (const node of routers) {
    const here = waits.filter(({ buffer }) => buffer.node === node);
    paths = paths.flatMap((path) => here.map((wait) => [...path, wait]));
  }
  return paths.find((path) =>
    path.every((wait, step) => needs(wait, path[(step + 1) % path.length])),
  );
}
