import { fieldsOf, type Stimulus } from "../../../spec-model/conformance/records.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { flagOf } from "../../../spec-model/input-error.js";
import { CALM, type Conditions, type FullPacket } from "../../../spec-model/network/conditions.js";
import { resolveNetwork, type NetworkConfig } from "../../../spec-model/network/config.js";
import { barredColumns } from "../../io/output/print.js";

type Rows = readonly (readonly string[])[];

/** A mesh's packets, or a block's records, under their headings. A column that says nothing is left out. */
export function stimulusRows({ subject, records }: Stimulus): Rows {
  const headings =
    subject === "mesh"
      ? [...fieldsOf("packet"), "class", "pauses", "payloads"]
      : ["kind", ...new Set(records.flatMap(({ kind }) => fieldsOf(kind)))];
  const cell = (record: object, heading: string): string =>
    [(record as Record<string, unknown>)[heading] ?? []].flat().join(" ");
  const used = headings.filter((heading) => records.some((record) => cell(record, heading) !== ""));
  return [used, ...records.map((record: FullPacket | object) => used.map((h) => cell(record, h)))];
}

function table(rows: Rows): string[] {
  return barredColumns(rows).map((line) => `  ${line}`);
}

/** ` with vcs 3, depth 4`: the settings that are not as `usual` has them. */
function settings(given: object, usual: object, keys: readonly string[]): string {
  const values = given as Record<string, unknown>;
  const words = keys
    .filter((key) => values[key] !== undefined && values[key] !== (usual as typeof values)[key])
    .map((key) => `${flagOf(key)} ${String(values[key])}`);
  return words.length > 0 ? ` with ${words.join(", ")}` : "";
}

function networkStep(config: NetworkConfig): string {
  const keys = ["routing", "vcs", "depth", "transferCycles", "orderAware"];
  const others = settings(config, resolveNetwork({ router: config.router }), keys);
  return `Given ${/^(8|1[18]x)/.test(config.mesh) ? "an" : "a"} ${config.mesh} mesh of ${config.router} routers${others}`;
}

function conditionSteps(conditions: Conditions): string[] {
  const { stalls, resets, payloadBits } = conditions;
  const keys = ["payloadBits", "headPayloadBits", "classes", "seqBits", "linger"];
  const spans = (step: string, headings: string[], rows: number[][]): string[] =>
    rows.length > 0 ? [step, ...table([headings, ...rows.map((row) => row.map(String))])] : [];
  return [
    `And protocol 2${settings(conditions, { ...CALM, headPayloadBits: payloadBits }, keys)}`,
    ...spans(
      "And these sinks stall:",
      ["node", "cycle", "cycles"],
      stalls.map((s) => [s.node, s.cycle, s.cycles]),
    ),
    ...spans(
      "And these resets come:",
      ["cycle", "cycles"],
      resets.map((r) => [r.cycle, r.cycles]),
    ),
  ];
}

/** What must hold of this stimulus, in the steps of the specification. They run it on the model. */
export function scenarioOf({ id, stimulus }: Vector, rule: string): string {
  const { subject, parameters, conditions } = stimulus;
  const steps = [
    networkStep(parameters),
    ...(conditions ? conditionSteps(conditions) : []),
    subject === "mesh" ? "When these packets are offered:" : `When its ${subject} block is given:`,
    ...table(stimulusRows(stimulus)),
    `Then the ${subject === "mesh" ? "run" : "block"} breaks no rule`,
  ];
  return [`Scenario: ${rule}, as in ${id}`, ...steps.map((step) => `  ${step}`), ""].join("\n");
}
