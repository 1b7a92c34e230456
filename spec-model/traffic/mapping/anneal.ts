import { Random } from "../random.js";
import { disorder, ROUNDING } from "./cost.js";
import { Layout } from "./layout.js";
import { totalMbps, type MappingProblem } from "./problem.js";

/** Edges weighed by a search of effort 1: a few seconds' work. */
const WORK = 2e8;
/** Coolings at effort 1, and placements in each, where the work allows so many. */
const COOLINGS = 6;
const POPULATION = 100;
const TEMPERATURES = 60;
/** The first and last temperatures, over the mean bandwidth of an edge. */
const HOT = 0.7;
const COLD = 0.04;
/** A rise of so many temperatures is taken less than once in 100,000, so no number is drawn. */
const HOPELESS = 12;

/**
 * MAP-2: population annealing. Many placements cool together, and at each temperature the cheap
 * ones take the places of the dear. Undefined if it met no placement in the hop order.
 */
export function anneal(
  problem: MappingProblem,
  seed: number,
  effort: number,
): number[] | undefined {
  const { tasks, edges } = problem.graph;
  const edgesAMove = Math.max(4, (4 * edges.length) / tasks.length);
  const movesATemperature = Math.ceil((effort * WORK) / edgesAMove / TEMPERATURES);
  const moves = Math.min(movesATemperature, tasks.length ** 2);
  const population = Math.min(POPULATION, Math.floor(movesATemperature / moves));
  const coolings = Math.min(effort * COOLINGS, Math.floor(movesATemperature / moves / population));
  const annealer = new Annealer(problem, new Random(seed));
  for (let cooling = 0; cooling < coolings; cooling++) annealer.cool(population, moves);
  return annealer.best;
}

interface Member {
  readonly placement: ArrayLike<number>;
  readonly energy: number;
}

class Annealer {
  best: number[] | undefined;
  private bestCost = Infinity;
  private readonly layout: Layout;
  private readonly lowerBound: number;
  private readonly start: readonly number[];

  constructor(
    private readonly problem: MappingProblem,
    private readonly random: Random,
  ) {
    this.layout = new Layout(problem);
    this.lowerBound = totalMbps(problem.graph);
    this.start = startingPlacement(problem);
  }

  cool(population: number, moves: number): void {
    const meanMbps = this.lowerBound / this.problem.graph.edges.length;
    // A larger graph takes its overall shape at a higher temperature, while its edges are long.
    const hot = HOT * Math.max(1, this.start.length / 32) ** 0.75;
    const temperatureAt = (step: number): number =>
      meanMbps * hot * (COLD / hot) ** (step / TEMPERATURES);
    let members: Member[] = Array(population).fill({ placement: this.start, energy: 0 });
    for (let step = 0; step <= TEMPERATURES; step++) {
      if (this.bestCost <= this.lowerBound * (1 + ROUNDING)) return;
      // The last step only descends.
      const temperature = step < TEMPERATURES ? temperatureAt(step) : 0;
      // Breaking the hop order is cheap at first, so that a walk can pass through, and then dear.
      const penalty = this.problem.hopOrder === "none" ? 0 : 0.2 + 4 * (step / TEMPERATURES) ** 3;
      members = members.map(({ placement }) => this.walk(placement, moves, temperature, penalty));
      members = this.resample(members, 1 / temperatureAt(step + 1) - 1 / temperatureAt(step));
    }
  }

  /** Metropolis moves at one temperature. */
  private walk(
    from: ArrayLike<number>,
    moves: number,
    temperature: number,
    penalty: number,
  ): Member {
    const { layout, random } = this;
    layout.set(from);
    let energy = layout.cost + penalty * disorder(layout.x, layout.y, layout.z);
    for (let tried = 0; tried < moves; tried++) {
      const task = random.below(from.length);
      const node = layout.nodeNearPartner(task, random);
      if (node === layout.nodeOf[task]) continue;
      layout.weigh(task, node);
      const { nextX, nextY, nextZ } = layout;
      let rise = nextX + nextY + nextZ - energy;
      if (rise > HOPELESS * temperature) continue;
      if (penalty > 0) rise += penalty * disorder(nextX, nextY, nextZ);
      if (rise > 0 && random.fraction() >= Math.exp(-rise / temperature)) continue;
      // A long placement is slow to copy, so it is looked at less often.
      if (tried % (1 + (from.length >> 5)) === 0) this.keepIfBest();
      layout.move(task, node);
      energy += rise;
    }
    this.keepIfBest();
    return { placement: layout.nodeOf.slice(), energy };
  }

  /** Copies each member in proportion to its Boltzmann weight at the next temperature. */
  private resample(members: readonly Member[], inverseStep: number): Member[] {
    const least = Math.min(...members.map(({ energy }) => energy));
    const weights = members.map(({ energy }) => Math.exp((least - energy) * inverseStep));
    const mean = weights.reduce((sum, weight) => sum + weight) / members.length;
    const next = [];
    let owed = 0.5;
    for (const [index, member] of members.entries()) {
      for (owed += weights[index] / mean; owed >= 1; owed--) next.push(member);
    }
    return next;
  }

  private keepIfBest(): void {
    const { layout } = this;
    if (layout.cost >= this.bestCost * (1 - ROUNDING) || !layout.keepsHopOrder) return;
    this.bestCost = layout.cost;
    this.best = Array.from(layout.nodeOf);
  }
}

/** The tasks, in their order, on the nodes nearest the centre of the mesh, in theirs. */
function startingPlacement({ graph, mesh }: MappingProblem): number[] {
  const centre = mesh.nodeAt(mesh.x >> 1, mesh.y >> 1, mesh.z >> 1);
  return Array.from({ length: mesh.nodes }, (_, node) => node)
    .sort((a, b) => mesh.distance(a, centre) - mesh.distance(b, centre))
    .slice(0, graph.tasks.length)
    .sort((a, b) => a - b);
}
