import type { BufferName } from "../../network/network.js";
import { Mesh } from "../../rules/mesh.js";
import type { Random } from "../../traffic/random.js";
import { flawInOrder } from "./check-order.js";
import { isFlexibleDesign, type Design, type FlexibleDesign, type VcDesign } from "./design.js";
import { LinkSearch } from "./link-search.js";
import { dimensionOrderOfLinks } from "./links.js";
import { crossingFlows, flowsIntoTrap, scatteredFlows, type Flow } from "./stimuli.js";

const LONGEST_SIDE = 8;
const MOST_ROUTERS = 64;

/**
 * A box of routers at the origin that has no proof of its own. Minimal routes never leave a box,
 * so it can be simulated alone, and what deadlocks it deadlocks the whole mesh.
 */
export interface Suspect {
  readonly design: Design;
  readonly mesh: Mesh;
  flows(random: Random): Flow[];
}

/** Smallest first. */
export function suspectsOf(design: Design): Suspect[] {
  const whole = Mesh.parse(design.mesh);
  const upTo = (side: number): number[] =>
    Array.from({ length: Math.min(side, LONGEST_SIDE) }, (_, index) => index + 1);
  return upTo(whole.z)
    .flatMap((z) => upTo(whole.y).flatMap((y) => upTo(whole.x).map((x) => ({ x, y, z }))))
    .filter(({ x, y, z }) => x * y * z <= MOST_ROUTERS)
    .map(({ x, y, z }) => new Mesh(x, y, z))
    .sort((a, b) => a.nodes - b.nodes)
    .flatMap((mesh) =>
      isFlexibleDesign(design) ? flexibleSuspect(design, mesh) : vcSuspect(design, mesh, whole),
    );
}

function flexibleSuspect(whole: FlexibleDesign, mesh: Mesh): Suspect[] {
  const design = { ...whole, mesh: mesh.toString() };
  const search = new LinkSearch(design);
  const flows = (random: Random): Flow[] =>
    random.below(8) === 0 ? scatteredFlows(mesh, random) : flowsIntoTrap(search, random);
  return search.stuckLinks().length > 0 ? [{ design, mesh, flows }] : [];
}

/** Adaptive routes lock up under crossing traffic, which a long thin box has little of. */
function vcSuspect(whole: VcDesign, mesh: Mesh, wholeMesh: Mesh): Suspect[] {
  const design = { ...whole, mesh: mesh.toString() };
  const longest = Math.max(mesh.x, mesh.y, mesh.z);
  const isSquare = (["x", "y", "z"] as const).every(
    (axis) => mesh[axis] === 1 || mesh[axis] === Math.min(longest, wholeMesh[axis]),
  );
  const flows = (random: Random): Flow[] =>
    random.below(2) === 0 ? scatteredFlows(mesh, random) : crossingFlows(mesh);
  const suspect = isSquare && flawInOrder(design, dimensionOrderOfLinks(mesh)) !== undefined;
  return suspect ? [{ design, mesh, flows }] : [];
}

/** The number in `to` of the node that stands where `node` does in `from`. */
export function lift(node: number, from: Mesh, to: Mesh): number {
  return to.nodeAt(from.xOf[node], from.yOf[node], from.zOf[node]);
}

/** A ring of waits in the smallest box of a flexible network that has no proof; else empty. */
export function suspectRing(design: Design): BufferName[] {
  const box = suspectsOf(design).at(0);
  if (!box || !isFlexibleDesign(box.design)) return [];
  const whole = Mesh.parse(design.mesh);
  const ring = new LinkSearch(box.design).ring();
  return ring.map(({ node, port }) => ({ node: lift(node, box.mesh, whole), port }));
}
