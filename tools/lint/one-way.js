import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** Tests may import from anywhere, and a package's entry point gathers all of it. */
const EXEMPT = /\.test\.|^[^/]+\/index\.ts$/;

/** For each folder, the folders that its files import. */
function importsOf(root, tops) {
  const graph = new Map();
  for (const top of tops) {
    for (const name of readdirSync(join(root, top), { recursive: true })) {
      const file = join(top, name);
      if (!file.endsWith(".ts") || EXEMPT.test(file)) continue;
      const targets = readFileSync(join(root, file), "utf8").matchAll(/from "(\.[^"]+)"/g);
      const folder = dirname(file);
      const imported = [...targets].map(([, target]) => dirname(join(folder, target)));
      graph.set(folder, new Set([...(graph.get(folder) ?? []), ...imported]));
    }
  }
  return graph;
}

function reaches(graph, from, to) {
  const seen = new Set([from]);
  for (const folder of seen) for (const next of graph.get(folder) ?? []) seen.add(next);
  return seen.has(to);
}

/** Whether the first two folders in which the paths differ are listed, the second above the first. */
function climbs(layers, from, to) {
  const [ours, theirs] = [from, to].map((path) => path.split(sep));
  const at = ours.findIndex((name, depth) => name !== theirs[depth]);
  const order = layers[ours.slice(0, at).join("/") || "."] ?? [];
  return order.includes(ours[at]) && order.indexOf(theirs[at]) > order.indexOf(ours[at]);
}

/** An ESLint rule: an import neither climbs the layers nor closes a circle of folders. */
export function oneWay(root, layers) {
  const graph = importsOf(root, layers["."]);
  return {
    meta: { messages: { wrong: "Imports point one way: {{from}}/ may not import {{to}}/." } },
    create: (context) => ({
      "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration"(node) {
        const file = relative(root, context.filename);
        if (!node.source?.value.startsWith(".") || EXEMPT.test(file)) return;
        const from = dirname(file);
        const to = dirname(join(from, node.source.value));
        if (from !== to && (climbs(layers, from, to) || reaches(graph, to, from))) {
          context.report({ node, messageId: "wrong", data: { from, to } });
        }
      },
    }),
  };
}
