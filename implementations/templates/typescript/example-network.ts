// A stand-in for your model: a 2D wormhole mesh with XY routing, one buffer a port and round-robin
// outputs. Its timing is not the reference model's. The level `rules` allows that.
import { E, L, N, S, W, type Bench, type Flit } from "./nocspec.js";

const PORTS = [0, 1, 2, 3, 4, 5, 6];

interface Output {
  /** The one served last. */
  input: number;
  /** From a head's grant to its tail's departure. */
  isHeld: boolean;
  /** It has yet to try a flit in this cycle. */
  isDue: boolean;
}

export class ExampleNetwork {
  private routers: { buffers: Flit[][]; outputs: Output[] }[] = [];

  constructor(private readonly bench: Bench) {
    this.reset();
  }

  reset(): void {
    this.routers = this.bench.nodes.map(() => ({
      buffers: PORTS.map(() => []),
      outputs: PORTS.map(() => ({ input: 0, isHeld: false, isDue: false })),
    }));
  }

  step(): void {
    const { bench } = this;
    for (const node of bench.nodes) for (const port of PORTS) this.arbitrate(node, port);
    for (const node of bench.nodes) for (const port of PORTS) this.forward(node, port);
    for (const node of bench.nodes) {
      if (bench.offered(node) && this.hasRoom(node, L)) this.store(node, L, bench.inject(node));
    }
  }

  private route(node: number, { of: { dst } }: Flit): number {
    const [width] = this.bench.sides;
    if (dst % width !== node % width) return dst % width > node % width ? E : W;
    return dst === node ? L : dst > node ? N : S;
  }

  private hasRoom(node: number, port: number): boolean {
    return this.routers[node].buffers[port].length < this.bench.header.parameters.depth;
  }

  /** A free output goes to the first input after the one that it served last. */
  private arbitrate(node: number, port: number): void {
    const { buffers, outputs } = this.routers[node];
    const output = outputs[port];
    const last = output.input;
    for (const turn of output.isHeld ? [] : PORTS) {
      const input = (last + 1 + turn) % PORTS.length;
      const flit = buffers[input].at(0);
      if (!flit || this.route(node, flit) !== port) continue;
      this.bench.log("bid", node, { port: input, output: port, won: output.isHeld ? 0 : 1 }, flit);
      if (!output.isHeld) [output.input, output.isHeld] = [input, true];
    }
    output.isDue = output.isHeld && buffers[output.input].length > 0;
  }

  private forward(node: number, port: number): void {
    const { buffers, outputs } = this.routers[node];
    if (!outputs[port].isDue) return;
    outputs[port].isDue = false;
    const [flit] = buffers[outputs[port].input];
    if (port === L) {
      if (this.bench.isSinkReady(node)) this.depart(node, port, flit);
      this.bench.eject(node, flit);
      return;
    }
    const [width] = this.bench.sides;
    const [next, facing] = [node + [1, -1, width, -width][port], [W, E, S, N][port]];
    // The flit ahead moves first, so that its slot can be taken in the same cycle.
    const ahead = this.routers[next].buffers[facing].at(0);
    if (ahead) this.forward(next, this.route(next, ahead));
    if (this.hasRoom(next, facing)) {
      this.depart(node, port, flit);
      this.store(next, facing, flit);
    } else if (flit.index === 0) {
      this.bench.log("block", next, { packet: flit.of.packet, port: facing });
    }
  }

  private depart(node: number, port: number, flit: Flit): void {
    const { buffers, outputs } = this.routers[node];
    const { input } = outputs[port];
    buffers[input].shift();
    outputs[port].isHeld = flit.index + 1 < flit.of.flits;
    this.bench.log("depart", node, { port, vc: 0 }, flit);
    this.bench.log("free", node, { port: input, buffer: input });
  }

  private store(node: number, port: number, flit: Flit): void {
    this.routers[node].buffers[port].push(flit);
    this.bench.log("store", node, { port, buffer: port }, flit);
  }
}
