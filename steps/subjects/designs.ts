import {
  checkDeclarations,
  DECLARATION_KEYS,
  refusalOf,
} from "../../spec-model/conformance/declarations.js";
import { nearestNetwork, type Parameters } from "../../spec-model/conformance/fitting/sizes.js";
import { flagOf } from "../../spec-model/input-error.js";
import { resolveNetwork, type VcConfig } from "../../spec-model/network/config.js";
import { members } from "../../spec-model/rules/bits.js";
import { legalPortsOf, type RoutesName } from "../../spec-model/rules/legal-ports.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { productivePorts } from "../../spec-model/rules/paths.js";
import { L, PORT_NAMES } from "../../spec-model/rules/ports.js";
import { letters, list, number, options, settings } from "../support/parse.js";
import { networkIn, subject } from "../support/subject.js";

export const DEFAULTS = subject({
  name: "defaults",
  means: "What a network has if only its router is named. `options` names all that it has.",
  inputs: ["router"],
  put: (given) => given.map(({ router }) => resolveNetwork({ router }) as VcConfig),
  answers: {
    router: ({ router }) => router,
    mesh: ({ mesh }) => mesh,
    routing: ({ routing }) => routing,
    vcs: ({ vcs }) => vcs,
    depth: ({ depth }) => depth,
    "order-aware": ({ orderAware }) => orderAware,
    options: (config) => Object.keys(config).map(flagOf).sort(),
  },
});

/** Each route from `node`, as its turns: `NW@3` is from north to west in column 3. A dead end is `!`. */
function routesBy(
  mesh: Mesh,
  portsAt: (node: number) => number,
  node: number,
  moving: string = "",
): string[][] {
  if (portsAt(node) === 0) return [["!"]];
  return members(portsAt(node)).flatMap((port) => {
    if (port === L) return [[]];
    const turn = `${moving}${PORT_NAMES[port]}@${mesh.xOf[node]}`;
    const onward = routesBy(mesh, portsAt, mesh.neighbour(node, port), PORT_NAMES[port]);
    return onward.map((rest) => [turn, ...rest]);
  });
}

export const DECLARED_ROUTES = subject({
  name: "declared routes",
  means:
    "`ports` are those by which a packet may leave `src`. The forbidden turns are listed for the columns of even and of odd x: `NW` is from north to west.",
  inputs: ["routes", "mesh", "src", "dst", "forbidden at even x", "forbidden at odd x"],
  put: (given) =>
    given.map((row) => {
      const [mesh, src, dst] = [Mesh.parse(row.mesh), number(row.src), number(row.dst)];
      const legal = legalPortsOf(checkDeclarations({ routes: row.routes }).routes as RoutesName);
      return { row, mesh, src, dst, portsAt: (node: number) => legal(mesh, node, src, dst) };
    }),
  answers: { ports: ({ src, portsAt }) => letters(portsAt(src)) },
  claims: {
    "the legal routes are just the minimal ones with no forbidden turn, and none is a dead end"({
      row,
      mesh,
      src,
      dst,
      portsAt,
    }) {
      const forbidden = [list(row["forbidden at even x"]), list(row["forbidden at odd x"])];
      const isAllowed = (step: string): boolean => {
        const [turn, column] = step.split("@");
        return !forbidden[Number(column) % 2].includes(turn);
      };
      const minimal = routesBy(mesh, (node) => productivePorts(mesh, node, dst), src);
      const sound = minimal.filter((route) => route.every(isAllowed));
      return routesBy(mesh, portsAt, src).join(";") === sound.join(";");
    },
  },
});

export const DECLARATION = subject({
  name: "declaration",
  means: "Whether a router may declare something.",
  inputs: list("router mesh routing declares"),
  put: (given, world) =>
    given.map((row) => {
      const design = checkDeclarations(
        settings(options(row.declares), DECLARATION_KEYS.map(flagOf)),
      );
      return refusalOf(resolveNetwork(networkIn(row, world)), design);
    }),
  answers: { outcome: (refusal) => (refusal === undefined ? "accepted" : "refused") },
});

export const NEAREST_NETWORK = subject({
  name: "nearest network",
  means: "The scenario's network, fitted to a description's `parameters`.",
  inputs: ["parameters"],
  put: (given, { network }) =>
    given.map(
      ({ parameters }) => nearestNetwork(JSON.parse(parameters) as Parameters, network) as VcConfig,
    ),
  answers: { mesh: ({ mesh }) => mesh, vcs: ({ vcs }) => vcs, depth: ({ depth }) => depth },
});
