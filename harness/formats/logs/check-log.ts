import { checkDeliveries } from "../../../spec-model/conformance/checker/deliveries.js";
import { LogChecker } from "../../../spec-model/conformance/checker/log-checker.js";
import {
  DECLARATION_KEYS,
  DECLARATIONS,
  type Declarations,
} from "../../../spec-model/conformance/declarations.js";
import type { Judgement, RuleNotShown } from "../../../spec-model/conformance/verdict.js";
import { InputError, oneOf } from "../../../spec-model/input-error.js";
import type { NetworkConfig } from "../../../spec-model/network/config.js";
import type { Input } from "../../io/input/source.js";
import { openLog, type OpenLog } from "./log-form.js";
import { configured, readDeliveryLog, readLog, type LogOptions } from "./read-log.js";

export interface CheckLogOptions extends LogOptions {
  /** Default: `rules`. */
  readonly level?: "rules" | "exact";
  /** The run was stopped with packets in flight: their loss is listed as not shown. */
  readonly undrained?: boolean;
}

export interface LogVerdict extends Judgement {
  /** `partial`: no rule is broken, but the log could not show them all. */
  readonly verdict: "conforms" | "partial" | "does-not-conform";
  readonly level: "rules" | "exact";
  readonly parameters: NetworkConfig;
  /** What the router declared, if anything. */
  readonly design?: Declarations;
  readonly packetCount: number;
  /** 0 for a delivery table. */
  readonly eventCount: number;
}

type Judged = Omit<LogVerdict, "verdict" | "level">;

/**
 * Judges a log of any form. All but a delivery table are streamed.
 * @example (await checkLog("run.csv", { router: "cbr", mesh: "4x4" })).violations
 */
export async function checkLog(
  input: Input,
  { level = "rules", ...options }: CheckLogOptions = {},
): Promise<LogVerdict> {
  logLevel(level);
  const log = await openLog(input);
  const judge = log.form === "delivery-table" ? judgeDeliveries : judgeEvents;
  const { design = {}, ...rest } = await configured(log, options, level);
  const judged = await judge(log, { ...rest, design }, level);
  const notShown = [...judged.notShown, ...promisesOf(design)];
  const unbroken = notShown.length > 0 ? "partial" : "conforms";
  return {
    verdict: judged.violationCount > 0 ? "does-not-conform" : unbroken,
    level,
    ...judged,
    notShown,
    ...(Object.keys(design).length > 0 && { design }),
  };
}

/** Only traffic that is made for a promise can show it. */
function promisesOf(design: Declarations): RuleNotShown[] {
  return DECLARATION_KEYS.filter(
    (key) => design[key] && DECLARATIONS[key].group === "promised",
  ).map((key) => ({ rule: DECLARATIONS[key].rule, needs: ["the traffic of validate"] }));
}

/** Returns `name` if a log can be judged at that level. */
export function logLevel(name: string): LogVerdict["level"] {
  if (name !== "unit") return oneOf("level", name, ["rules", "exact"] as const);
  throw new InputError("a log is judged at rules or exact; unit is for blocks");
}

async function judgeDeliveries(
  log: OpenLog,
  options: CheckLogOptions,
  level: LogVerdict["level"],
): Promise<Judged> {
  const { parameters, rows, packets } = await readDeliveryLog(log, options);
  const packetCount = packets.length;
  return {
    parameters,
    packetCount,
    eventCount: 0,
    ...checkDeliveries(parameters, rows, level, options),
  };
}

async function judgeEvents(
  log: OpenLog,
  options: CheckLogOptions,
  level: LogVerdict["level"],
): Promise<Judged> {
  let checker!: LogChecker;
  let parameters!: NetworkConfig;
  let packetCount = 0;
  let eventCount = 0;
  const { status, hasData, underWay } = await readLog(log, options, {
    onStart(header, budget) {
      ({ parameters } = header);
      checker = new LogChecker({
        ...header,
        level,
        budget,
        design: options.design,
        undrained: options.undrained,
      });
    },
    onRecord(record) {
      if (record.kind === "packet") packetCount++;
      else eventCount++;
      checker.add(record);
    },
  });
  const judgement = checker.finish(status, underWay);
  return { parameters, packetCount, eventCount, ...(hasData ? judgement : withoutData(judgement)) };
}

function withoutData(judgement: Judgement): Judgement {
  return {
    ...judgement,
    checked: judgement.checked.filter((rule) => rule !== "NET-3"),
    notShown: [{ rule: "NET-3", needs: ["data"] }, ...judgement.notShown],
  };
}
