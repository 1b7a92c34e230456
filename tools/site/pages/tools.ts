import { LogChecker } from "../../../spec-model/conformance/checker/log-checker.js";
import { resolveNetwork } from "../../../spec-model/network/config.js";
import { traceElement } from "../../../harness/viewer/page.js";
import { simulatedTrace } from "../../../harness/viewer/simulated-trace.js";
import type { Trace } from "../../../harness/viewer/trace.js";
import { Markup } from "../markup.js";
import type { Page } from "../page.js";
import { writtenPage } from "./written.js";

/** An inverse-priority router's log, judged as that of a minimum-first one. */
function faultyTrace(): Trace {
  const parameters = resolveNetwork({ router: "mffbr", mesh: "3x3x2" });
  const options = { ...parameters, router: "ipfbr", rate: 0.35, packetsPerNode: 6 };
  const trace = { ...simulatedTrace("An mffbr that ignores occupancy", options).trace, parameters };
  const checker = new LogChecker({ ...trace, level: "exact" });
  for (const record of trace.records) checker.add(record);
  return { ...trace, violations: checker.finish().violations };
}

export function toolPages(): Page[] {
  const tool = (name: string, generated?: Page["blocks"]): Page =>
    writtenPage(`docs/site/${name}.md`, `try/${name}.html`, generated);
  return [
    { ...tool("playground"), wide: true, script: "playground.js" },
    {
      ...tool("failure", [new Markup(traceElement(faultyTrace()))]),
      wide: true,
      script: "viewer.js",
    },
    { ...tool("calculator"), script: "calculator.js" },
  ];
}
