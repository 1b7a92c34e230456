import {
  DIMENSION_ORDERS,
  TURN_MODELS,
  type Declarations,
  type RoutesName,
} from "../../spec-model/conformance/declarations.js";
import { L } from "../../spec-model/rules/ports.js";
import type { Design } from "./entry.js";
import {
  givingUpAfter,
  NeverResets,
  NeverWaits,
  noPathFromSourceTo,
  numbersOf,
  packetsFrom,
  packetsUpTo,
  payloadsOf,
  settlingFor,
  withdrawingAfter,
} from "./limits.js";
import type { Plain } from "./plain/mesh.js";
import { avoiding, banOf } from "./plain/routes.js";

/** A plain mesh with VCs that fails unless it declares this. */
function needing(id: string, difference: string, design: Declarations, plain: Plain): Design {
  return { id, difference, router: "baseline", design, plain, needsDesign: true };
}

/** One that would pass without, though it would be tried less hard. */
function offering(id: string, difference: string, design: Declarations, plain: Plain = {}): Design {
  return { ...needing(id, difference, design, plain), needsDesign: false };
}

/** The same with no VCs, described as a `cbr`. */
function wormhole(design: Design): Design {
  const [id, difference] = [`${design.id}-wormhole`, `${design.difference}; no VCs`];
  return { ...design, id, difference, router: "cbr" };
}

function routedBy(routes: RoutesName): Design {
  const difference = routes === "minimal" ? "positive-first routes" : `${routes} routes`;
  const make = routes === "xy" || routes === "xyz" ? offering : needing;
  return make(routes, difference, { routes }, { routes: avoiding(banOf(routes)) });
}

function narrowDancerFly(id: string, difference: string, design: Declarations): Design {
  const parts = numbersOf(design.seqBits ?? 16, design.flowBits ?? 16);
  return { id, difference, router: "dancerfly", design, parts, needsDesign: true };
}

const PROMISES = { cyclesPerFlit: 1, fair: true, usesAllBuffers: true, steadyOffers: true };

// prettier-ignore
const OFFERED: readonly Design[] = [
  needing("no-self-path", "no path from a source to its own sink", { selfAddressed: false }, noPathFromSourceTo(L)),
  needing("no-short-packet", "a head, a body and a tail in every packet", { shortestPacket: 3 }, packetsFrom(3)),
  needing("no-long-packet", "packets of at most 6 flits", { longestPacket: 6 }, packetsUpTo(6)),
  narrowDancerFly("narrow-seq", "sequence numbers of 5 bits", { seqBits: 5 }),
  narrowDancerFly("narrow-flow", "flow numbers of 6 bits", { flowBits: 6 }),
  needing("slow-to-wake", "deaf for 5 cycles after a reset", { settleCycles: 5 }, settlingFor(5)),
  needing("narrow-payload", "9 bits in a flit, and none in a head", { payloadBits: 9, headPayloadBits: 0 }, payloadsOf(9, 0)),
  offering("wide-payload", "200 bits in a flit, and 150 in a head", { payloadBits: 200, headPayloadBits: 150 }, payloadsOf(200, 150)),
  needing("no-stalls", "a local output with no ready", { sinkStalls: false }, { Router: NeverWaits }),
  wormhole(needing("no-pauses", "a gap at the source ends a packet", { sourcePauses: false }, givingUpAfter(2))),
  needing("no-resets", "initial values in place of a reset", { resets: false }, { Router: NeverResets }),
  offering("two-classes", "two classes, each with its own VCs", { classes: 2 }),
  { ...offering("virtual-networks", "three virtual networks of one VC each", { classes: 3, ...PROMISES }), parameters: { vcs: 3 } },
];

const ROUTED = [...DIMENSION_ORDERS, ...TURN_MODELS, "minimal" as const].map(routedBy);

// prettier-ignore
const BUILT: readonly Design[] = [
  ...ROUTED,
  ...ROUTED.map(wormhole),
  needing("deep-local-buffer", "an injection buffer of 50 flits", { localDepth: 50 }, { localDepth: 50 }),
  offering("shallow-local-buffer", "an injection buffer of one flit", { localDepth: 1, usesAllBuffers: true }, { localDepth: 1 }),
  needing("shared-buffers", "a port's VCs share all but one slot each", { sharedBuffers: true }, { sharedBuffers: true }),
  needing("header-flits", "two flits of its own before each packet", { headerFlits: 2, usesAllBuffers: true }, { headerFlits: 2 }),
  needing("bypass", "a flit that finds its way clear is not stored", { bypass: true }, { bypass: true }),
  needing("bypass-at-once", "a flit may bypass its source and cross a link in one cycle", { bypass: true }, { bypass: true, linkDelay: 0 }),
  needing("speedup", "two flits may leave an input at once", { speedup: 2 }, { speedup: 2 }),
  offering("speculation", "a head with no VC bids, and its grant is discarded", {}, { speculative: true }),
  offering("long-links", "a flit spends 5 cycles on a link", {}, { linkDelay: 5 }),
];

const KEEPS_PROMISES = offering("keeps-promises", "it makes all four promises", PROMISES);

// prettier-ignore
const PROMISED: readonly Design[] = [
  KEEPS_PROMISES,
  wormhole(KEEPS_PROMISES),
  needing("serial-links", "links of 32 cycles a flit", { cyclesPerFlit: 32 }, { cyclesPerFlit: 32 }),
  offering("fickle-offers", "it takes back a refused offer, and promises nothing", {}, withdrawingAfter(3)),
];

const SHORT_OF_ROOM = ["deep", "filling*", "every-stall"];

/** A whole run takes seconds for each design, so the usual matrix gives each just these. */
const HARDEST: Readonly<Record<string, readonly string[]>> = {
  "no-self-path": ["every-pair", "contention"],
  "no-short-packet": ["length", "contention"],
  "no-long-packet": ["blockage", "contention"],
  "narrow-seq": ["numbers"],
  "narrow-flow": ["flow-numbers"],
  "slow-to-wake": ["resets"],
  "no-stalls": ["blockage"],
  "virtual-networks": ["rate", "fair*", "filling*"],
  "odd-even-wormhole": ["side-*", "saturation-*"],
  "shallow-local-buffer": SHORT_OF_ROOM,
  "shared-buffers": ["deep", "many-vcs"],
  "header-flits": SHORT_OF_ROOM,
  bypass: ["contention"],
  speedup: ["many-vcs"],
  speculation: ["contention"],
  "keeps-promises": ["*"],
  "keeps-promises-wormhole": ["*"],
  "serial-links": ["rate", "deep"],
};

/** Sound meshes, with at least one for each thing that a description may declare. */
export const DESIGNS: readonly Design[] = [...OFFERED, ...BUILT, ...PROMISED].map((design) => ({
  ...design,
  hardest: HARDEST[design.id],
}));
