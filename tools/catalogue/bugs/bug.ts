import type { Declarations } from "../../../spec-model/conformance/declarations.js";
import { L } from "../../../spec-model/rules/ports.js";
import type { Bug } from "../entry.js";
import type { Plain } from "../plain/mesh.js";
import type { Flit, Lane, Queue } from "../plain/parts.js";
import { Router } from "../plain/router.js";

/** A plain mesh with VCs, whose mistake shows at its endpoints. */
export function bug(
  id: string,
  rule: string,
  mistake: string,
  plain: Plain,
  design: Declarations = {},
): Bug {
  return { id, mistake, router: "baseline", rule, design, plain, showsAtEndpoints: true };
}

/** The reference DancerFly with some parts replaced. Only a probe can show its mistake. */
export function inDancerFly(
  id: string,
  rule: string,
  mistake: string,
  parts: Bug["parts"],
  design: Declarations = {},
): Bug {
  return { id, mistake, router: "dancerfly", rule, design, parts, showsAtEndpoints: false };
}

/** Only a probe can show this one. */
export function inside(found: Bug): Bug {
  return { ...found, showsAtEndpoints: false };
}

/** It has no VCs, and is described as a `cbr`. */
export function inWormhole(found: Bug): Bug {
  return { ...found, router: "cbr" };
}

/** A router that can lose a flit as it comes in. Its credit goes back, so nothing else goes wrong. */
export abstract class Lossy extends Router {
  protected abstract loses(queue: Queue, flit: Flit): boolean;

  override receive(queue: Queue, flit: Flit): void {
    if (!this.loses(queue, flit)) super.receive(queue, flit);
    else if (queue.port !== L) this.fabric.sendCredit(this.node, queue);
  }
}

/** Counts what happens to each queue or lane. */
export class Tally {
  private readonly counts = new Map<Queue | Lane, number>();

  add(to: Queue | Lane): number {
    const count = (this.counts.get(to) ?? 0) + 1;
    this.counts.set(to, count);
    return count;
  }
}
