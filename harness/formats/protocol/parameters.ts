import { SUBJECTS, type Stimulus } from "../../../spec-model/conformance/records.js";
import {
  ORDER_AWARENESS,
  ROUTERS,
  ROUTING_NAMES,
  transferCyclesOf,
  vcsOf,
} from "../../../spec-model/network/config.js";

/** A vector's parameters as a bench sees them: all present, and each name with its code. */
export interface BenchParameters {
  readonly subject: string;
  readonly subjectCode: number;
  readonly router: string;
  readonly routerCode: number;
  readonly routing: string;
  readonly routingCode: number;
  readonly orderAware: string;
  readonly orderAwareCode: number;
  readonly mesh: string;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly depth: number;
  readonly vcs: number;
  readonly transferCycles: number;
}

export function benchParameters({
  subject,
  parameters,
}: Pick<Stimulus, "subject" | "parameters">): BenchParameters {
  const { router, routing, orderAware, mesh, depth } = parameters;
  const [x, y, z = 1] = mesh.split("x").map(Number);
  return {
    subject,
    subjectCode: SUBJECTS.indexOf(subject) + 1,
    router,
    routerCode: ROUTERS.indexOf(router),
    routing,
    routingCode: ROUTING_NAMES.indexOf(routing),
    orderAware,
    orderAwareCode: ORDER_AWARENESS.indexOf(orderAware),
    mesh,
    x,
    y,
    z,
    depth,
    vcs: vcsOf(parameters),
    transferCycles: transferCyclesOf(parameters),
  };
}
