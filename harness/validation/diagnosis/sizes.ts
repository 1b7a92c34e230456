import { benchParameters } from "../../formats/protocol/parameters.js";
import { counted } from "../../io/output/print.js";
import type { Hint } from "../runner/result.js";
import type { Finished } from "../runner/run.js";

const SIZES = ["depth", "vcs", "transferCycles", "x", "y", "z"] as const;
type Size = (typeof SIZES)[number];

/** A limit on one size, outside which every vector fails. */
export interface Limit {
  readonly size: Size;
  readonly allowed: { min?: number; max?: number } | readonly number[];
  readonly outside: readonly Finished[];
}

export function limitsOf(passed: readonly Finished[], failed: readonly Finished[]): Limit[] {
  return SIZES.flatMap((size): Limit[] => {
    const of = ({ entry }: Finished): number => benchParameters(entry)[size];
    const good = [...new Set(passed.map(of))].sort((a, b) => a - b);
    if (good.length === 0) return [];
    const [min, max] = [good[0], good[good.length - 1]];
    const outside = failed.filter((run) => !good.includes(of(run)));
    const isBetween = (run: Finished): boolean => of(run) > min && of(run) < max;
    const isPower = (value: number): boolean => Number.isInteger(Math.log2(value));
    if (size === "depth" && good.every(isPower) && outside.some(isBetween)) {
      return [{ size, allowed: good, outside }];
    }
    return [
      { size, allowed: { min }, outside: outside.filter((run) => of(run) < min) },
      { size, allowed: { max }, outside: outside.filter((run) => of(run) > max) },
    ].filter((limit) => limit.outside.length > 0);
  });
}

/** Limits that keep every failure out. Those that keep out the same vectors are alternatives. */
export function sizeHints(limits: readonly Limit[]): Hint[] {
  const covered = new Set<Finished>();
  return limits
    .toSorted((a, b) => b.outside.length - a.outside.length)
    .flatMap((limit) => {
      if (limit.outside.every((run) => covered.has(run))) return [];
      for (const run of limit.outside) covered.add(run);
      const alike = limits.filter(
        ({ outside }) =>
          outside.length === limit.outside.length &&
          outside.every((run) => limit.outside.includes(run)),
      );
      const where = alike.map(({ size, outside }) => {
        const values = new Set(outside.map(({ entry }) => benchParameters(entry)[size]));
        return `${size} ${[...values].join(" or ")}`;
      });
      const count = counted(limit.outside.length, "vector");
      return [
        {
          evidence: `No vector with ${where.join(" and ")} passes (${count}), and others do.`,
          under: "parameters" as const,
          add: alike.map(({ size, allowed }) => `"${size}": ${spaced(allowed)}`).join(" or "),
        },
      ];
    });
}

function spaced(value: object): string {
  return JSON.stringify(value).replace(/[:,{]/g, "$& ").replace("}", " }");
}
