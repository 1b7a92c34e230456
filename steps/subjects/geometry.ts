import { Mesh } from "../../spec-model/rules/mesh.js";
import { L, NONE, opposite, PORT_NAMES } from "../../spec-model/rules/ports.js";
import { roundRobin } from "../../spec-model/rules/round-robin.js";
import { refusalOf } from "../support/cells.js";
import { bitSet, list, number, numbers, port, type Row } from "../support/parse.js";
import { asGiven, subject } from "../support/subject.js";

function ofNode(answer: (mesh: Mesh, node: number) => unknown): (row: Row) => unknown {
  return (row) => answer(Mesh.parse(row.mesh), number(row.node));
}

const NEIGHBOURS = PORT_NAMES.slice(0, L).map((name, towards) => [
  name,
  ofNode((mesh, node) => (mesh.hasLink(node, towards) ? mesh.neighbour(node, towards) : null)),
]);

export const GEOMETRY = subject<Row>({
  name: "geometry",
  means: "A mesh as written, one of its nodes, or a port. `E` to `D` are the node's neighbours.",
  inputs: list("mesh node to x y z port"),
  put: asGiven,
  answers: {
    name: ({ mesh }) => String(Mesh.parse(mesh)),
    dimensions: ({ mesh }) => (Mesh.parse(mesh).is3d ? 3 : 2),
    nodes: ({ mesh }) => Mesh.parse(mesh).nodes,
    refusal: ({ mesh }) => refusalOf(() => Mesh.parse(mesh)),
    node: ({ mesh, x, y, z }) => Mesh.parse(mesh).nodeAt(number(x), number(y), number(z)),
    x: ofNode((mesh, node) => mesh.xOf[node]),
    y: ofNode((mesh, node) => mesh.yOf[node]),
    z: ofNode((mesh, node) => mesh.zOf[node]),
    ...Object.fromEntries(NEIGHBOURS),
    "linked ports": ofNode((mesh, node) =>
      [...PORT_NAMES.keys(), NONE]
        .filter((each) => mesh.hasLink(node, each))
        .map((each) => PORT_NAMES[each] ?? each),
    ),
    distance: ({ mesh, node, to }) => Mesh.parse(mesh).distance(number(node), number(to)),
    number: (row) => port(row.port),
    opposite: (row) => PORT_NAMES[opposite(port(row.port))],
  },
});

export const ROUND_ROBIN = subject<Row>({
  name: "round-robin arbiter",
  means: "One pick.",
  inputs: ["pointer", "requesters"],
  put: asGiven,
  answers: { pick: (row) => roundRobin(bitSet(numbers(row.requesters)), number(row.pointer)) },
});
