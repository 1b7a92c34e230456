import { InputError } from "../input-error.js";
import { resolveNetwork, type NetworkOptions } from "../network/config.js";
import { checkPackets, type Packet } from "../network/packet.js";
import { Mesh } from "../rules/mesh.js";
import { rankArrivals } from "../rules/ood.js";
import { RandomTraffic } from "../traffic/random-traffic.js";
import { listedTraffic } from "../traffic/traffic.js";
import { resolveTraffic, type TrafficOptions } from "../traffic/traffic-config.js";
import { NetworkOod } from "./network-ood.js";
import { Simulation, type RunOptions, type SimulationResult, type Workload } from "./simulation.js";

export interface SimulateOptions extends NetworkOptions, TrafficOptions, RunOptions {
  /** Packets to offer, in place of random traffic. */
  readonly packets?: readonly Packet[];
}

/**
 * Runs a network until it has drained or deadlocked.
 * @example simulate({ router: "dancerfly", routing: "dyxy", traffic: "shuffle", rate: 0.3 }).ood
 */
export function simulate(options: SimulateOptions = {}): SimulationResult {
  const simulation = startSimulation(options);
  simulation.run();
  return simulation.result();
}

/** Checks the options and sets up a run, for the caller to step. */
export function startSimulation(options: SimulateOptions = {}): Simulation {
  const config = resolveNetwork(options);
  const mesh = Mesh.parse(config.mesh);
  const workload = options.packets
    ? listedWorkload(mesh, options.packets, options)
    : randomWorkload(mesh, options);
  return new Simulation(config, workload, options);
}

function randomWorkload(mesh: Mesh, options: TrafficOptions): Workload {
  const config = resolveTraffic(mesh, options);
  const ood = config.trackFlows ? new NetworkOod(config.flowSize) : undefined;
  return {
    traffic: new RandomTraffic(mesh, config, ood?.table),
    start: config.warmup,
    end: config.warmup + config.cycles,
    bounded: false,
    ood,
    rank: (packet) => packet.seq,
  };
}

const RANDOM_ONLY = {
  traffic: "--traffic",
  placement: "--mapping",
  rate: "--rate",
  minGap: "--min-gap",
  packetFlits: "--packet-flits",
  packetLengths: "--packet-lengths",
  hotspots: "--hotspots",
  burstOn: "--burst-on",
  burstOff: "--burst-off",
  burstChance: "--burst-chance",
  flowSize: "--flow-size",
  includeSelf: "--include-self",
  seed: "--seed",
  warmup: "--warmup",
  cycles: "--cycles",
  packetsPerNode: "--packets-per-node",
} as const satisfies Partial<Record<keyof TrafficOptions, string>>;

function listedWorkload(mesh: Mesh, packets: readonly Packet[], options: TrafficOptions): Workload {
  for (const [key, flag] of Object.entries(RANDOM_ONLY)) {
    if (options[key as keyof typeof RANDOM_ONLY] === undefined) continue;
    throw new InputError(`${flag} does not apply when --packets lists the traffic`);
  }
  checkPackets(mesh, packets);
  const tracked = options.trackFlows ?? true;
  const ranks = ranksInFlows(tracked ? packets : []);
  return {
    traffic: listedTraffic(packets),
    start: 0,
    end: Infinity,
    bounded: true,
    ood: tracked ? new NetworkOod() : undefined,
    rank: (packet) => ranks.get(packet) as number,
  };
}

/** OOD-6: listed sequence numbers may start anywhere and have gaps. */
function ranksInFlows(packets: readonly Packet[]): Map<Packet, number> {
  const flows = new Map<number, Packet[]>();
  for (const packet of packets) {
    const flow = flows.get(packet.flow);
    if (flow) flow.push(packet);
    else flows.set(packet.flow, [packet]);
  }
  const ranks = new Map<Packet, number>();
  for (const flow of flows.values()) {
    rankArrivals(flow.map(({ seq }) => seq)).forEach((rank, turn) => ranks.set(flow[turn], rank));
  }
  return ranks;
}
