import { vcRulesOf } from "../../spec-model/analysis/deadlock/design-network.js";
import { resolveDesign, type VcDesign } from "../../spec-model/analysis/deadlock/design.js";
import { REFERENCE, type Parts } from "../../spec-model/conformance/parts.js";
import { members } from "../../spec-model/rules/bits.js";
import { productivePorts } from "../../spec-model/rules/paths.js";
import { portIndex } from "../../spec-model/rules/ports.js";
import {
  adaptiveRouting,
  bestPort,
  DYXY,
  ESCAPE_VC,
  FOOTPRINT,
  requestedPort,
  requestedVcs,
  ROUTINGS,
  routeXy,
  vcRequest,
  type Adaptivity,
  type Routing,
  type RoutingName,
} from "../../spec-model/rules/routing.js";
import { faultsOf, type Fault } from "./entry.js";

/** Replaces one named routing. */
function routing(name: RoutingName, route: Routing): Partial<Parts> {
  return {
    vcRules: (config) => ({
      ...REFERENCE.vcRules(config),
      ...(config.routing === name && { routing: route }),
    }),
  };
}

function dyxy(change: Partial<Adaptivity>): Partial<Parts> {
  return routing("dyxy", adaptiveRouting({ ...DYXY, ...change }));
}

function footprint(change: Partial<Adaptivity>): Partial<Parts> {
  return routing("footprint", adaptiveRouting({ ...FOOTPRINT, ...change }));
}

const lastDimensionFirst: Routing = (mesh, outputs, node, dst) => {
  const port = Math.max(...members(productivePorts(mesh, node, dst)));
  return vcRequest(port, outputs.unowned(portIndex(node, port)));
};

const escapeOnChosenPort: Routing = (mesh, outputs, node, dst, flits) => {
  const request = ROUTINGS.dyxy(mesh, outputs, node, dst, flits);
  if (requestedVcs(request) !== ESCAPE_VC) return request;
  const port = bestPort(DYXY, outputs, node, dst, productivePorts(mesh, node, dst));
  return vcRequest(port, outputs.unowned(portIndex(node, port)) & ESCAPE_VC);
};

const neverEscapes: Routing = (mesh, outputs, node, dst, flits) => {
  const request = ROUTINGS.dyxy(mesh, outputs, node, dst, flits);
  return node !== dst && requestedVcs(request) === ESCAPE_VC ? 0 : request;
};

const onlyWithCredits: Routing = (mesh, outputs, node, dst, flits) => {
  const request = routeXy(mesh, outputs, node, dst, flits);
  const port = requestedPort(request);
  return vcRequest(port, requestedVcs(request) & outputs.withCredits(portIndex(node, port), 1));
};

const withoutEscapeVc: Partial<Parts> = {
  vcRules(config) {
    if (config.routing === "xy") return REFERENCE.vcRules(config);
    return vcRulesOf(resolveDesign({ ...config, escapeVc: false }) as VcDesign);
  },
};

const [unit, exact] = [faultsOf("baseline", "unit"), faultsOf("baseline", "exact")];

export const ROUTING_FAULTS: readonly Fault[] = [
  unit(
    "y-before-x",
    "ROUTE-2",
    "dimensions are taken last first",
    routing("xy", lastDimensionFirst),
  ),
  unit(
    "owned-vc-requested",
    "ROUTE-10",
    "a head asks for VCs that another packet owns",
    routing("xy", (mesh, outputs, node, dst, flits) =>
      vcRequest(requestedPort(routeXy(mesh, outputs, node, dst, flits)), outputs.all),
    ),
  ),
  unit(
    "fewest-credits",
    "ROUTE-3",
    "DyXY reads credits as occupancy, and takes the fuller port",
    dyxy({ merit: (outputs, port) => -outputs.totalCredits(port) }),
  ),
  unit(
    "escape-credits-left-out",
    "ROUTE-3",
    "DyXY sums only the adaptive VCs",
    dyxy({
      merit: (outputs, port) =>
        outputs.totalCredits(port) - outputs.credits[outputs.vcIndex(port, 0)],
    }),
  ),
  unit(
    "footprints-not-counted",
    "ROUTE-4",
    "Footprint ranks ports by idle VCs alone",
    footprint({ merit: (outputs, port) => FOOTPRINT.merit(outputs, port, -2) }),
  ),
  unit(
    "candidates-not-narrowed",
    "ROUTE-5",
    "Footprint asks for every VC of a busy port",
    footprint({ candidates: DYXY.candidates }),
  ),
  unit(
    "escape-on-adaptive-port",
    "ROUTE-6",
    "the escape VC is taken on the port that was chosen",
    routing("dyxy", escapeOnChosenPort),
  ),
  unit("no-escape-vc", "ROUTE-6", "VC 0 is one more adaptive VC", withoutEscapeVc),
  unit(
    "adaptive-vc-on-one-credit",
    "ROUTE-7",
    "a long packet enters an adaptive VC that has one free slot",
    routing("dyxy", (mesh, outputs, node, dst) => ROUTINGS.dyxy(mesh, outputs, node, dst, 1)),
  ),
  unit(
    "never-escapes",
    "ROUTE-8",
    "a head waits for an adaptive VC",
    routing("dyxy", neverEscapes),
  ),
  exact(
    "tie-to-later-dimension",
    "ROUTE-9",
    "ports with equal credits are ranked the wrong way round",
    dyxy({ merit: (outputs, port) => 8 * outputs.totalCredits(port) + (port & 7) }),
  ),
  exact(
    "vc-needs-credit",
    "ROUTE-13",
    "a head does not ask for a VC until it has a credit",
    routing("xy", onlyWithCredits),
  ),
];
