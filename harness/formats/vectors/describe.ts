import type { Vector } from "../../../spec-model/conformance/verdict.js";
import type { FullPacket, Span } from "../../../spec-model/network/conditions.js";
import { alignColumns, counted } from "../../io/output/print.js";
import { networkInWords, recordInWords } from "../protocol/wording.js";
import { ruleTitle } from "../rules/rule-title.js";
import { exchangesOf } from "../protocol/lead-up.js";
import type { VectorEntry } from "./formats.js";

export function listLines(entries: readonly VectorEntry[]): string[] {
  const rows = entries.map(({ id, levels, catches }) => [id, levels.join(","), catches]);
  return [
    ...alignColumns([["id", "levels", "catches"], ...rows]),
    counted(entries.length, "vector"),
  ];
}

/** A vector for a person to read: its purpose, its stimulus and the golden answer. */
export function vectorLines(vector: Vector): string[] {
  const { id, catches, levels, rules, stimulus } = vector;
  const budget = stimulus.budget > 0 ? [["budget", counted(stimulus.budget, "cycle")]] : [];
  const heading = alignColumns([
    ["vector", id],
    ["catches", catches],
    ["network", networkInWords(stimulus.parameters)],
    ...budget,
    ["levels", levels.join(", ")],
    ...rules.map((rule, at) => [at === 0 ? "rules" : "", `${rule} ${ruleTitle(rule)}`]),
  ]);
  return [...heading, "", ...recordLines(vector)];
}

const NO_GOLDEN = "It is made for the design, so it has no golden trace.";

function extrasInWords({ class: chosen, pauses, payloads }: FullPacket): string {
  const extras = { class: chosen, pauses: pauses?.join(" "), payloads: payloads?.join(" ") };
  return Object.entries(extras)
    .map(([name, value]) => (value === undefined ? "" : `, ${name} ${value}`))
    .join("");
}

function conditionLines({ conditions }: Vector["stimulus"]): string[] {
  const span = ({ cycle, cycles }: Span): string =>
    `${counted(cycles, "cycle")} from cycle ${cycle}`;
  return [
    ...(conditions?.stalls ?? []).map((stall) => `sink ${stall.node} stalls for ${span(stall)}`),
    ...(conditions?.resets ?? []).map((reset) => `reset for ${span(reset)}`),
  ];
}

function recordLines({ stimulus, golden }: Vector): string[] {
  const { subject, parameters, records } = stimulus;
  if (subject === "mesh") {
    const events = golden.flatMap((event) =>
      "cycle" in event
        ? [[`${event.cycle}`, `${event.node}`, recordInWords(event, parameters)]]
        : [],
    );
    const packets = records.map(
      (packet) => recordInWords(packet, parameters) + extrasInWords(packet as FullPacket),
    );
    const trace = alignColumns([["cycle", "router", "golden event"], ...events]);
    return [
      ...packets,
      ...conditionLines(stimulus),
      "",
      ...(golden.length > 0 ? trace : [NO_GOLDEN]),
    ];
  }
  const rows = exchangesOf(subject, records, golden).flatMap((exchange, index) => {
    const [asked, first = "", ...more] = exchange.map((each) => recordInWords(each, parameters));
    return [[`${index}`, asked, first], ...more.map((answer) => ["", "", answer])];
  });
  return alignColumns([["record", "stimulus", "golden answer"], ...rows]);
}
