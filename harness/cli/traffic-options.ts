import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, oneOf } from "../../spec-model/input-error.js";
import type { Mesh } from "../../spec-model/rules/mesh.js";
import { DVOPD } from "../../spec-model/traffic/dvopd.js";
import type { TaskGraph } from "../../spec-model/traffic/task-graph.js";
import {
  meanFlits,
  TRAFFIC_NAMES,
  type TrafficOptions,
} from "../../spec-model/traffic/traffic-config.js";
import type { TrafficFile, TrafficFileOptions } from "../formats/graphs/task-graph-file.js";
import type { Io } from "../io/streams.js";
import type { TrafficFlags } from "./options.js";

/** The traffic that the flags ask for. The readers are loaded only if a file is named. */
export async function trafficOptions(
  flags: TrafficFlags,
  io: Io,
  mesh: Mesh,
  table: TrafficFileOptions = {},
): Promise<TrafficOptions> {
  const file = flags.traffic === undefined ? undefined : await nameOrFile(flags.traffic, io, table);
  const { graph: traffic, pir } = typeof file === "object" ? file : { graph: file };
  return {
    traffic,
    placement: await placementOf(flags.mapping, traffic === "dvopd" ? DVOPD : traffic, mesh, io),
    rate: flags.rate ?? (pir === undefined ? undefined : rateOf(pir, flags)),
    seed: flags.seed,
    ...sharedTraffic(flags),
  };
}

/** The traffic options that a sweep does not vary. */
export function sharedTraffic(flags: Omit<TrafficFlags, "rate">): Omit<TrafficOptions, "traffic"> {
  const { minGap, packetFlits, packetLengths, hotspots, burstOn, burstOff, burstChance } = flags;
  const { flowSize, includeSelf, warmup, cycles, packetsPerNode, flowTracking } = flags;
  return {
    ...{ minGap, packetFlits, packetLengths, hotspots, burstOn, burstOff, burstChance },
    ...{ flowSize, includeSelf, warmup, cycles, packetsPerNode, trackFlows: flowTracking },
  };
}

/** A table of Noxim's gives its own load, in packets. */
function rateOf(pir: number, flags: TrafficFlags): number {
  const packetFlits = meanFlits(flags);
  const rate = Number((pir * packetFlits).toPrecision(12));
  if (rate <= 1) return rate;
  const load = `${pir} packets of ${packetFlits} flits a cycle`;
  throw new InputError(`the table's heaviest row, at ${load}, is more than a link carries`);
}

/** A pattern's name wins over a file of that name. A bare word that is neither is a misspelling. */
async function nameOrFile(
  text: string,
  io: Io,
  table: TrafficFileOptions,
): Promise<string | TrafficFile> {
  if (TRAFFIC_NAMES.some((name) => name === text)) return text;
  const isFile = /^-$|[./\\]/.test(text) || (text !== "" && existsSync(resolve(io.cwd, text)));
  if (!isFile && /^hot-?spots?\b/.test(text)) {
    throw new InputError(
      "hot spots are added to a pattern: give --hotspots 5, or --hotspots 5=0.2",
    );
  }
  if (!isFile) return oneOf("traffic pattern", text, TRAFFIC_NAMES);
  const { readTrafficFile } = await import("../formats/graphs/task-graph-file.js");
  const { fileSource } = await import("../io/input/source.js");
  return readTrafficFile(fileSource(text, io), table);
}

async function placementOf(
  path: string | undefined,
  graph: string | TaskGraph | undefined,
  mesh: Mesh,
  io: Io,
): Promise<readonly number[] | undefined> {
  if (path === undefined) return undefined;
  if (typeof graph !== "object") {
    throw new InputError("--mapping places tasks, so --traffic must be dvopd or a task graph");
  }
  const { readPlacement } = await import("../formats/graphs/mapping-file.js");
  const { fileSource } = await import("../io/input/source.js");
  return readPlacement(fileSource(path, io), graph, mesh);
}
