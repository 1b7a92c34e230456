import type { RecordOf } from "../../spec-model/conformance/records.js";
import { resolveNetwork, type VcConfig } from "../../spec-model/network/config.js";
import { members } from "../../spec-model/rules/bits.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { dimensionOrder } from "../../spec-model/rules/paths.js";
import { L, PORT_NAMES } from "../../spec-model/rules/ports.js";
import { ask } from "../support/bench.js";
import { list, number, range, yesOrNo, type Row } from "../support/parse.js";
import { subject } from "../support/subject.js";

const FACTS = ["credits", "owned", "last dst"];

/** The VCs of which the row says something. */
function readVcs(row: Row, { vcs, depth }: VcConfig): RecordOf<"vc">[] {
  return PORT_NAMES.flatMap((name, port) => {
    const [credits, owned, lastDst] = FACTS.map((fact) =>
      fact in row
        ? list(row[fact]).slice(port * vcs, (port + 1) * vcs)
        : list(row[`${name} ${fact}`]),
    );
    return range(Math.max(credits.length, owned.length, lastDst.length)).map((vc) => {
      const isGranted = (lastDst[vc] ?? "-") !== "-";
      return {
        kind: "vc" as const,
        port,
        vc,
        credits: vc in credits ? number(credits[vc]) : depth,
        owned: Number(yesOrNo(owned[vc] ?? "no")),
        granted: Number(isGranted),
        lastDst: isGranted ? number(lastDst[vc]) : 0,
      };
    });
  });
}

export const ROUTING = subject({
  name: "routing",
  means:
    "A head at a `node` of the scenario's network. `E credits` lists a fact of each output VC of port E, and `credits` of all ports in turn. A `last dst` of `-` is none.",
  inputs: [
    "node",
    "dst",
    "flits",
    ...FACTS,
    ...PORT_NAMES.flatMap((name) => FACTS.map((fact) => `${name} ${fact}`)),
  ],
  put(given, world) {
    const config = resolveNetwork(world.network) as VcConfig;
    const mesh = Mesh.parse(config.mesh);
    return given.map((row) => {
      const [node, dst, flits] = [row.node, row.dst, row.flits ?? "1"].map(number);
      const head = { kind: "route" as const, node, dst, flits };
      const [{ port, vcs }] = ask("routing", config, [...readVcs(row, config), head]);
      return { mesh, node, dst, port, vcs: members(vcs) };
    });
  },
  answers: {
    port: ({ port, vcs }) => (vcs.length > 0 ? PORT_NAMES[port] : null),
    vcs: ({ vcs }) => vcs,
  },
  claims: {
    "it asks for some VC": ({ vcs }) => vcs.length > 0,
    "it asks for VC 0": ({ vcs }) => vcs.includes(0),
    "a request leads closer to the destination, or is for L there"({ mesh, node, dst, port, vcs }) {
      if (vcs.length === 0) return true;
      if (port === L || node === dst) return port === L && node === dst;
      const isCloser =
        mesh.distance(mesh.neighbour(node, port), dst) === mesh.distance(node, dst) - 1;
      return mesh.hasLink(node, port) && isCloser;
    },
    "a request for VC 0 is on the dimension-order port": ({ mesh, node, dst, port, vcs }) =>
      !vcs.includes(0) || port === dimensionOrder(mesh, node, dst),
  },
});
