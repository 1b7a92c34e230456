import assert from "node:assert/strict";
import { it } from "node:test";
import { members } from "./bits.js";
import { legalPortsOf } from "./legal-ports.js";
import { Mesh } from "./mesh.js";
import { productivePorts } from "./paths.js";
import { L, PORT_NAMES } from "./ports.js";

/** Each route from `node` by the ports that `ports` gives, as hops such as `E2`, with the column. */
function routesBy(mesh, ports, node, dst) {
  return members(ports(node)).flatMap((port) =>
    port === L
      ? [""]
      : routesBy(mesh, ports, mesh.neighbour(node, port), dst).map(
          (rest) => `${PORT_NAMES[port]}${mesh.xOf[node]}${rest}`,
        ),
  );
}

// Each is stated by its forbidden turns. The digit after a hop is the column that it starts in.
for (const [routes, size, forbidden] of [
  ["xy", "3x3x2", /[NSUD].[EW]|[UD].[NS]/],
  ["yx", "3x3x2", /[EWUD].[NS]|[UD].[EW]/],
  ["zyx", "3x3x2", /[EWNS].[UD]|[EW].[NS]/],
  ["west-first", "4x4", /[NS].W/],
  ["north-last", "4x4", /N.[EW]/],
  ["negative-first", "3x3x2", /[ENU].[WSD]/],
  ["odd-even", "6x3", /E.[NS][024]|[NS].W[135]/],
  ["minimal", "3x3x2", /L/],
]) {
  it(`allows under ${routes} just the minimal routes that make no forbidden turn`, () => {
    const [mesh, legal] = [Mesh.parse(size), legalPortsOf(routes)];
    for (let src = 0; src < mesh.nodes; src++) {
      for (let dst = 0; dst < mesh.nodes; dst++) {
        const all = routesBy(mesh, (node) => productivePorts(mesh, node, dst), src, dst);
        const ports = (node) => legal(mesh, node, src, dst) || assert.fail("a dead end");
        const sound = all.filter((route) => !forbidden.test(route));
        assert.deepEqual(routesBy(mesh, ports, src, dst), sound, `${src} to ${dst}`);
      }
    }
  });
}
