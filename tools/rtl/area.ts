import { ONE_WRITE, synthesize, type Design, type Size } from "./synthesize.js";

export interface AreaRow {
  readonly router: string;
  readonly baseline: string;
  readonly cells: number;
  readonly flipFlops: number;
  readonly overheadPercent: number;
  /** From Table 5 of the flexible-buffering paper. DancerFly's paper gives no figure. */
  readonly paperPercent: number | null;
}

export interface AreaReport {
  readonly format: "nocspec-area";
  readonly version: 1;
  readonly tool: string;
  readonly method: string;
  readonly rows: readonly AreaRow[];
}

export interface Scale {
  /** The header's 57 bits included. */
  readonly flitBits: number;
  readonly depth: number;
}

export const PAPER_SCALE: Scale = { flitBits: 256, depth: 8 };

const FOOTPRINT = 2;

function flexible(policy: number, { flitBits, depth }: Scale): Design {
  return {
    top: "flexible_router",
    parameters: { FLIT_BITS: flitBits, DEPTH: depth },
    straps: { policy, three_d: 1, order_aware: 0, transfer_cycles: 1 },
  };
}

function oneWrite(policy: number, scale: Scale): Design {
  const straps = { policy, three_d: 1, transfer_cycles: 1 };
  return { ...flexible(policy, scale), folder: ONE_WRITE, top: "one_write_router", straps };
}

function virtualChannel(orderAware: number, { flitBits, depth }: Scale): Design {
  return {
    top: "vc_router",
    parameters: { FLIT_BITS: flitBits, DEPTH: depth, VCS: 2 },
    straps: { routing: FOOTPRINT, order_aware: orderAware },
  };
}

/** A strap's value is the protocol's code. */
const IN_TABLE_5 = [
  { router: "cbr", strap: 2, paperPercent: null },
  { router: "rrfbr", strap: 3, paperPercent: 13.09 },
  { router: "mffbr", strap: 4, paperPercent: 20.84 },
  { router: "mffbr-yz", strap: 5, paperPercent: 9.81 },
  { router: "ipfbr", strap: 6, paperPercent: 13.09 },
];

/** Each router after its baseline. */
export const ROUTERS = [
  ...IN_TABLE_5.map((each) => ({
    ...each,
    router: `one-write ${each.router}`,
    baseline: "one-write cbr",
    design: oneWrite,
  })),
  ...IN_TABLE_5.map((each) => ({ ...each, baseline: "cbr", design: flexible })),
  { router: "fpfbr", baseline: "cbr", design: flexible, strap: 7, paperPercent: null },
  {
    router: "baseline",
    baseline: "baseline",
    design: virtualChannel,
    strap: 0,
    paperPercent: null,
  },
  {
    router: "dancerfly",
    baseline: "baseline",
    design: virtualChannel,
    strap: 3,
    paperPercent: null,
  },
] as const;

export async function measureArea(
  scale: Scale,
  routers: readonly (typeof ROUTERS)[number][] = ROUTERS,
  onRow?: (row: AreaRow) => void,
): Promise<AreaReport> {
  const sizes: Record<string, Size> = {};
  const rows: AreaRow[] = [];
  for (const { router, baseline, design, strap, paperPercent } of routers) {
    const { cells, flipFlops } = (sizes[router] = await synthesize(design(strap, scale)));
    const overheadPercent = Number((100 * (cells / sizes[baseline].cells - 1)).toFixed(2));
    const row = { router, baseline, cells, flipFlops, overheadPercent, paperPercent };
    rows.push(row);
    onRow?.(row);
  }
  const method =
    `One router of seven ports, with flits of ${scale.flitBits} bits and buffers of ${scale.depth}, ` +
    "flattened and mapped to generic gates and flip-flops, each counted as one cell.";
  return { format: "nocspec-area", version: 1, tool: sizes[routers[0].router].tool, method, rows };
}
