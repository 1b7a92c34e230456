import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, oneOf } from "../../spec-model/input-error.js";
import type { Mesh } from "../../spec-model/rules/mesh.js";
import { DVOPD } from "../../spec-model/traffic/dvopd.js";
import type { TaskGraph } from "../../spec-model/traffic/task-graph.js";
import { TRAFFIC_NAMES, type TrafficOptions } from "../../spec-model/traffic/traffic-config.js";
import type { Io } from "../io/streams.js";
import type { TrafficFlags } from "./options.js";

/** The traffic that the flags ask for. The readers are loaded only if a file is named. */
export async function trafficOptions(
  flags: TrafficFlags,
  io: Io,
  mesh: Mesh,
): Promise<TrafficOptions> {
  const traffic = flags.traffic === undefined ? undefined : await nameOrGraph(flags.traffic, io);
  return {
    traffic,
    placement: await placementOf(flags.mapping, traffic === "dvopd" ? DVOPD : traffic, mesh, io),
    rate: flags.rate,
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

/** A pattern's name wins over a file of that name. A bare word that is neither is a misspelling. */
async function nameOrGraph(text: string, io: Io): Promise<string | TaskGraph> {
  if (TRAFFIC_NAMES.some((name) => name === text)) return text;
  const isFile = /^-$|[./\\]/.test(text) || (text !== "" && existsSync(resolve(io.cwd, text)));
  if (!isFile && /^hot-?spots?\b/.test(text)) {
    throw new InputError(
      "hot spots are added to a pattern: give --hotspots 5, or --hotspots 5=0.2",
    );
  }
  if (!isFile) return oneOf("traffic pattern", text, TRAFFIC_NAMES);
  const { readTaskGraph } = await import("../formats/graphs/task-graph-file.js");
  const { fileSource } = await import("../io/input/source.js");
  return readTaskGraph(fileSource(text, io));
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
