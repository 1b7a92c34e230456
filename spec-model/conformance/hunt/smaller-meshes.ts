import { isDeepEqual } from "../../equal.js";
import { carriedPayload, type FullPacket } from "../../network/conditions.js";
import { Mesh } from "../../rules/mesh.js";
import { members } from "../../rules/bits.js";
import { productivePorts } from "../../rules/paths.js";
import { L } from "../../rules/ports.js";
import { fitScript } from "../fitting/fit-script.js";
import { scriptOf, stimulusAsIs } from "../fitting/fit-vector.js";
import { nearestNetwork, type Parameters } from "../fitting/sizes.js";
import { targetOf, type Script, type Target } from "../fitting/target.js";
import type { Vector } from "../verdict.js";
import { MOVES } from "./smaller-scripts.js";

/** Gives simpler vectors to try in place of one that fails, boldest first. */
export type Shrinker = (vector: Vector) => Iterable<Vector>;

function targetIn({ stimulus, design }: Vector, config = stimulus.parameters): Target {
  return targetOf(config, design, stimulus.conditions ? 2 : 1);
}

/** Nothing if the script is empty, or no different once it is fitted. */
function* withScript(vector: Vector, script: Script, target = targetIn(vector)): Generator<Vector> {
  const { design } = target;
  const isTooLong = ({ flits }: FullPacket): boolean => flits > design.longestPacket;
  if (script.packets.length === 0 || script.packets.some(isTooLong)) return;
  const fitted = fitScript(script, target);
  // A head that has become a body keeps its payload, which may be wider than a body's.
  const packets = fitted.packets.map((packet) => ({
    ...packet,
    payloads: packet.payloads?.map((_, flit) => carriedPayload(packet, flit, design)),
  }));
  const stimulus = stimulusAsIs({ ...fitted, packets }, target);
  const isNew = !isDeepEqual({ ...stimulus, budget: 0 }, { ...vector.stimulus, budget: 0 });
  if (isNew && packets.length > 0) yield { ...vector, stimulus };
}

/** Leaves out the packets that were created after the cycle of the failure. */
export function cutAfter(vector: Vector, cycle: number): Iterable<Vector> {
  const script = scriptOf(vector.stimulus);
  const isBefore = (item: { readonly cycle: number }): boolean => item.cycle <= cycle;
  const [packets, resets] = [script.packets.filter(isBefore), script.resets?.filter(isBefore)];
  return withScript(vector, {
    ...script,
    packets,
    resets,
    stalls: script.stalls?.filter(isBefore),
  });
}

/** Moves all that happens at one node a hop towards the other end of one of its packets. */
function* nearer(vector: Vector): Generator<Vector> {
  const mesh = Mesh.parse(vector.stimulus.parameters.mesh);
  const script = scriptOf(vector.stimulus);
  const hopsIn = ({ packets }: Script): number =>
    packets.reduce((sum, { src, dst }) => sum + mesh.distance(src, dst), 0);
  const ends = script.packets.flatMap(({ src, dst }) => [[dst, src], [src, dst]]); // prettier-ignore
  const used = new Set(ends.flat());
  for (const [node, other] of ends.length <= 16 ? ends : []) {
    for (const port of members(productivePorts(mesh, node, other))) {
      const next = port === L ? node : mesh.neighbour(node, port);
      const moved = renamed(script, (each) => (each === node ? next : each));
      // A node between two of its partners would otherwise go to and fro for ever.
      if (!used.has(next) && hopsIn(moved) < hopsIn(script)) yield* withScript(vector, moved);
    }
  }
}

/** A stall at a node that no packet has as an end is left out. */
function renamed(script: Script, name: (node: number) => number): Script {
  const packets = script.packets.map((p) => ({ ...p, src: name(p.src), dst: name(p.dst) }));
  const stalls = script.stalls
    ?.filter(({ node }) => script.packets.some(({ src, dst }) => node === src || node === dst))
    .map((stall) => ({ ...stall, node: name(stall.node) }));
  return { ...script, packets, stalls };
}

export const SCRIPT_SHRINKERS: readonly Shrinker[] = [
  ...MOVES.map(
    (move): Shrinker =>
      function* (vector) {
        const { shortestPacket } = targetIn(vector).design;
        for (const script of move(scriptOf(vector.stimulus), shortestPacket)) {
          yield* withScript(vector, script);
        }
      },
  ),
  nearer,
];

/** The box around the packets' ends, moved to the origin or reaching to it. Each try costs a build. */
export function* smallerMeshes(vector: Vector, allowed: Parameters): Generator<Vector> {
  const { parameters } = vector.stimulus;
  const mesh = Mesh.parse(parameters.mesh);
  const script = scriptOf(vector.stimulus);
  const nodes = [...new Set(script.packets.flatMap(({ src, dst }) => [src, dst]))];
  const axes = [mesh.xOf, mesh.yOf, mesh.zOf];
  const lowest = axes.map((along) => Math.min(...nodes.map((node) => along[node])));
  for (const origin of [lowest, [0, 0, 0]]) {
    const sides = axes.map(
      (along, axis) => Math.max(...nodes.map((n) => along[n])) - origin[axis] + 1,
    );
    const wish = { ...parameters, mesh: sides.join("x") };
    const config = nearestNetwork(allowed, wish, targetIn(vector).design.classes);
    const small = config && Mesh.parse(config.mesh);
    const holds = small && [small.x, small.y, small.z].every((side, axis) => side >= sides[axis]);
    if (!holds || small.nodes >= mesh.nodes) continue;
    const moved = (node: number): number => {
      const [x, y, z] = axes.map((along, axis) => along[node] - origin[axis]);
      return small.nodeAt(x, y, z);
    };
    yield* withScript(vector, renamed(script, moved), targetIn(vector, config));
  }
}
