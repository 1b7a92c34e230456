import type { TaskGraph } from "../task-graph.js";

/* An oracle for the mapper, which shares no code with it. */

function sidesOf(mesh: string): number[] {
  return [...mesh.split("x").map(Number), 1].slice(0, 3);
}

export function priced(
  graph: TaskGraph,
  mesh: string,
  placement: readonly number[],
): { cost: number; zyx: boolean } {
  const [width, height] = sidesOf(mesh);
  const total = (at: (node: number) => number): number =>
    graph.edges.reduce(
      (sum, { src, dst, mbps }) => sum + mbps * Math.abs(at(placement[src]) - at(placement[dst])),
      0,
    );
  const x = total((node) => node % width);
  const y = total((node) => Math.floor(node / width) % height);
  const z = total((node) => Math.floor(node / width / height));
  return { cost: x + y + z, zyx: z >= y && y >= x };
}

/** The least cost; Infinity if no placement keeps the hop order. */
export function bruteForce(graph: TaskGraph, mesh: string, hopOrder: string): number {
  const nodes = [...Array(sidesOf(mesh).reduce((a, b) => a * b)).keys()];
  const least = (placed: readonly number[]): number => {
    if (placed.length < graph.tasks.length) {
      return Math.min(
        ...nodes.filter((n) => !placed.includes(n)).map((n) => least([...placed, n])),
      );
    }
    const { cost, zyx } = priced(graph, mesh, placed);
    return zyx || hopOrder === "none" ? cost : Infinity;
  };
  return least([]);
}
