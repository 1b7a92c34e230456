import type { RunSettings } from "../formats/simulators/run/reading.js";
import type { Io } from "../io/streams.js";

export const CONFIG_OPTION = [
  "--config <file>",
  "a BookSim2 or Noxim configuration, with its defaults; flags override it",
] as const;

/** `given`, and what the file says of the rest. The readers are loaded only if a file is named. */
export async function withConfig<Flags extends RunSettings>(
  path: string | undefined,
  given: Flags,
  io: Io,
  hasPackets: boolean = false,
): Promise<Flags> {
  if (path === undefined) return given;
  const { readSimulatorConfig } = await import("../formats/simulators/read-config.js");
  const { configuredRun } = await import("../formats/simulators/run/configured-run.js");
  const { fileSource } = await import("../io/input/source.js");
  const config = await readSimulatorConfig(fileSource(path, io));
  return { ...given, ...configuredRun(config, given, hasPackets) };
}
