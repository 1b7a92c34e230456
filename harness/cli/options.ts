import type { Command } from "commander";
import { ROUTERS, type NetworkOptions } from "../../spec-model/network/config.js";
import type { VcTuning } from "../../spec-model/network/tuning.js";
import { TRAFFIC_NAMES, type TrafficOptions } from "../../spec-model/traffic/traffic-config.js";
import { decimalOption, wholeOption } from "./command-parts.js";

/** Each shared option: its flags, its help and, if it is a number, which kind. */
type Definition = readonly [string, string, (typeof wholeOption | typeof decimalOption)?];

const NETWORK = {
  router: ["--router <name>", `${ROUTERS.join(", ")} (default: baseline)`],
  mesh: ["--mesh <size>", "such as 4x4 or 3x3x4 (default: 8x8; flexible routers 8x8x8)"],
  routing: ["--routing <name>", "xy, dyxy or footprint (default: xy, which is XYZ in 3D)"],
  vcs: ["--vcs <n>", "virtual channels a port; baseline and dancerfly (default: 2)", wholeOption],
  depth: ["--depth <flits>", "of each buffer (default: 20; flexible routers 4)", wholeOption],
  transferCycles: [
    "--transfer-cycles <n>",
    "cycles for a flit to cross a link; flexible routers (default: 1)",
    wholeOption,
  ],
  orderAware: [
    "--order-aware <parts>",
    "dancerfly: both (default), buffer or allocator; flexible routers: none (default) or allocator",
  ],
} satisfies Partial<Record<keyof NetworkOptions, Definition>>;

/** What only the simulator has: no vector carries these. */
const SIMULATED = {
  timing: [
    "--timing <name>",
    "flexible routers: fixed (default), or handshake, as in their author's simulator",
  ],
} satisfies Record<
  Exclude<keyof NetworkOptions, keyof typeof NETWORK | keyof VcTuning>,
  Definition
>;

const TUNING = {
  inputSpeedup: ["--input-speedup <n>", "switch inputs for each port (default: 1)", wholeOption],
  routingDelay: ["--routing-delay <cycles>", "to route a head (default: 0)", wholeOption],
  creditDelay: ["--credit-delay <cycles>", "to count a credit (default: 0)", wholeOption],
  waitForTailCredit: ["--wait-for-tail-credit", "give a VC to a packet only when it is empty"],
  noWait: ["--no-wait-for-tail-credit", "give it as soon as a tail has left (default)"],
  internalSpeedup: [
    "--internal-speedup <ratio>",
    "steps of a router in each cycle of its links (default: 1)",
    decimalOption,
  ],
  outputBuffer: [
    "--output-buffer <flits>",
    "of the FIFO at each output (default: 0, for no limit)",
    wholeOption,
  ],
  routeOnce: ["--route-once", "choose an adaptive port once for each hop, not in every cycle"],
} satisfies Record<keyof VcTuning | "noWait", Definition>;

const TRAFFIC = {
  traffic: [
    "--traffic <pattern>",
    `${TRAFFIC_NAMES.join(", ")}, or a task graph's file (default: uniform)`,
  ],
  mapping: ["--mapping <file>", "the node of each task (default: task i on node i)"],
  rate: ["--rate <load>", "flits a node a cycle, at most 1 (default: 0.1)", decimalOption],
  minGap: [
    "--min-gap <cycles>",
    "draw the gaps between a node's packets evenly, from this up (default: Bernoulli)",
    wholeOption,
  ],
  packetFlits: ["--packet-flits <n>", "flits a packet (default: 1)", wholeOption],
  packetLengths: ["--packet-lengths <list>", "lengths to draw from, as 2-6; with weights, 1=3,5=1"],
  hotspots: ["--hotspots <nodes>", "nodes that take every packet, as 5,10; or a share, as 5=0.2"],
  burstOn: [
    "--burst-on <cycles>",
    "the mean length of a burst; give two --burst flags",
    decimalOption,
  ],
  burstOff: ["--burst-off <cycles>", "the mean length of a silence between bursts", decimalOption],
  burstChance: ["--burst-chance <p>", "of a packet in each cycle of a burst", decimalOption],
  flowSize: ["--flow-size <n>", "send n packets to each destination drawn, as a flow", wholeOption],
  includeSelf: ["--include-self", "let a node send to itself"],
  noSelf: ["--no-include-self", "do not (default, except under --config)"],
  seed: ["--seed <n>", "of the random traffic (default: 1)", wholeOption],
  warmup: ["--warmup <cycles>", "before measuring (default: 1000)", wholeOption],
  cycles: ["--cycles <n>", "cycles to measure (default: 10000)", wholeOption],
  packetsPerNode: ["--packets-per-node <n>", "in place of --warmup and --cycles", wholeOption],
  flowTracking: ["--no-flow-tracking", "spare the memory for each flow, and give up the OOD"],
} satisfies Record<string, Definition>;

/** The traffic options as commander gives them. */
export interface TrafficFlags extends Omit<TrafficOptions, "traffic" | "placement" | "trackFlows"> {
  readonly traffic?: string;
  readonly mapping?: string;
  readonly flowTracking?: boolean;
}

/** Adds `--router`, `--mesh` and the rest. The parsed options are then a NetworkOptions. */
export function addNetworkOptions(
  command: Command,
  except: readonly (keyof typeof NETWORK)[] = [],
): Command {
  return addGroup(command, "Network:", NETWORK, except);
}

/** Adds the network options that only `simulate` and `sweep` take. */
export function addSimulatedOptions(command: Command): Command {
  addGroup(command, "Network:", SIMULATED, []);
  return addGroup(command, "VC routers, as in BookSim2:", TUNING, []);
}

/** Adds `--traffic`, `--rate` and the rest. Pass the parsed options to `trafficOptions`. */
export function addTrafficOptions(
  command: Command,
  except: readonly (keyof typeof TRAFFIC)[] = [],
): Command {
  return addGroup(command, "Traffic:", TRAFFIC, except);
}

/** Only the network options that were given. */
export function networkOptions(flags: NetworkOptions): NetworkOptions {
  const known = { ...NETWORK, ...SIMULATED, ...TUNING };
  return Object.fromEntries(Object.entries(flags).filter(([key]) => key in known));
}

function addGroup(
  command: Command,
  heading: string,
  definitions: Readonly<Record<string, Definition>>,
  except: readonly string[],
): Command {
  for (const [key, [flags, help, parser]] of Object.entries(definitions)) {
    if (except.includes(key)) continue;
    const option = command.createOption(flags, help).helpGroup(heading);
    command.addOption(parser ? option.argParser(parser(option.long as string)) : option);
  }
  return command;
}
