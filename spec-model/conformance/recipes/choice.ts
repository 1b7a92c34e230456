import { vcsOf } from "../../network/config.js";
import { Mesh } from "../../rules/mesh.js";
import { E, N, S, W } from "../../rules/ports.js";
import { longWait } from "../checker/adaptivity.js";
import { paceOf, type Target } from "../fitting/target.js";
import type { Recipe } from "./recipe.js";

/** A stream runs along an edge, from `corner` through `fork` to `sink`. */
interface Fork {
  readonly corner: number;
  readonly fork: number;
  readonly sink: number;
  /** Diagonal from the fork: by the stream's link and then inward, or inward first. */
  readonly goal: number;
}

/** One on each edge of the lowest layer, so that each port is the busy one once. None share a link. */
function forksOf(mesh: Mesh): Fork[] {
  const [right, top] = [mesh.x - 1, mesh.y - 1];
  const edges = [[0, 0, E, N], [right, 0, N, W], [right, top, W, S], [0, top, S, E]]; // prettier-ignore
  return edges.map(([x, y, along, inward]) => {
    const corner = mesh.nodeAt(x, y);
    const fork = mesh.neighbour(corner, along);
    const sink = mesh.neighbour(fork, along);
    return { corner, fork, sink, goal: mesh.neighbour(sink, inward) };
  });
}

function hasForks({ config }: Target, routing: string): boolean {
  const { x, y } = Mesh.parse(config.mesh);
  return config.routing === routing && Math.min(x, y) >= 3;
}

const STREAM_FLITS = 160;
/** By then a stream is flowing, even through routers a few times slower than the reference. */
const FORK_CYCLE = 100;

function recipesFor(routing: string, rule: string): Recipe[] {
  const size = (): { mesh: string } => ({ mesh: "4x4" });
  return [
    {
      name: "choice",
      catches: "a router that never adapts, or that prefers the busier port",
      rules: [rule],
      size,
      suits: (target) => hasForks(target, routing),
      write(timeline) {
        const { mesh } = timeline.stage;
        const after = FORK_CYCLE * paceOf(timeline.target);
        for (const { corner, fork, sink, goal } of forksOf(mesh)) {
          timeline.stream(corner, sink, STREAM_FLITS, [STREAM_FLITS]);
          // A rival for the sink backs the stream up. On a side of 3 its source is another's fork.
          if (Math.min(mesh.x, mesh.y) > 3)
            timeline.stream(goal, sink, STREAM_FLITS, [STREAM_FLITS]);
          timeline.send(fork, goal, 1, { after });
        }
      },
    },
    {
      name: "choice-blocked",
      catches: "a packet that waits behind a stalled sink, though its other path is idle",
      rules: [rule],
      size,
      suits: (target) => hasForks(target, routing) && target.design.sinkStalls,
      write(timeline) {
        const { target, stage } = timeline;
        const flood = 3 * vcsOf(target.config) * stage.depth + 16;
        const after = (FORK_CYCLE + 3 * flood) * paceOf(target);
        for (const { corner, fork, sink, goal } of forksOf(stage.mesh)) {
          timeline.stall(sink, after + FORK_CYCLE * paceOf(target) + longWait(target.design));
          timeline.stream(corner, sink, flood, [1]);
          timeline.send(fork, goal, 1, { after });
        }
      },
    },
  ];
}

/** ROUTE-3, ROUTE-4 over a mesh: a packet with two productive ports, of which one is blocked. */
export const CHOICE_RECIPES: readonly Recipe[] = [
  ...recipesFor("dyxy", "ROUTE-3"),
  ...recipesFor("footprint", "ROUTE-4"),
];
