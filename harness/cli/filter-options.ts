import type { Command } from "commander";
import { InputError } from "../../spec-model/input-error.js";
import type { VectorFilter } from "../formats/vectors/filter.js";

/** The filters as commander gives them. */
export interface FilterFlags {
  readonly id?: string[];
  readonly rule?: string[];
  readonly router?: string[];
  readonly level?: string[];
  readonly vectors?: string;
}

export const VECTORS_OPTION = [
  "--vectors <folder>",
  "your own vectors, from `vectors generate`",
] as const;

/** Adds the options that choose vectors. Each list may be repeated, or have commas. */
export function addFilterOptions(command: Command, levelHelp: string): Command {
  return command
    .optionsGroup("Choosing vectors:")
    .option("--level <levels>", levelHelp, list)
    .option("--id <ids>", "ids, groups such as mesh/cbr, or patterns with *", list)
    .option("--rule <rules>", "those that exercise a rule (SELECT-4) or a series (SELECT)", list)
    .option("--router <names>", "those for these routers", list)
    .option(...VECTORS_OPTION)
    .optionsGroup("Options:");
}

export function filterOf({ id, rule, router, level }: FilterFlags): VectorFilter {
  return { ids: id, rules: rule, routers: router, levels: level };
}

/** A parser for commander, for a list that may be repeated or have commas. */
export function list(text: string, earlier: readonly string[] = []): string[] {
  const items = text.split(",").map((item) => item.trim());
  if (items.includes("")) throw new InputError(`a filter has an empty item: "${text}"`);
  return [...earlier, ...items];
}
