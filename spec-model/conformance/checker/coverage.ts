import type { Judgement } from "../verdict.js";
import {
  hasOrderAwareAllocator,
  hasOrderAwareBuffer,
  isFlexible,
  promisesOrder,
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

/** Rules that no run of one-flit packets can break, and so none can pass. */
const ABOUT_LONG_PACKETS = ["NET-6", "NET-7", "REORDER-6", "SELECT-12", "SELECT-13"];

/** Splits the rules that bind this network's log into those that `evidence` shows, and the rest. */
export function coverage(
  config: NetworkConfig,
  evidence: readonly Evidence[],
  longestPacket: number,
): Pick<Judgement, "checked" | "notShown"> {
  const has = (kind: Evidence): boolean =>
    evidence.includes(kind) || (kind === "arrival" && evidence.includes("deliver"));
  const checked = [];
  const notShown = [];
  for (const [all, ...ways] of needs(config)) {
    const rules = all.filter((rule) => longestPacket > 1 || !ABOUT_LONG_PACKETS.includes(rule));
    const missing = ways[0].filter((kind) => !has(kind));
    if (ways.some((way) => way.every(has))) checked.push(...rules);
    else notShown.push(...rules.map((rule) => ({ rule, needs: missing })));
  }
  return { checked, notShown };
}

function needs(config: NetworkConfig): Need[] {
  const oneChannel = isFlexible(config) || config.vcs === 1;
  const reordering = hasOrderAwareBuffer(config)
    ? ["REORDER-2", "REORDER-3", "REORDER-4", "REORDER-6", "REORDER-7"]
    : ["REORDER-1"];
  return [
    [["NET-1", "NET-2", "NET-5", "NET-10"], ["arrival"]],
    [promisesOrder(config) ? ["NET-8"] : [], ["arrival"]],
    [["NET-3", "NET-4", "NET-6"], ["deliver"]],
    [["NET-7"], oneChannel ? ["deliver"] : ["store"], ["depart"]],
    [["NET-9"], ["store", "free"]],
    [["NET-11"], ["store"]],
    [["ROUTE-1", config.routing === "xy" ? "ROUTE-2" : "ROUTE-6"], ["store"], ["depart"]],
    [reordering, ["store", "depart"]],
    ...(isFlexible(config) ? flexibleNeeds(config) : vcNeeds(config)),
  ];
}

function vcNeeds(config: VcConfig): Need[] {
  return [
    [config.routing === "xy" ? [] : ["ROUTE-7"], ["store", "free"]],
    [["ALLOC-1"], ["bid", "depart"]],
    [["ALLOC-2", "ALLOC-3", "ALLOC-4"], ["bid"]],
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

function flexibleNeeds(config: FlexibleConfig): Need[] {
  const shares = config.router !== "cbr";
  return [
    [[Mesh.parse(config.mesh).is3d ? "RESTRICT-2" : "RESTRICT-1", "FLEX-6"], ["store"]],
    [POLICY_RULES[config.router], shares ? ["store", "free"] : ["store"]],
    [["SELECT-12"], ["store"]],
    [shares ? ["SELECT-10", "SELECT-13"] : ["SELECT-10"], ["store", "free"]],
    [["SELECT-11"], ["store", "free", "block"]],
    [hasOrderAwareAllocator(config) ? ["FLEX-9"] : [], ["bid"]],
  ];
}
