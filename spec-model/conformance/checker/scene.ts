import type { Conditions } from "../../network/conditions.js";
import { isFlexible, type NetworkConfig } from "../../network/config.js";
import { EVENT_KINDS, type EventKind } from "../../network/events.js";
import { Mesh } from "../../rules/mesh.js";
import { InputError } from "../../input-error.js";
import {
  checkDeclarations,
  designOf,
  refusalOf,
  type Declarations,
  type RouterDesign,
} from "../declarations.js";
import { Findings } from "./findings.js";
import { Journeys } from "./journeys.js";
import type { CheckOptions } from "./log-checker.js";

/** What every part of the checker shares. */
export interface Scene {
  readonly config: NetworkConfig;
  readonly mesh: Mesh;
  /** The kinds of event that the log has. */
  readonly logs: Readonly<Record<EventKind, boolean>>;
  /** What the router declared, and the same with the defaults filled in. */
  readonly declared: Declarations;
  readonly design: RouterDesign;
  readonly conditions: Conditions | undefined;
  readonly journeys: Journeys;
  readonly findings: Findings;
  /** Of the rules that not every run can break, those that this one could. */
  readonly chances: Set<string>;
  /** NET-11: false so long as the log may be one that leaves out every departure by L. */
  showsEjections: boolean;
}

/** DESIGN-11: declarations that cannot be made of the network are an InputError. */
export function acceptedDesign(config: NetworkConfig, declared: Declarations): RouterDesign {
  const refusal = refusalOf(config, checkDeclarations(declared));
  if (refusal !== undefined) throw new InputError(refusal);
  return designOf(config, declared);
}

export function logsOf(events: readonly EventKind[]): Scene["logs"] {
  const logged = EVENT_KINDS.map((kind) => [kind, kind === "deliver" || events.includes(kind)]);
  return Object.fromEntries(logged) as Scene["logs"];
}

/** A network with input speed-up (VC-14) has declared it. The rules know no steps (VC-18). */
function impliedBy(config: NetworkConfig): Declarations {
  if (isFlexible(config)) return {};
  if (config.internalSpeedup !== undefined) {
    throw new InputError(
      "events are judged a cycle at a time, so not under internal speed-up; check a table of deliveries",
    );
  }
  return config.inputSpeedup === undefined ? {} : { speedup: config.inputSpeedup };
}

export function sceneOf(options: CheckOptions): Scene {
  const { parameters: config, conditions } = options;
  const declared = { ...impliedBy(config), ...options.design };
  const mesh = Mesh.parse(config.mesh);
  const design = acceptedDesign(config, declared);
  return {
    config,
    mesh,
    logs: logsOf(options.events),
    declared,
    // A run of protocol 1 has one class, whatever the router could tell apart.
    design: { ...design, classes: conditions?.classes ?? 1 },
    conditions,
    journeys: new Journeys(mesh, config.orderAware !== "none", conditions?.seqBits),
    findings: new Findings(),
    chances: new Set(),
    showsEjections: options.events.includes("store"),
  };
}
