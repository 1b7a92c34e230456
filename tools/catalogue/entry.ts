import type { Part } from "../../harness/validation/suite/claims.js";
import type { Declarations } from "../../spec-model/conformance/declarations.js";
import { REFERENCE, type Parts } from "../../spec-model/conformance/parts.js";
import type { Level } from "../../spec-model/conformance/verdict.js";
import type { RouterName } from "../../spec-model/network/config.js";
import type { TraceEvent } from "../../spec-model/network/events.js";
import type { FlexibleRules } from "../../spec-model/network/flexible-rules.js";
import type { VcRules } from "../../spec-model/network/vc-rules.js";
import type { Plain } from "./plain/mesh.js";

/** The reference model with some parts replaced, or a plain mesh. */
export interface Altered {
  readonly id: string;
  readonly parts?: Partial<Parts>;
  readonly plain?: Plain;
  /** Rewrites a mesh's events, for what goes wrong outside the routers or in the data path. */
  readonly log?: (events: TraceEvent[]) => TraceEvent[];
}

/** A mesh as a user would describe it. It speaks protocol 2, and claims no block. */
export interface Described extends Altered {
  readonly design: Declarations;
  /** What it claims, beside its router and its routing. */
  readonly parameters?: Part["parameters"];
}

/** A sound mesh that the papers do not describe. */
export interface Design extends Described {
  readonly difference: string;
  readonly router: RouterName;
  /** Whether it must fail when it declares nothing. */
  readonly needsDesign: boolean;
  /** The long vectors that bear most on it, as patterns of their names. */
  readonly hardest?: readonly string[];
}

/** A mesh with one mistake, which plain `validate` must find at `rules`. */
export interface Bug extends Described {
  readonly mistake: string;
  readonly router: RouterName;
  /** The rule that must be named as its cause. */
  readonly rule: string;
  /** Whether its endpoints show it, so that it must be caught with no probes too. */
  readonly showsAtEndpoints: boolean;
}

/** A router with one mistake. */
export interface Fault extends Altered {
  readonly mistake: string;
  readonly router: RouterName;
  /** The lowest level that must catch it, and the rule that must be named there. */
  readonly level: Level;
  readonly rule: string;
}

/** A router that differs from the reference and breaks no rule below `exact`. */
export interface Variant extends Altered {
  readonly difference: string;
  readonly routers: readonly RouterName[];
  /** Whether it has the reference's timing, and so passes `exact` too. */
  readonly exact: boolean;
}

type MakeFault = (id: string, rule: string, mistake: string, parts: Partial<Parts>) => Fault;

/** Makes the faults of one router at one level. */
export function faultsOf(router: RouterName, level: Level): MakeFault {
  return (id, rule, mistake, parts) => {
    return { id, mistake, router, level, rule, parts };
  };
}

export function withVcRules(change: (rules: VcRules) => Partial<VcRules>): Partial<Parts> {
  return {
    vcRules(config) {
      const rules = REFERENCE.vcRules(config);
      return { ...rules, ...change(rules) };
    },
  };
}

export function withFlexibleRules(
  change: (rules: FlexibleRules) => Partial<FlexibleRules>,
): Partial<Parts> {
  return {
    flexibleRules(config) {
      const rules = REFERENCE.flexibleRules(config);
      return { ...rules, ...change(rules) };
    },
  };
}
