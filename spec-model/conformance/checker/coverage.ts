import {
  DECLARATION_KEYS,
  DECLARATIONS,
  designOf,
  hasOwnRoutes,
  keepsOrder,
  type Declarations,
  type RouterDesign,
} from "../declarations.js";
import type { Judgement } from "../verdict.js";
import {
  hasOrderAwareAllocator,
  hasOrderAwareBuffer,
  isFlexible,
  type FlexibleConfig,
  type NetworkConfig,
  type VcConfig,
} from "../../network/config.js";
import type { EventKind } from "../../network/events.js";
import { Mesh } from "../../rules/mesh.js";

/** `arrival` is a row of a delivery table, which says less than a `deliver` for each flit. */
export type Evidence = EventKind | "arrival";

/** Some rules, and the sets of evidence any one of which shows them. */
type Need = readonly [rules: readonly string[], ...ways: (readonly Evidence[])[]];

/** What one run adds to what its network and its kinds of event say. */
export interface Run {
  readonly declared: Declarations;
  readonly design: RouterDesign;
  /** Of the rules that not every run can break, those that this one could. */
  readonly chances: ReadonlySet<string>;
  /** Kinds with no refusal, or no lost bid, where the other events call for one. */
  readonly hollow: readonly EventKind[];
  /** It was stopped with packets in flight, so it cannot show that none is lost. */
  readonly undrained: boolean;
}

/** Rules that no run of one-flit packets can break, and so none can pass. */
const ABOUT_LONG_PACKETS = ["NET-6", "NET-7", "REORDER-6", "SELECT-12", "SELECT-13"];

/** Rules that only two packets of a flow, bidding together, can break. */
const ABOUT_RIVALS = ["ALLOC-7", "ALLOC-10", "FLEX-9"];

/** The rules that only a refusal or a lost bid shows to be broken. */
const ABOUT_LOSERS = new Map<string, readonly [EventKind, string]>([
  ["SELECT-11", ["block", "a refusal"]],
  ...["ALLOC-4", ...ABOUT_RIVALS].map((rule) => [rule, ["bid", "a lost bid"]] as const),
]);

/**
 * Splits the rules that bind this network's log into those that `evidence` shows, and the rest. With
 * no `run`, these are the rules that a vector for the network can be aimed at.
 */
export function coverage(
  config: NetworkConfig,
  evidence: readonly Evidence[],
  longestPacket: number,
  run?: Run,
): Pick<Judgement, "checked" | "notShown"> {
  const has = (kind: Evidence): boolean =>
    evidence.includes(kind) || (kind === "arrival" && evidence.includes("deliver"));
  const design = run?.design ?? designOf(config);
  const checked = [];
  const notShown = [];
  const all = [...needs(config, design), ...(run ? runNeeds(config, run, evidence) : [])];
  for (const [rules, ...ways] of all) {
    const isShown = ways.some((way) => way.every(has));
    for (const rule of rules) {
      if (longestPacket === 1 && ABOUT_LONG_PACKETS.includes(rule)) continue;
      const lacking = isShown ? run && lack(rule, run) : ways[0].filter((kind) => !has(kind));
      if (lacking) notShown.push({ rule, needs: lacking });
      else if (!run || !ABOUT_RIVALS.includes(rule)) checked.push(rule);
    }
  }
  const hidden = new Set(notShown.map(({ rule }) => rule));
  const chances = [...(run?.chances ?? [])].filter((rule) => !hidden.has(rule));
  return { checked: [...checked, ...chances], notShown };
}

/** What a run lacks for a rule, though its log has the kinds of event. */
function lack(rule: string, { hollow, undrained }: Run): string[] | undefined {
  if (undrained && (rule === "NET-1" || rule === "NET-10")) return ["the end of the run"];
  const needed = ABOUT_LOSERS.get(rule);
  return needed && hollow.includes(needed[0]) ? [needed[1]] : undefined;
}

/** NET-7, END-5: a class has one VC at most, so its packets reach a sink one after another. */
export function hasOneChannel(config: NetworkConfig, { classes }: RouterDesign): boolean {
  return isFlexible(config) || (config.routing === "xy" && config.vcs <= classes);
}

function needs(config: NetworkConfig, design: RouterDesign): Need[] {
  const reordering = hasOrderAwareBuffer(config)
    ? ["REORDER-2", "REORDER-3", "REORDER-4", "REORDER-6", "REORDER-7"]
    : ["REORDER-1"];
  const ownRoute = config.routing === "xy" ? "ROUTE-2" : "ROUTE-6";
  const inBuffers: Evidence[] = design.bypass ? ["depart"] : ["store"];
  return [
    [["NET-1", "NET-2", "NET-5", "NET-10"], ["arrival"]],
    [keepsOrder(config, design) ? ["NET-8"] : [], ["arrival"]],
    [["NET-3", "NET-4", "NET-6"], ["deliver"]],
    [["NET-7"], hasOneChannel(config, design) ? ["deliver"] : inBuffers, ["depart"]],
    [["NET-9"], ["store", "free"]],
    [["NET-11"], inBuffers],
    [["ROUTE-1", design.routes ? "DESIGN-5" : ownRoute], inBuffers, ["depart"]],
    [reordering, ["store", "depart"]],
    ...(isFlexible(config) ? flexibleNeeds(config, design) : vcNeeds(config, design)),
  ];
}

/** That the events agree with each other, and with how the router says that it is built. */
function runNeeds(config: NetworkConfig, run: Run, evidence: readonly Evidence[]): Need[] {
  const built = DECLARATION_KEYS.filter((key) => run.declared[key]);
  const of = (...keys: (keyof Declarations)[]): string[] =>
    keys.filter((key) => built.includes(key)).map((key) => DECLARATIONS[key].rule);
  const asks = evidence.includes("bid") || (isFlexible(config) && evidence.includes("block"));
  return [
    [["NET-14"], ["deliver"]],
    [["NET-15"], ["store", "depart", "free"]],
    [
      ["NET-16", ...of("bypass", "speedup")],
      ["store", "depart"],
    ],
    [isFlexible(config) ? [] : ["NET-17"], ["bid", "depart"]],
    [asks ? ["NET-18"] : [], []],
    [of("localDepth", "sharedBuffers", "headerFlits"), ["store", "free"]],
  ];
}

function vcNeeds(config: VcConfig, { speedup, headerFlits }: RouterDesign): Need[] {
  return [
    [config.routing === "xy" ? [] : ["ROUTE-7"], ["store", "free"]],
    [["ALLOC-1"], ["bid", "depart"]],
    [speedup === 1 ? ["ALLOC-2", "ALLOC-3"] : ["ALLOC-3"], ["bid"]],
    [headerFlits === 0 ? ["ALLOC-4"] : [], ["bid"]],
    [hasOrderAwareAllocator(config) ? ["ALLOC-7", "ALLOC-10"] : [], ["bid"]],
  ];
}

/** The rules that state each policy. */
export const POLICY_RULES = {
  cbr: ["SELECT-1"],
  rrfbr: ["SELECT-2"],
  mffbr: ["SELECT-3", "SELECT-4"],
  "mffbr-yz": ["SELECT-3", "SELECT-4", "SELECT-6"],
  ipfbr: ["SELECT-7"],
  fpfbr: ["SELECT-8"],
} as const;

function flexibleNeeds(config: FlexibleConfig, design: RouterDesign): Need[] {
  const shares = config.router !== "cbr";
  const restriction = Mesh.parse(config.mesh).is3d ? "RESTRICT-2" : "RESTRICT-1";
  return [
    [hasOwnRoutes(design) ? [restriction, "FLEX-6"] : ["FLEX-6"], ["store"]],
    [POLICY_RULES[config.router], shares ? ["store", "free"] : ["store"]],
    [design.bypass ? [] : ["SELECT-12"], ["store"]],
    [shares ? ["SELECT-10", "SELECT-13"] : ["SELECT-10"], ["store", "free"]],
    [["SELECT-11"], ["store", "free", "block"]],
    [hasOrderAwareAllocator(config) ? ["FLEX-9"] : [], ["bid"]],
  ];
}
