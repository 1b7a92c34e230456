import { hasOrderAwareBuffer, isFlexible, type FlexibleConfig } from "../../network/config.js";
import { members } from "../../rules/bits.js";
import { Mesh } from "../../rules/mesh.js";
import { L, W } from "../../rules/ports.js";
import { buffersByNextHop, restrictionsFor } from "../../rules/restrictions.js";
import type { Target } from "../fitting/target.js";
import type { Bins } from "./bins.js";
import * as places from "./places.js";
import { junctionsOf } from "./ways.js";

/** No run is expected to fill an injection buffer that is deeper. */
const FILLABLE = 256;

/** Opens each bin that a mesh of this design could hit. */
export function openMeshBins(bins: Bins, target: Target, events: readonly string[]): void {
  const { config, design } = target;
  const needing = (...kinds: string[]): string[] | undefined => {
    const lacking = kinds.filter((kind) => !events.includes(kind));
    return lacking.length > 0 ? lacking : undefined;
  };
  const inside = needing("store", "depart");
  for (const { links, output, inputs } of junctionsOf(target)) {
    for (const input of members(inputs)) {
      bins.open(places.turn(links, input, output), needing("depart") && needing("store"));
      bins.open(places.buffer(input, "written and read in one cycle"), inside);
      // Headers take slots that no log shows.
      if (design.headerFlits > 0 || (input === L && design.localDepth > FILLABLE)) continue;
      bins.open(places.buffer(input, "full"), needing("store", "free"));
    }
    for (let set = inputs; set > 0; set = (set - 1) & inputs) {
      if (set & (set - 1)) bins.open(places.contention(output, set), inside);
    }
    if (design.headerFlits > 0) continue;
    bins.open(places.backToBack(output, true), needing("depart"));
    if (inputs & (inputs - 1)) bins.open(places.backToBack(output, false), needing("depart"));
  }
  openEndpointBins(bins, target, needing);
  if (isFlexible(config) && config.router !== "cbr") {
    const hops = new Set(junctionsOf(target).map(({ output }) => output));
    openSelectorBins(bins, config, [...hops], needing("store", "free"));
  }
  if (hasOrderAwareBuffer(config)) {
    openReorderBins(bins, Math.floor(config.depth / design.shortestPacket), inside);
  }
}

function openEndpointBins(
  bins: Bins,
  { design }: Target,
  needing: (...kinds: string[]) => string[] | undefined,
): void {
  const lengths = [
    design.shortestPacket,
    Math.min(design.longestPacket, design.shortestPacket + 2),
  ];
  for (const flits of lengths) {
    for (const flit of [0, 1, flits - 1].filter((each) => each < flits)) {
      const place = places.placeOf(flit, flits);
      if (design.sourcePauses && flit > 0)
        bins.open(places.unsteady("pause", place), needing("inject"));
      if (!design.sinkStalls) continue;
      bins.open(places.unsteady("stall of one cycle", place), needing("offer"));
      bins.open(places.unsteady("longer stall", place), needing("offer"));
    }
  }
  if (!design.resets) return;
  bins.open(places.reset(false), needing("inject"));
  if (design.longestPacket > 1) bins.open(places.reset(true), needing("inject"));
}

/** The allowed cells of the restriction table, and the ties between them that the policy can meet. */
export function openSelectorBins(
  bins: Bins,
  { router, mesh }: FlexibleConfig,
  nextHops: readonly number[],
  needs?: readonly string[],
): void {
  const allowed = buffersByNextHop(restrictionsFor(Mesh.parse(mesh)));
  for (const hop of nextHops) {
    const buffers = members(allowed[hop]);
    for (const buffer of buffers) bins.open(places.cell(router, buffer, hop), needs);
    if (!router.startsWith("mffbr") || (router === "mffbr-yz" && hop <= W)) continue;
    for (const a of buffers) {
      for (const b of buffers) if (a < b) bins.open(places.tie(router, a, b), needs);
    }
  }
}

/** The packet at the front stays there (REORDER-4), so a newcomer can pass all but that one. */
export function openReorderBins(bins: Bins, packets: number, needs?: readonly string[]): void {
  for (let passed = 1; passed <= Math.min(packets - 2, places.MOST_PASSED); passed++) {
    bins.open(places.reordering(passed), needs);
  }
}
