import { Mesh } from "../../rules/mesh.js";
import { MESH_CASES } from "../corpus/mesh-cases.js";
import { times } from "../corpus/vector.js";
import type { Recipe } from "./recipe.js";
import { everyPair, fillJunctions, junctions } from "./scenes.js";
import { pauseBefore, type Timeline } from "./timeline.js";

const DIRECTED = ["stream", "burst", "behind-tail", "blocked-output", "converge"] as const;

/** The mesh turned and mirrored, as maps of its nodes. Between them, each direction becomes each. */
function turnings(mesh: Mesh): ((node: number) => number)[] {
  const sides = [mesh.x, mesh.y, mesh.z];
  const all = [[0, 1, 2], [1, 0, 2], [2, 0, 1], [1, 2, 0]]; // prettier-ignore
  const orders = all.filter((order) => order.every((from, axis) => sides[from] === sides[axis]));
  const mirrors = mesh.is3d ? [0b000, 0b111] : [0b00, 0b01, 0b10, 0b11];
  return orders.flatMap((order) =>
    mirrors.map((mirror) => (node: number) => {
      const place = [mesh.xOf[node], mesh.yOf[node], mesh.zOf[node]];
      const [x, y, z] = order.map((from, axis) =>
        (mirror >> axis) & 1 ? sides[axis] - 1 - place[from] : place[from],
      );
      return mesh.nodeAt(x, y, z);
    }),
  );
}

function turned(timeline: Timeline): void {
  for (const name of DIRECTED) {
    // The case for a lone tail leaves long gaps, which a shorter one serves as well here.
    const squeeze = (cycle: number): number => 20 * Math.floor(cycle / 60) + (cycle % 60);
    const sends = MESH_CASES[name].sends(timeline.stage);
    for (const turn of turnings(timeline.stage.mesh)) {
      let flits = 0;
      for (const [cycle, src, dst, length] of sends) {
        flits += timeline.send(turn(src), turn(dst), length, { after: squeeze(cycle) });
      }
      timeline.wait(Math.max(flits, ...sends.map(([cycle]) => squeeze(cycle))) + 10);
    }
  }
}

/** Each set of inputs wants each output: every set of up to five inputs, or a draw of 24. */
function contention(timeline: Timeline): void {
  const { random } = timeline.stage;
  for (const { dst, sources } of junctions(timeline)) {
    const all = 2 ** sources.length - 1;
    const sets = times(all, (set) => set + 1);
    for (const set of all < 32 ? sets : [all, ...random.shuffled(sets).slice(0, 23)]) {
      const rivals = sources.filter((_, at) => (set >> at) & 1);
      for (const src of rivals) timeline.stream(src, dst, 6, [1, 1, 2, 1, 1]);
      timeline.wait(rivals.length * 6 * timeline.fitted(1) + 8);
    }
  }
}

/** Faults of one port, one turn or one router. */
export const SYMMETRY_RECIPES: readonly Recipe[] = [
  {
    name: "turned",
    catches: "a fault of the directed cases that shows in one direction only",
    write: turned,
  },
  {
    name: "contention",
    catches: "an arbiter that errs at one output, for one set of rivals",
    write(timeline) {
      contention(timeline);
      fillJunctions(timeline, timeline.stage.long);
    },
  },
  {
    name: "turned-cube",
    catches: "a fault that shows only at a port that leads up or down",
    size: () => ({ mesh: "3x3x3", depth: 4 }),
    suits: ({ config }) => Mesh.parse(config.mesh).is3d,
    write(timeline) {
      turned(timeline);
      contention(timeline);
    },
  },
  {
    name: "every-pair",
    catches: "a wrong route between one source and one destination",
    size: () => ({ mesh: "5x4" }),
    write(timeline) {
      everyPair(timeline, 32, 1);
      everyPair(timeline, 32, 3);
    },
  },
  {
    name: "every-stall",
    catches: "a stall mishandled at one place in a packet, or for one length, or from one input",
    rules: ["END-1", "NET-1", "NET-2", "PROMISE-4"],
    suits: ({ design }) => design.sinkStalls,
    write(timeline) {
      const { middle, around, depth } = timeline.stage;
      // Whatever the design's latency, one of these lags puts the stall on each flit of a packet.
      for (const cycles of [1, 2, depth + 2]) {
        for (let lag = 0; lag < 24; lag++) {
          const src = around[lag % around.length];
          const flits = timeline.send(src, middle, 3) + timeline.send(src, middle, 1);
          timeline.send(around[(lag + 1) % around.length], middle, 2, { after: 3 });
          timeline.stall(middle, cycles, lag);
          timeline.wait(flits + cycles + 20);
        }
      }
    },
  },
  {
    name: "every-pause",
    catches: "a pause mishandled at one place in a packet, or on one turn",
    rules: ["END-2", "NET-7", "NET-6", "NET-10"],
    suits: ({ design }) => design.sourcePauses && design.longestPacket > 1,
    write(timeline) {
      const flits = timeline.fitted(4);
      for (const { dst, sources } of junctions(timeline)) {
        for (const src of sources) {
          for (const [turn, cycles] of [1, 9, 2, 18].entries()) {
            const flit = 1 + ((turn + src) % (flits - 1));
            timeline.send(src, dst, flits, { pauses: pauseBefore(flit, cycles) });
            const rivals = sources.filter((rival) => rival !== src);
            for (const rival of rivals) timeline.send(rival, dst, 1 + (turn >> 1), { after: 3 });
            timeline.wait(cycles + flits + 2 * rivals.length + 8);
          }
        }
      }
    },
  },
];
