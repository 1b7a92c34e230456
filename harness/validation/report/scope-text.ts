import { EVENT_KINDS } from "../../../spec-model/network/events.js";
import { counted, grouped } from "../../io/output/print.js";
import type { Hint, Report, Scope } from "../runner/result.js";

export type Scoped = Pick<Report, "declared" | "scope" | "leftOut" | "protocol">;

type Fact = [label: string, text: string];

/** What was declared, how hard the run looked, and what it did not try. Every report has these. */
export function scopeFacts(report: Scoped): Fact[] {
  const { declared = [], scope } = report;
  const facts: Fact[] = [
    ["declared", declared.map(({ key, value }) => `${key} ${value}`).join(", ")],
    ["tried", scope ? tried(scope) : ""],
    ["not tried", notTried(report).join("\n")],
    ["not seen", scope?.choicesNotSeen.join("\n") ?? ""],
  ];
  return facts.filter(([, text]) => text !== "");
}

function tried(scope: Scope): string {
  const { largestMesh, longestSides, depth, vcs, packetFlits, cycles, flits } = scope;
  const [x, y, z] = longestSides;
  const sides = `${x} in x, ${y} in y${z > 1 ? `, ${z} in z` : ""}`;
  const unsteady = [
    `sinks ${scope.sinkStalls ? "stalled" : "never stalled"}`,
    `sources ${scope.sourcePauses ? "paused" : "never paused"}`,
    `reset came ${scope.resets ? "in mid-run" : "only at the start"}`,
  ];
  return [
    `meshes up to ${largestMesh}; sides up to ${sides}; depth up to ${depth}${vcs > 1 ? `; up to ${vcs} VCs` : ""}`,
    `packets of up to ${counted(packetFlits, "flit")}; runs of up to ${counted(cycles, "cycle")}; ${grouped(flits)} flits in all`,
    unsteady.join(", "),
  ].join("\n");
}

function notTried({ declared = [], leftOut, protocol, scope }: Scoped): string[] {
  const waived = declared.flatMap((each) => each.notTried ?? []);
  const { long = 0, afterFailure = 0, notExported = 0 } = leftOut ?? {};
  return [
    waived.length > 0 && `as declared: ${waived.join("; ")}`,
    long > 0 && `${counted(long, "long vector")}, which --quick leaves out`,
    afterFailure > 0 && `${counted(afterFailure, "vector")} after the first failure`,
    notExported > 0 &&
      `${counted(notExported, "fitted or long vector")} that the folder lacks; export them with --for`,
    scope !== undefined &&
      protocol === 1 &&
      'stalls, pauses, mid-run resets and full payloads, which "protocol": 2 would add',
  ].filter((line) => line !== false);
}

export function hintLines({ evidence, under, add }: Hint): [string, string, string] {
  return [evidence, `If that is by design, add this under "${under}":`, add];
}

/** What a rule that was not shown needs: kinds of event to log, or else something to happen. */
export function needsInWords(needs: readonly string[]): string {
  const isKind = (need: string): boolean => [...EVENT_KINDS, "offer"].includes(need);
  const kinds = needs.filter(isKind);
  const others = needs.filter((need) => !isKind(need)).map((need) => `needs ${need}`);
  return [...(kinds.length > 0 ? [`log ${kinds.join(", ")}`] : []), ...others].join("; ");
}

/** Each warning that the design gave, once whatever its numbers, with the vectors that had it. */
export function warningsOf({ results }: Report): { text: string; ids: string[] }[] {
  const groups = new Map<string, { text: string; ids: string[] }>();
  for (const { id, warnings = [] } of results) {
    for (const text of warnings) {
      const key = text.replace(/\d+/g, "");
      const group = groups.get(key) ?? { text, ids: [] };
      if (group.ids.at(-1) !== id) group.ids.push(id);
      groups.set(key, group);
    }
  }
  return [...groups.values()];
}
