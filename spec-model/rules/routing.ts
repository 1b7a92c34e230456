import { lowest, sizeOf } from "./bits.js";
import type { Mesh } from "./mesh.js";
import type { OutputVcs } from "./output-vcs.js";
import { dimensionOrder, productivePorts } from "./paths.js";
import { portIndex } from "./ports.js";

/** The set that holds only VC 0, the escape VC. */
export const ESCAPE_VC = 1;

/** An output port and a set of its VCs, in one integer. With no VC, the head asks for nothing. */
export type VcRequest = number;

export function vcRequest(port: number, vcs: number): VcRequest {
  return (vcs << 3) | port;
}

export function requestedPort(request: VcRequest): number {
  return request & 7;
}

export function requestedVcs(request: VcRequest): number {
  return request >> 3;
}

/** What a waiting head asks for in this cycle (ROUTE-12). */
export type Routing = (
  mesh: Mesh,
  outputs: OutputVcs,
  node: number,
  dst: number,
  flits: number,
) => VcRequest;

/** ROUTE-10, ROUTE-13: every unowned VC of the dimension-order port, whatever its credits. */
export const routeXy: Routing = (mesh, outputs, node, dst) => {
  const port = dimensionOrder(mesh, node, dst);
  return vcRequest(port, outputs.unowned(portIndex(node, port)));
};

/** How an adaptive routing rates a port, and which of its VCs it would use. */
export interface Adaptivity {
  merit(outputs: OutputVcs, port: number, dst: number): number;
  candidates(outputs: OutputVcs, port: number, dst: number): number;
}

/** ROUTE-3: the most credits, summed over all VCs. */
export const DYXY: Adaptivity = {
  merit: (outputs, port) => outputs.totalCredits(port),
  candidates: (outputs) => outputs.all,
};

export const FOOTPRINT: Adaptivity = {
  /** ROUTE-4: more idle VCs, then more footprints. */
  merit: (outputs, port, dst) =>
    sizeOf(idleVcs(outputs, port)) * outputs.vcs + sizeOf(footprints(outputs, port, dst)),

  /** ROUTE-5. */
  candidates(outputs, port, dst) {
    const idle = idleVcs(outputs, port);
    if (2 * sizeOf(idle) >= outputs.vcs - 1) return outputs.all;
    return idle || footprints(outputs, port, dst) || outputs.all;
  },
};

function idleVcs(outputs: OutputVcs, port: number): number {
  return outputs.unowned(port) & outputs.withCredits(port, outputs.depth) & ~ESCAPE_VC;
}

function footprints(outputs: OutputVcs, port: number, dst: number): number {
  return outputs.lastGrantedFor(port, dst) & ~idleVcs(outputs, port) & ~ESCAPE_VC;
}

/** The one of `ports` with the most merit. ROUTE-9: ties go to the earlier dimension. */
export function bestPort(
  adaptivity: Adaptivity,
  outputs: OutputVcs,
  node: number,
  dst: number,
  ports: number,
): number {
  let best = lowest(ports);
  for (let rest = ports & (ports - 1); rest !== 0; rest &= rest - 1) {
    const merit = adaptivity.merit(outputs, portIndex(node, lowest(rest)), dst);
    if (merit > adaptivity.merit(outputs, portIndex(node, best), dst)) best = lowest(rest);
  }
  return best;
}

/** ROUTE-7: the unowned adaptive VCs that have credits for the whole packet, or are empty. */
export function usableAdaptiveVcs(outputs: OutputVcs, port: number, flits: number): number {
  const roomy = outputs.withCredits(port, Math.min(flits, outputs.depth));
  return outputs.unowned(port) & roomy & ~ESCAPE_VC;
}

/** ROUTE-6, ROUTE-8: VC 0 of the dimension-order port, if it is unowned and has a credit. */
export function escapeRequest(
  mesh: Mesh,
  outputs: OutputVcs,
  node: number,
  dst: number,
): VcRequest {
  const port = dimensionOrder(mesh, node, dst);
  const index = portIndex(node, port);
  return vcRequest(port, outputs.unowned(index) & outputs.withCredits(index, 1) & ESCAPE_VC);
}

/** The adaptive VCs that a head asks for at the port it chose. */
export function adaptiveVcs(
  adaptivity: Adaptivity,
  outputs: OutputVcs,
  port: number,
  dst: number,
  flits: number,
): number {
  return adaptivity.candidates(outputs, port, dst) & usableAdaptiveVcs(outputs, port, flits);
}

/** Minimal adaptive routing over an escape VC. ROUTE-10: at the destination any VC serves. */
export function adaptiveRouting(adaptivity: Adaptivity): Routing {
  return (mesh, outputs, node, dst, flits) => {
    if (node === dst) return routeXy(mesh, outputs, node, dst, flits);
    const port = bestPort(adaptivity, outputs, node, dst, productivePorts(mesh, node, dst));
    const vcs = adaptiveVcs(adaptivity, outputs, portIndex(node, port), dst, flits);
    return vcs === 0 ? escapeRequest(mesh, outputs, node, dst) : vcRequest(port, vcs);
  };
}

export const ROUTINGS = {
  xy: routeXy,
  dyxy: adaptiveRouting(DYXY),
  footprint: adaptiveRouting(FOOTPRINT),
} as const;
export type RoutingName = keyof typeof ROUTINGS;
