import type { Link } from "../../../spec-model/analysis/deadlock/links.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import { L, PORT_NAMES } from "../../../spec-model/rules/ports.js";
import { notAPort, portCalled } from "../../io/input/ports.js";
import type { Input } from "../../io/input/source.js";
import { readTable } from "../../io/input/table.js";
import { nodeOf } from "../../formats/logs/packet-rows.js";
import { csvLine } from "../../io/output/escape.js";

/** A table `node,port`, with a row for each link in order. */
export function proofCsv(order: readonly Link[]): string {
  const rows = order.map(({ node, port }) => csvLine([node, PORT_NAMES[port]]));
  return csvLine(["node", "port"]) + rows.join("");
}

export async function readProof(input: Input, mesh: Mesh): Promise<Link[]> {
  const order: Link[] = [];
  await readTable(input, { required: ["node", "port"], takesCoordinates: true }, (row) => {
    const node = nodeOf(row, "node", mesh);
    const name = portCalled(row.cell("port")) ?? row.fail("port", notAPort(row.cell("port")));
    if (order.push({ node, port: PORT_NAMES.indexOf(name) }) > L * mesh.nodes) {
      throw new InputError(`the table has more rows than mesh ${mesh} has links`);
    }
  });
  return order;
}
