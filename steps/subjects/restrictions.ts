import { Mesh } from "../../spec-model/rules/mesh.js";
import { dimensionOrder } from "../../spec-model/rules/paths.js";
import { L, opposite, PORT_NAMES, type PortName } from "../../spec-model/rules/ports.js";
import {
  buffersByNextHop,
  restrictionsFor,
  type Restrictions,
} from "../../spec-model/rules/restrictions.js";
import { restrictionsFromTurnModel, turnAllowed } from "../../spec-model/rules/turn-model.js";
import { letters, number, port, type Row } from "../support/parse.js";
import { subject } from "../support/subject.js";

function cellsOf(table: Restrictions): string {
  const lines = Object.entries(table).map(
    ([buffer, hops]) => `${buffer}:${hops.toSorted().join()}`,
  );
  return lines.sort().join(" ");
}

export const RESTRICTIONS = subject({
  name: "restrictions",
  means:
    "The table of a mesh. `E` to `L` say whether the `buffer` may hold that next hop. `turns` are the next hops open to a packet that is `moving` so.",
  inputs: ["mesh", "buffer", "next hop", "moving", "src", "dst"],
  put: (given) =>
    given.map((row) => {
      const mesh = Mesh.parse(row.mesh);
      return { row, mesh, table: restrictionsFor(mesh) };
    }),
  answers: {
    ...Object.fromEntries(
      PORT_NAMES.map((hop) => [
        hop,
        ({ row, table }: { row: Row; table: Restrictions }) =>
          table[row.buffer as PortName]?.includes(hop),
      ]),
    ),
    "shared buffers": ({ table }) => PORT_NAMES.filter((buffer) => buffer in table),
    buffers: ({ row, table }) => letters(buffersByNextHop(table)[port(row["next hop"])]),
    turns: ({ row }) => PORT_NAMES.filter((_, hop) => turnAllowed(port(row.moving), hop)),
  },
  claims: {
    "the turn model yields the same table": ({ mesh, table }) =>
      cellsOf(restrictionsFromTurnModel(mesh.is3d ? 3 : 2)) === cellsOf(table),
    "after its first hop the packet may use the buffer of the port that it came by"({
      row,
      mesh,
      table,
    }) {
      const [src, dst] = [row.src, row.dst].map(number);
      const output = dimensionOrder(mesh, src, dst);
      if (output === L) return true;
      const nextHop = dimensionOrder(mesh, mesh.neighbour(src, output), dst);
      return ((buffersByNextHop(table)[nextHop] >> opposite(output)) & 1) === 1;
    },
  },
});
