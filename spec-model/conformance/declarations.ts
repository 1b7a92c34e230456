import { InputError, oneOf, wholeNumber } from "../input-error.js";
import { LIMITS } from "../limits.js";
import { isFlexible, promisesOrder, type NetworkConfig } from "../network/config.js";
import { DIMENSION_ORDERS, ROUTES, TURN_MODELS, type RoutesName } from "../rules/legal-ports.js";

export { DIMENSION_ORDERS, ROUTES, TURN_MODELS, type RoutesName };

/** What a description says under `design`. A key that is left out takes its default. */
export interface Declarations {
  readonly selfAddressed?: boolean;
  readonly shortestPacket?: number;
  readonly longestPacket?: number;
  readonly seqBits?: number;
  readonly flowBits?: number;
  readonly settleCycles?: number;
  readonly payloadBits?: number;
  readonly headPayloadBits?: number;
  readonly sinkStalls?: boolean;
  readonly sourcePauses?: boolean;
  readonly resets?: boolean;
  readonly classes?: number;
  readonly routes?: RoutesName;
  readonly localDepth?: number;
  readonly sharedBuffers?: boolean;
  readonly headerFlits?: number;
  readonly bypass?: boolean;
  readonly speedup?: number;
  readonly cyclesPerFlit?: number;
  readonly fair?: boolean;
  readonly usesAllBuffers?: boolean;
  readonly steadyOffers?: boolean;
}

export type DeclarationKey = keyof Declarations;

/** The keys that have no default. */
type Open = "routes" | "cyclesPerFlit";

/** Declarations for one network, with the defaults filled in. */
export type RouterDesign = Required<Omit<Declarations, Open>> & Pick<Declarations, Open>;

export interface DeclarationInfo {
  readonly group: "offered" | "built" | "promised";
  readonly rule: string;
  /** A yes or no, a range of whole numbers with its ends, or names. */
  readonly takes: "boolean" | readonly [number, number] | typeof ROUTES;
  /** The default; in words if it is not one value. */
  readonly usual: boolean | number | string;
  readonly meaning: string;
  readonly needsProtocol2?: true;
}

const FLITS = [1, LIMITS.packetFlits] as const;
const BITS = [0, LIMITS.payloadBits] as const;

// prettier-ignore
export const DECLARATIONS: Readonly<Record<DeclarationKey, DeclarationInfo>> = {
  selfAddressed: { group: "offered", rule: "DESIGN-1", takes: "boolean", usual: true, meaning: "a node may send to itself" },
  shortestPacket: { group: "offered", rule: "DESIGN-2", takes: FLITS, usual: 1, meaning: "the fewest flits in a packet" },
  longestPacket: { group: "offered", rule: "DESIGN-2", takes: FLITS, usual: LIMITS.packetFlits, meaning: "the most flits in a packet" },
  seqBits: { group: "offered", rule: "DESIGN-3", takes: [1, 31], usual: 16, meaning: "the width of a sequence number" },
  flowBits: { group: "offered", rule: "DESIGN-3", takes: [1, 32], usual: 16, meaning: "the width of a flow's number" },
  settleCycles: { group: "offered", rule: "DESIGN-4", takes: [0, 100_000], usual: 0, meaning: "idle cycles that it needs after each reset" },
  payloadBits: { group: "offered", rule: "END-6", takes: BITS, usual: 32, meaning: "the bits that a flit carries", needsProtocol2: true },
  headPayloadBits: { group: "offered", rule: "END-6", takes: BITS, usual: "`payloadBits`", meaning: "the bits that a head carries", needsProtocol2: true },
  sinkStalls: { group: "offered", rule: "END-1", takes: "boolean", usual: true, meaning: "a sink may refuse a flit", needsProtocol2: true },
  sourcePauses: { group: "offered", rule: "END-2", takes: "boolean", usual: true, meaning: "a source may pause inside a packet", needsProtocol2: true },
  resets: { group: "offered", rule: "END-3", takes: "boolean", usual: true, meaning: "reset may come in mid-run", needsProtocol2: true },
  classes: { group: "offered", rule: "END-5", takes: [1, LIMITS.vcs], usual: 1, meaning: "VCs or virtual networks that the sender chooses", needsProtocol2: true },
  routes: { group: "built", rule: "DESIGN-5", takes: ROUTES, usual: "the router's own", meaning: "a dimension order, a turn model, or any minimal route" },
  localDepth: { group: "built", rule: "DESIGN-6", takes: [1, 1_000_000], usual: "`depth`", meaning: "the slots of the injection buffer" },
  sharedBuffers: { group: "built", rule: "DESIGN-7", takes: "boolean", usual: false, meaning: "a port's VCs share their slots" },
  headerFlits: { group: "built", rule: "DESIGN-8", takes: [0, 16], usual: 0, meaning: "flits of its own before each packet, which take slots" },
  bypass: { group: "built", rule: "DESIGN-9", takes: "boolean", usual: false, meaning: "a flit may cross a router without being stored" },
  speedup: { group: "built", rule: "DESIGN-10", takes: [1, LIMITS.vcs], usual: 1, meaning: "flits that may leave one input in a cycle" },
  cyclesPerFlit: { group: "promised", rule: "PROMISE-1", takes: [1, LIMITS.transferCycles], usual: "none", meaning: "a lone stream keeps this rate in every direction" },
  fair: { group: "promised", rule: "PROMISE-2", takes: "boolean", usual: false, meaning: "no packet waits while an endless stream of rivals is served" },
  usesAllBuffers: { group: "promised", rule: "PROMISE-3", takes: "boolean", usual: false, meaning: "behind a blocked output, every slot and VC fills" },
  steadyOffers: { group: "promised", rule: "PROMISE-4", takes: "boolean", usual: false, meaning: "a flit offered to a stalled sink stays on offer", needsProtocol2: true },
};

export const DECLARATION_KEYS = Object.keys(DECLARATIONS) as DeclarationKey[];

/** Returns the declarations if each key is known, each value fits it, and they agree. */
export function checkDeclarations(given: object): Declarations {
  for (const [name, value] of Object.entries(given) as [string, unknown][]) {
    const { takes } = DECLARATIONS[oneOf("design key", name, DECLARATION_KEYS)];
    if (value === undefined) continue;
    if (takes === "boolean") {
      if (typeof value !== "boolean") throw new InputError(`${name} must be true or false`);
    } else if (takes.length === 2) wholeNumber(name, value as number, ...takes);
    else oneOf(name, String(value), takes);
  }
  const { shortestPacket = 1, longestPacket = LIMITS.packetFlits } = given as Declarations;
  if (shortestPacket > longestPacket) throw new InputError("shortestPacket is above longestPacket");
  return given;
}

/** Fills in the defaults for one network. */
export function designOf(config: NetworkConfig, declared: Declarations = {}): RouterDesign {
  const usual = DECLARATION_KEYS.map((key) => [key, DECLARATIONS[key].usual]);
  const given = Object.entries(declared).filter(([, value]) => value !== undefined);
  return Object.fromEntries([
    ...usual.filter(([, value]) => typeof value !== "string"),
    ["localDepth", config.depth],
    ["headPayloadBits", declared.payloadBits ?? DECLARATIONS.payloadBits.usual],
    ...given,
  ]) as RouterDesign;
}

/** The flexible routers' restrictions hold for X, then Y, then Z only. */
export function hasOwnRoutes({ routes = "xy" }: RouterDesign): boolean {
  return routes === "xy" || routes === "xyz";
}

function isDimensionOrder(routes: RoutesName): boolean {
  return (DIMENSION_ORDERS as readonly string[]).includes(routes);
}

/** NET-8, DESIGN-5, END-5: one path, and one queue for a class in each router along it. */
export function keepsOrder(config: NetworkConfig, { routes, classes }: RouterDesign): boolean {
  if (routes !== undefined && !isDimensionOrder(routes)) return false;
  if (promisesOrder(config)) return true;
  return config.router === "baseline" && config.routing === "xy" && config.vcs === classes;
}

/** DESIGN-11: why these declarations cannot be made of this network, if they cannot. */
export function refusalOf(config: NetworkConfig, declared: Declarations): string | undefined {
  const { router, routing } = config;
  const design = designOf(config, declared);
  const isPlain = router === "cbr" || router === "baseline";
  if (design.routes !== undefined && routing !== "xy") {
    return `routes does not go with ${routing} routing, which has routes of its own`;
  }
  if (!hasOwnRoutes(design) && isFlexible(config) && !isPlain) {
    return `${router} may not declare other routes: its restrictions hold for XYZ routing only`;
  }
  if (design.sharedBuffers && (isFlexible(config) || router === "dancerfly")) {
    const why = isFlexible(config) ? "it has no VCs" : "it reorders within each VC's own buffer";
    return `${router} may not declare sharedBuffers: ${why}`;
  }
  if (!isPlain && (design.bypass || design.headerFlits > 0)) {
    const key = design.bypass ? "bypass" : "headerFlits";
    return `${router} may not declare ${key}: its paper says what each of its slots holds`;
  }
  if (design.classes > 1 && isFlexible(config)) {
    return `${router} may not declare classes: it has no VCs; describe such a router as baseline`;
  }
  return undefined;
}
