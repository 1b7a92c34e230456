import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { shellWord } from "../../io/output/escape.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { hasGolden } from "../../formats/vectors/store.js";
import { goldenVcd, goldenVcdName } from "../../formats/vectors/vcd.js";
import { waveformFile } from "../adapters/command-adapter.js";
import type { ValidateOptions } from "./options.js";
import { failedLevel, type VectorResult } from "./result.js";

export const REPORT_FOLDER = "nocspec-report";

type Flags = Record<string, string | number | undefined>;

/** The command line that runs one vector again, keeping whatever helps to debug its outcome. */
export function rerunCommand(
  folder: string | undefined,
  options: ValidateOptions,
  { id, levels, outcome }: VectorResult,
  hasWaveform: boolean,
): string {
  const failed = failedLevel(levels);
  const runs = options.responses === undefined;
  const wantsFiles = runs && (outcome === "error" || outcome === "time-out" || !hasWaveform);
  const flags = {
    id,
    level: failed?.level ?? (options.levels?.join(",") || undefined),
    vectors: typeof options.vectors === "string" ? options.vectors : undefined,
    responses: options.responses,
    protocol: options.protocol,
    ...runFlags(options),
    keep: options.keep ?? (wantsFiles ? join(REPORT_FOLDER, "files") : undefined),
    waveform: hasWaveform ? (options.waveform ?? join(REPORT_FOLDER, "waveforms")) : undefined,
  };
  return commandLine("validate", folder, flags, ...designWords(options.design), "--no-report");
}

/** The command line that cuts a long vector's failure down. */
export function shrinkCommand(
  folder: string,
  options: ValidateOptions,
  { id }: VectorResult,
): string {
  return commandLine("hunt", folder, { shrink: id, ...runFlags(options) });
}

/** How the description's commands were run. */
function runFlags({ simulator, timeout, buildTimeout }: ValidateOptions): Flags {
  return { simulator, timeout, "build-timeout": buildTimeout };
}

export function designWords(design: ValidateOptions["design"] = {}): string[] {
  return Object.entries(design).flatMap(([key, value]) => ["--design", `${key}=${value}`]);
}

function commandLine(
  command: string,
  folder: string | undefined,
  flags: Flags,
  ...last: readonly string[]
): string {
  const words = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : [`--${flag}`, String(value)],
  );
  const target = folder === undefined ? [] : [folder.replace(/^-/, "./-")];
  return ["npx", "nocspec", command, ...target, ...words, ...last].map(shellWord).join(" ");
}

/** Sets a mesh's golden trace beside the design's waveform, and lists those that there are. */
export function collectWaveforms(vector: Vector, folder: string, cwd = "."): string[] {
  const files = [waveformFile(folder, vector.id)].filter((file) => existsSync(resolve(cwd, file)));
  if (vector.stimulus.subject !== "mesh" || !hasGolden(vector)) return files;
  const golden = join(folder, goldenVcdName(vector.id));
  writeAtomic(golden, goldenVcd(vector), cwd);
  return [...files, golden];
}
