import type { FlexibleConfig, VcConfig } from "../../network/config.js";
import type { NetworkFactory } from "../../network/create-network.js";
import { FlexibleNetwork } from "../../network/flexible-network.js";
import { flexibleRulesFor, type FlexibleRules } from "../../network/flexible-rules.js";
import { VcNetwork } from "../../network/vc-network.js";
import { vcRulesFor, type VcRules } from "../../network/vc-rules.js";
import { wholePacketElsewhere } from "../../rules/buffer-selector.js";
import { productivePorts } from "../../rules/paths.js";
import { portIndex } from "../../rules/ports.js";
import {
  bestPort,
  DYXY,
  ESCAPE_VC,
  FOOTPRINT,
  routeXy,
  ROUTINGS,
  vcRequest,
  type Adaptivity,
  type Routing,
} from "../../rules/routing.js";
import { isFlexibleDesign, type Design, type FlexibleDesign, type VcDesign } from "./design.js";

/** Builds the simulator's network with a design's rules in place of the specification's. */
export function networkOf(design: Design): NetworkFactory {
  return (config, observer) =>
    isFlexibleDesign(design)
      ? new FlexibleNetwork(config as FlexibleConfig, observer, flexibleRulesOf(design))
      : new VcNetwork(config as VcConfig, observer, vcRulesOf(design));
}

export function flexibleRulesOf(design: FlexibleDesign): FlexibleRules {
  return {
    ...flexibleRulesFor(design),
    restrictions: design.restrictions,
    admission: design.admission === "one-slot" ? () => 1 : wholePacketElsewhere,
  };
}

export function vcRulesOf(design: VcDesign): VcRules {
  const routing = design.escapeVc
    ? ROUTINGS[design.routing]
    : withoutEscape(design.routing === "dyxy" ? DYXY : FOOTPRINT);
  const onOneSlot: Routing = (mesh, outputs, node, dst) => routing(mesh, outputs, node, dst, 1);
  return { ...vcRulesFor(design), routing: design.admission === "one-slot" ? onOneSlot : routing };
}

function withoutEscape(adaptivity: Adaptivity): Routing {
  return (mesh, outputs, node, dst, flits) => {
    if (node === dst) return routeXy(mesh, outputs, node, dst, flits);
    const port = bestPort(adaptivity, outputs, node, dst, productivePorts(mesh, node, dst));
    const index = portIndex(node, port);
    const candidates = adaptivity.candidates(outputs, index, dst) | ESCAPE_VC;
    const roomy = outputs.withCredits(index, Math.min(flits, outputs.depth));
    return vcRequest(port, candidates & outputs.unowned(index) & roomy);
  };
}
