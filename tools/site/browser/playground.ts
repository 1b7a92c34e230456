import type { SimulateOptions } from "../../../spec-model/analysis/simulate.js";
import type { SimulationResult } from "../../../spec-model/analysis/simulation.js";
import { InputError } from "../../../spec-model/input-error.js";
import { ROUTERS, ROUTING_NAMES, VC_ROUTERS } from "../../../spec-model/network/config.js";
import { PATTERNS } from "../../../spec-model/traffic/patterns.js";
import { grouped } from "../../../harness/io/output/print.js";
import { choice, element, fill } from "../../../harness/viewer/browser/dom.js";
import { Viewer } from "../../../harness/viewer/browser/viewer.js";
import { simulatedTrace } from "../../../harness/viewer/simulated-trace.js";

/** Each field: its option of `nocspec simulate`, its label, its values and the first one shown. */
const FIELDS = [
  ["router", "Router", ROUTERS, "dancerfly"],
  ["mesh", "Mesh", ["2x2", "3x3", "4x4", "8x8", "2x2x2", "3x3x3", "4x4x4"], "4x4"],
  ["routing", "Routing", ROUTING_NAMES, "dyxy"],
  ["vcs", "VCs", [1, 2, 3, 4], 2],
  ["depth", "Depth", [1, 2, 3, 4, 6, 8, 20], 6],
  ["traffic", "Traffic", Object.keys(PATTERNS), "transpose1"],
  ["rate", "Load", [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1], 0.7],
  ["packetFlits", "Flits a packet", [1, 2, 3, 4], 1],
  ["seed", "Seed", [1, 2, 3, 4, 5], 1],
] as const;

/** Short enough that the largest mesh runs while the reader waits. */
const LENGTH = { warmup: 0, cycles: 200 };

const host = document.getElementById("playground") as HTMLElement;
const selects = FIELDS.map(([name, , values, first]) => {
  const select = choice(
    values.map((value) => [String(value), String(value)]),
    { name },
  );
  select.value = String(first);
  return select;
});
const labels = FIELDS.map(([, text], field) => element("label", {}, text, selects[field]));
const outcome = element("div", { role: "status" });
const stage = element("div");
const command = element("code");
let viewer: Viewer | undefined;

function chosen(): SimulateOptions {
  const hasVcs = VC_ROUTERS.some((router) => router === selects[0].value);
  const options = FIELDS.flatMap(([name, , , first], field) => {
    const select = selects[field];
    select.disabled = !hasVcs && (name === "routing" || name === "vcs");
    return select.disabled
      ? []
      : [[name, typeof first === "number" ? Number(select.value) : select.value]];
  });
  return { ...(Object.fromEntries(options) as SimulateOptions), ...LENGTH };
}

function figures(result: SimulationResult): HTMLElement {
  const items = [
    ["Packets delivered", grouped(result.delivered)],
    ["Mean latency, cycles", result.averageLatency?.toFixed(1) ?? "none"],
    ["Accepted load", result.acceptedRate.toFixed(3)],
    ["OOD", String(result.ood)],
    ["Blockings", grouped(result.blockings)],
  ].map(([name, value]) => element("div", {}, element("dt", {}, name), element("dd", {}, value)));
  return element("dl", { class: "figures" }, ...items);
}

function commandFor(options: SimulateOptions): string {
  const flags = Object.entries(options).map(
    ([name, value]) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()} ${value}`,
  );
  return `npx nocspec simulate ${flags.join(" ")}`;
}

/** Runs the model again. The viewer stays in its cycle, to show what the change did. */
function run(): void {
  const options = chosen();
  command.textContent = commandFor(options);
  try {
    const { trace, result } = simulatedTrace("The reference model", options);
    const { cycle = LENGTH.cycles / 4, heat = "off" } = viewer?.session ?? {};
    viewer?.close();
    stage.hidden = false;
    viewer = new Viewer(stage, trace);
    viewer.session.heat = heat;
    viewer.session.goTo(cycle);
    fill(outcome, figures(result));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    viewer?.close();
    stage.hidden = true;
    fill(outcome, element("p", { class: "problem" }, error.message));
  }
}

fill(
  host,
  element("div", { class: "fields", onchange: run }, ...labels),
  outcome,
  stage,
  element("p", {}, "The same run on the command line:"),
  element("pre", {}, command),
);
run();
