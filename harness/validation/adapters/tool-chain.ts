import { InputError, oneOf } from "../../../spec-model/input-error.js";
import type { Description, ToolChain } from "../../formats/description/description.js";
import { findProgram, type Site } from "../programs/programs.js";

type DescribedPart = Description["implements"][number];

/** The simulator asked for, or else the first that the description names, if any. */
export function chooseSimulator(description: Description, asked?: string): string | undefined {
  const holders = [description, ...description.implements];
  const names = [...new Set(holders.flatMap(({ simulators }) => Object.keys(simulators ?? {})))];
  const known = (name: string): string => {
    if (names.length > 0) return oneOf("simulator", name, names);
    throw new InputError(`it names no simulators, so "${name}" cannot be chosen`);
  };
  for (const { simulator } of description.knownFailures ?? []) if (simulator) known(simulator);
  return asked === undefined ? names.at(0) : known(asked);
}

/** A part's commands. The most specific setting wins, key by key. */
export function toolChainOf(
  description: Description,
  part: DescribedPart,
  simulator: string | undefined,
): ToolChain {
  const layers = [description, part].flatMap((holder): ToolChain[] => [
    holder,
    holder.simulators?.[simulator ?? ""] ?? {},
  ]);
  return layers.reduce((below, above) => ({
    ...below,
    ...above,
    requires: { ...below.requires, ...above.requires },
    variables: { ...below.variables, ...above.variables },
  }));
}

/** The build as a list of commands, with the waveform's arguments if one is wanted. */
export function buildCommands({ build = [], waveform }: ToolChain, waves: boolean): string[][] {
  const commands = (typeof build[0] === "string" ? [build] : build) as string[][];
  const extra = (waves && waveform?.build) || [];
  return commands.map((command, at) =>
    at + 1 < commands.length ? command : [...command, ...extra],
  );
}

/** Throws for the first required program that is missing, with the description's advice. */
export function checkRequirements({ requires }: ToolChain, site: Site): void {
  for (const [program, advice] of Object.entries(requires ?? {})) {
    if (findProgram(program, site)) continue;
    throw new InputError(`it requires ${program}, which is not on the PATH: ${advice}`);
  }
}
