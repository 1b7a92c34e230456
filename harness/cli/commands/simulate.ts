import { once } from "node:events";
import type { Command } from "commander";
import type { Simulation, SimulationResult } from "../../../spec-model/analysis/simulation.js";
import { InputError } from "../../../spec-model/input-error.js";
import { resolveNetwork, type NetworkOptions } from "../../../spec-model/network/config.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { lengthsOf } from "../../../spec-model/traffic/traffic-config.js";
import type { Io } from "../../io/streams.js";
import { CONFIG_OPTION, withConfig } from "../config-option.js";
import type { Context } from "../context.js";
import { addExamples, JSON_OPTION } from "../command-parts.js";
import {
  addNetworkOptions,
  addSimulatedOptions,
  addTrafficOptions,
  networkOptions,
  type TrafficFlags,
} from "../options.js";
import { trafficOptions } from "../traffic-options.js";
import type { PacketTable } from "../../formats/logs/packet-table.js";
import { breathe } from "../../io/output/clean-up.js";
import {
  openDestination,
  refuseOverwriting,
  type Destination,
} from "../../io/output/destination.js";
import { grouped, printJson, printLines } from "../../io/output/print.js";
import { Progress } from "../../io/output/progress.js";
import { borrowingNote } from "../../studies/simulate/borrowing.js";
import { OWN } from "../../io/output/own-files.js";
import { recordedRun } from "../../studies/simulate/recorded-run.js";
import { summarize, trafficInWords } from "../../studies/simulate/summary.js";

interface Flags extends NetworkOptions, TrafficFlags {
  readonly config?: string;
  /** From a Noxim configuration. */
  readonly defaultPir?: number;
  readonly packets?: string;
  readonly deliveries?: string;
  readonly trace?: string;
  readonly json?: boolean;
}

export function define(command: Command, context: Context): void {
  command.description("Run the reference network until it drains. Exits 1 if it deadlocks.");
  addTrafficOptions(addSimulatedOptions(addNetworkOptions(command)))
    .optionsGroup("Files:")
    .option(...CONFIG_OPTION)
    .option("--packets <file>", "offer a table cycle,src,dst,flits (and packet,flow,seq) instead")
    .option("--deliveries <file>", "write that table with each packet's arrival")
    .option("--trace <file>", "write every event, for check or view; a .gz name is gzipped")
    .optionsGroup("Options:")
    .option(...JSON_OPTION)
    .action(async (given: Flags) => {
      const flags = await withConfig(given.config, given, context.io, given.packets !== undefined);
      context.status = (await simulate(flags, context.io)).deadlock ? 1 : 0;
    });
  addExamples(
    command,
    "simulate --router dancerfly --routing dyxy --traffic shuffle --rate 0.3",
    "simulate --router mffbr --mesh 4x4x4 --packets packets.csv --trace run.jsonl",
    "simulate --config booksim.cfg --rate 0.2",
  );
}

async function simulate(flags: Flags, io: Io): Promise<SimulationResult> {
  const ownDeliveries = flags.packets === undefined ? OWN.deliveries : OWN.tableDeliveries;
  const outputs = {
    "--deliveries": [flags.deliveries, ownDeliveries],
    "--trace": [flags.trace, OWN.log],
  } as const;
  const inputs = {
    "--packets": flags.packets,
    "--mapping": flags.mapping,
    "--config": flags.config,
  };
  const takesStdout = Object.values(outputs).some(([path]) => path === "-");
  if (takesStdout && flags.json) {
    throw new InputError("--json needs standard output to itself; write the rest to files");
  }
  const network = networkOptions(flags);
  const mesh = Mesh.parse(resolveNetwork(network).mesh);
  const traffic = await trafficOptions(flags, io, mesh, { defaultPir: flags.defaultPir });
  const graph = typeof traffic.traffic === "object" ? flags.traffic : undefined;
  refuseOverwriting({ ...inputs, "--traffic": graph }, outputs, io.cwd);
  const table =
    flags.packets === undefined ? undefined : await readPackets(flags.packets, mesh, io);

  const progress = new Progress(io);
  const files: Destination[] = [];
  const open = (path: string): ((text: string) => void) => {
    const file = openDestination(path, io);
    files.push(file);
    return (text) => file.write(text);
  };
  const pause = async ({ network: { cycle } }: Simulation): Promise<void> => {
    progress.update(`cycle ${grouped(cycle)}`);
    await (io.stdout.writableNeedDrain ? once(io.stdout, "drain") : breathe());
  };
  try {
    const deliveries = flags.deliveries === undefined ? undefined : open(flags.deliveries);
    const trace = flags.trace === undefined ? undefined : open(flags.trace);
    const result = await recordedRun(
      { ...network, ...traffic },
      { table, deliveries, trace, pause },
    );
    for (const file of files) file.flush();
    for (const file of files) file.commit();
    progress.clear();
    const lengths = table?.packets.map(({ flits }) => flits) ?? lengthsOf(traffic);
    printLines({ stdout: io.stderr }, borrowingNote(result.parameters, lengths));
    if (flags.json) printJson(io, result);
    else {
      const words = flags.packets ?? trafficInWords(mesh, traffic, flags.traffic);
      printLines({ stdout: takesStdout ? io.stderr : io.stdout }, summarize(result, words));
    }
    return result;
  } finally {
    progress.clear();
    for (const file of files) file.discard();
  }
}

async function readPackets(path: string, mesh: Mesh, io: Io): Promise<PacketTable> {
  const { readPacketTable } = await import("../../formats/logs/packet-table.js");
  const { fileSource } = await import("../../io/input/source.js");
  return readPacketTable(fileSource(path, io), mesh);
}
