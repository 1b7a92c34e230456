import { LogChecker } from "../../../spec-model/analysis/checker/log-checker.js";
import type { NetworkConfig } from "../../../spec-model/network/config.js";
import { createNetwork } from "../../../spec-model/network/create-network.js";
import { traceElement } from "../../viewer/page.js";
import { simulatedTrace } from "../../viewer/simulated-trace.js";
import type { Trace } from "../../viewer/trace.js";
import { Markup } from "../markup.js";
import type { Page } from "../page.js";
import { writtenPage } from "./written.js";

/** A router that claims to be minimum-first and is inverse-priority, as the checker finds it. */
export function faultyTrace(): Trace {
  const { trace } = simulatedTrace("An mffbr that ignores occupancy", {
    router: "mffbr",
    mesh: "3x3x2",
    rate: 0.35,
    packetsPerNode: 6,
    network: (config, observer) =>
      createNetwork({ ...config, router: "ipfbr" } as NetworkConfig, observer),
  });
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
