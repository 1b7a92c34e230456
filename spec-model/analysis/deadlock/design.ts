import { InputError, oneOf, wholeNumber } from "../../input-error.js";
import { LIMITS } from "../../limits.js";
import {
  isFlexible,
  resolveNetwork,
  type FlexibleConfig,
  type NetworkOptions,
  type VcConfig,
} from "../../network/config.js";
import { Mesh } from "../../rules/mesh.js";
import { PORT_NAMES, type PortName } from "../../rules/ports.js";
import { restrictionsFor, type Restrictions } from "../../rules/restrictions.js";

/** The room that a head needs in another port's buffer (SELECT-13) or an adaptive VC (ROUTE-7). */
export const ADMISSIONS = ["whole-packet", "one-slot"] as const;
export type AdmissionName = (typeof ADMISSIONS)[number];

/** A network, and the ways in which its rules differ from the specification's. */
export interface DesignOptions extends NetworkOptions {
  /** Default: Table 1 on a 2D mesh, Table 2 on a 3D one. */
  readonly restrictions?: Restrictions;
  /** The longest packet; any shorter may be mixed with it. Default: 1. */
  readonly packetFlits?: number;
  /** Default: `whole-packet`. */
  readonly admission?: string;
  /** False makes VC 0 an adaptive VC like the others. Default: true. */
  readonly escapeVc?: boolean;
}

interface Shared {
  readonly packetFlits: number;
  readonly admission: AdmissionName;
}

export interface FlexibleDesign extends FlexibleConfig, Shared {
  readonly restrictions: Restrictions;
}

export interface VcDesign extends VcConfig, Shared {
  readonly escapeVc: boolean;
}

export type Design = FlexibleDesign | VcDesign;

export function isFlexibleDesign(design: Design): design is FlexibleDesign {
  return isFlexible(design);
}

/** Fills in defaults. Throws an InputError for an option that is wrong or does not apply. */
export function resolveDesign(options: DesignOptions = {}): Design {
  const { restrictions, escapeVc = true } = options;
  const flat = restrictions !== undefined && !restrictions.U && !restrictions.D;
  const config = resolveNetwork({
    ...options,
    router: options.router ?? impliedRouter(options),
    mesh: options.mesh ?? (flat ? "8x8" : undefined),
  });
  const shared = {
    packetFlits: wholeNumber("--packet-flits", options.packetFlits ?? 1, 1, LIMITS.packetFlits),
    admission: oneOf("admission", options.admission ?? "whole-packet", ADMISSIONS),
  };
  if (!escapeVc && config.routing === "xy") {
    throw new InputError("--no-escape-vc applies only with --routing dyxy or footprint");
  }
  if (isFlexible(config)) {
    const mesh = Mesh.parse(config.mesh);
    return { ...config, ...shared, restrictions: fit(restrictions ?? restrictionsFor(mesh), mesh) };
  }
  if (restrictions) {
    throw new InputError(
      `--restrictions does not apply to ${config.router}: it has no flexible buffers`,
    );
  }
  if (options.admission !== undefined && config.routing === "xy") {
    throw new InputError("--admission does not apply to VC routers under xy: no VC is adaptive");
  }
  return { ...config, ...shared, escapeVc };
}

/** `mffbr` may use every buffer that a table allows, so it stands for the table itself. */
function impliedRouter({ routing = "xy", vcs, restrictions }: DesignOptions): string {
  return restrictions || (routing === "xy" && vcs === undefined) ? "mffbr" : "baseline";
}

/** FLEX-6: the rows of the buffers that a router of this mesh has. */
function fit(table: Restrictions, mesh: Mesh): Restrictions {
  const rowOf = (buffer: PortName): readonly PortName[] => {
    const row = table[buffer];
    if (row) return row.map((hop) => oneOf("next hop", hop, PORT_NAMES));
    throw new InputError(`the table has no row for buffer ${buffer}, which mesh ${mesh} needs`);
  };
  const buffers = PORT_NAMES.slice(0, mesh.is3d ? 6 : 4);
  return Object.fromEntries(buffers.map((buffer) => [buffer, rowOf(buffer)]));
}
