import type { Command } from "commander";
import { flawInOrder } from "../../../spec-model/analysis/deadlock/check-order.js";
import { resolveDesign } from "../../../spec-model/analysis/deadlock/design.js";
import {
  analyzeDeadlock,
  type DeadlockOptions,
  type DeadlockVerdict,
} from "../../../spec-model/analysis/deadlock/prove.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import type { Io } from "../../io/streams.js";
import type { Context } from "../context.js";
import { addExamples, EFFORT_OPTION, JSON_OPTION, wholeOption } from "../command-parts.js";
import { addNetworkOptions } from "../options.js";
import { proofCsv, readProof } from "../../studies/deadlock/proof-file.js";
import { readRestrictions } from "../../studies/deadlock/restrictions-file.js";
import { ringSvg } from "../../studies/deadlock/ring-svg.js";
import { designInWords, ringOf, verdictText } from "../../studies/deadlock/verdict-text.js";
import { fileSource } from "../../io/input/source.js";
import { checkOutputs } from "../../io/output/destination.js";
import { csvLine } from "../../io/output/escape.js";
import { writeAll } from "../../io/output/output-file.js";
import { printJson, printLines } from "../../io/output/print.js";
import { OWN } from "../../io/output/own-files.js";
import { removeOwn } from "../../io/output/replacing.js";

interface Flags extends Omit<DeadlockOptions, "restrictions"> {
  readonly restrictions?: string;
  readonly proof?: string;
  readonly checkProof?: string;
  readonly svg?: string;
  readonly stimulus?: string;
  readonly json?: boolean;
}

export function define(command: Command, context: Context): void {
  command.description(
    "Prove a network free of deadlock (exit 0). If there is no proof, seek packets that deadlock the simulator (exit 1, found or not).",
  );
  const check = command
    .createOption("--check-proof <file>", "only check an order of the links")
    .conflicts(["proof", "svg", "stimulus", "seed", "effort"]);
  addNetworkOptions(command, ["router"])
    .optionsGroup("Network:")
    .option(
      "--router <name>",
      "as for simulate (default: mffbr; baseline with --vcs or adaptive --routing)",
    )
    .option("--packet-flits <n>", "the longest packet (default: 1)", wholeOption("--packet-flits"))
    .optionsGroup("Rules to change:")
    .option(
      "--restrictions <file>",
      'next hops by buffer, as {"E": ["N", "W", "L"], …} (default: Table 1 or 2)',
    )
    .option(
      "--admission <rule>",
      "whole-packet (default) or one-slot: the room that a head needs in another port's buffer or an adaptive VC",
    )
    .option("--no-escape-vc", "make VC 0 adaptive like the others")
    .optionsGroup("Files:")
    .option("--proof <file>", "write the proof, as a table node,port")
    .addOption(check)
    .option("--svg <file>", "draw the ring of waits")
    .option("--stimulus <file>", "write the packets that deadlock, as a packet table")
    .optionsGroup("Options:")
    .option("--seed <n>", "of the search for a deadlock (default: 1)", wholeOption("--seed"))
    .option(...EFFORT_OPTION)
    .option(...JSON_OPTION)
    .action(async (flags: Flags) => {
      const { io } = context;
      const file = flags.restrictions;
      const restrictions =
        file === undefined ? undefined : await readRestrictions(fileSource(file, io));
      const options = { ...flags, restrictions };
      const proved =
        flags.checkProof === undefined
          ? analyze(options, flags, io)
          : await checkProof(options, flags.checkProof, flags, io);
      context.status = proved ? 0 : 1;
    });
  addExamples(
    command,
    "deadlock --mesh 4x4x4 --restrictions table.json --packet-flits 4",
    "deadlock --mesh 4x4 --routing dyxy --no-escape-vc --svg ring.svg",
  );
}

function analyze(options: DeadlockOptions, flags: Flags, io: Io): boolean {
  const paths = {
    "--proof": [flags.proof, OWN.proof],
    "--svg": [flags.svg, OWN.ring],
    "--stimulus": [flags.stimulus, OWN.deadlockPackets],
  } as const;
  checkOutputs({ "--restrictions": flags.restrictions }, paths, io.cwd);
  const verdict = analyzeDeadlock(options);
  const contents = filesOf(verdict);
  const files: [string, string][] = [];
  for (const [flag, [path]] of Object.entries(paths)) {
    if (path === undefined) continue;
    if (flag in contents) files.push([path, contents[flag]()]);
    else io.stderr.write(`nocspec: this result has nothing for ${flag}; no file was written\n`);
  }
  writeAll(files, io.cwd);
  if (flags.svg !== undefined && !contents["--svg"]) removeOwn([[flags.svg, OWN.ring]], io.cwd);
  if (flags.json) printJson(io, verdict);
  else printLines(io, verdictText(verdict));
  return verdict.deadlockFree === true;
}

function filesOf(verdict: DeadlockVerdict): Record<string, () => string> {
  if (verdict.deadlockFree) return { "--proof": () => proofCsv(verdict.order) };
  const files: Record<string, () => string> = {};
  const ring = ringOf(verdict);
  if (ring.length > 0) {
    const title = `${verdict.deadlockFree === null ? "Not confirmed" : "Deadlock"}: ${designInWords(verdict.design)}`;
    files["--svg"] = () => ringSvg(Mesh.parse(verdict.design.mesh), ring, title);
  }
  if (verdict.deadlockFree === false) {
    const columns = ["packet", "cycle", "src", "dst", "flits"] as const;
    const rows = verdict.packets.map((packet) => columns.map((column) => packet[column]));
    files["--stimulus"] = () => [columns, ...rows].map(csvLine).join("");
  }
  return files;
}

async function checkProof(
  options: DeadlockOptions,
  path: string,
  { json }: Flags,
  io: Io,
): Promise<boolean> {
  const design = resolveDesign(options);
  const flaw = flawInOrder(design, await readProof(fileSource(path, io), Mesh.parse(design.mesh)));
  const outcome = flaw
    ? `This order is no proof: ${flaw}.`
    : "Deadlock-free: this order proves it.";
  if (json) printJson(io, { deadlockFree: flaw ? null : true, design, flaw: flaw ?? null });
  else printLines(io, [designInWords(design), outcome]);
  return flaw === undefined;
}
