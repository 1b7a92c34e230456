import type { Judgement, Violation } from "../verdict.js";
import { keepsOrder } from "../declarations.js";
import { InputError } from "../../input-error.js";
import type { NetworkConfig } from "../../network/config.js";
import { checkPacket, longestOf, type Packet } from "../../network/packet.js";
import { Mesh } from "../../rules/mesh.js";
import { simulate } from "../../analysis/simulate.js";
import { coverage } from "./coverage.js";
import { Findings } from "./findings.js";
import { FlowOrder } from "./flow-order.js";
import type { CheckOptions } from "./log-checker.js";
import { acceptedDesign } from "./scene.js";

/** A packet, and the cycle in which its tail arrived; null if it never did. */
export interface Delivery extends Packet {
  readonly arrival: number | null;
}

/** Judges a delivery table. Its rows may be in any order; a row that repeats is a duplicate. */
export function checkDeliveries(
  parameters: NetworkConfig,
  rows: readonly Delivery[],
  level: "rules" | "exact",
  { design: declared = {}, undrained = false }: Pick<CheckOptions, "design" | "undrained"> = {},
): Judgement {
  if (rows.length === 0) throw new InputError("the log has no packet to judge");
  const findings = new Findings();
  // A table does not give a packet's class.
  const design = { ...acceptedDesign(parameters, declared), classes: 1 };
  const packets = judgeRows(Mesh.parse(parameters.mesh), rows, findings, undrained);
  if (keepsOrder(parameters, design)) judgeOrder(packets, findings);
  const difference =
    level === "exact" ? firstDifference(parameters, packets, undrained) : undefined;
  if (difference) findings.add(difference);
  const run = { declared, design, undrained, chances: new Set<string>(), hollow: [] };
  const { checked, notShown } = coverage(parameters, ["arrival"], longestOf(packets), run);
  return findings.judgement({
    checked: level === "exact" ? [...checked, "NET-12"] : checked,
    notShown,
  });
}

function placeOf({ packet, dst, arrival }: Delivery): Partial<Violation> {
  return { packet, node: dst, ...(arrival !== null && { cycle: arrival }) };
}

/** Returns one row for each packet. */
function judgeRows(
  mesh: Mesh,
  rows: readonly Delivery[],
  findings: Findings,
  undrained: boolean,
): Delivery[] {
  const packets = new Map<number, Delivery>();
  for (const row of rows) {
    checkPacket(mesh, row);
    const report = (rule: string, what: string, more: Partial<Violation> = {}): void =>
      void findings.add({
        rule,
        message: `packet ${row.packet} ${what}`,
        ...more,
        ...placeOf(row),
      });
    if (packets.has(row.packet)) {
      report("NET-2", "is delivered twice");
      continue;
    }
    packets.set(row.packet, row);
    if (row.arrival === null) {
      if (!undrained) report("NET-1", `from node ${row.src} to node ${row.dst} never arrives`);
    } else if (row.arrival < row.cycle) {
      const [expected, actual] = [`cycle ${row.cycle} or later`, `cycle ${row.arrival}`];
      report("NET-5", "arrives before it was created", { expected, actual });
    }
  }
  return [...packets.values()];
}

/** Packets that arrive in one cycle get the benefit of the doubt. */
function judgeOrder(packets: readonly Delivery[], findings: Findings): void {
  const order = new FlowOrder();
  const arrivals = packets
    .flatMap((row, turn) => (row.arrival === null ? [] : [{ row, turn, arrival: row.arrival }]))
    .sort((a, b) => a.arrival - b.arrival || a.row.seq - b.row.seq);
  for (const { row, turn } of arrivals) {
    const breach = order.arrive(row, turn);
    if (breach) findings.add({ ...breach, ...placeOf(row) });
  }
}

function firstDifference(
  config: NetworkConfig,
  packets: Delivery[],
  undrained: boolean,
): Violation | undefined {
  let first: Violation | undefined;
  const lastArrival = packets.reduce((last, { arrival }) => Math.max(last, arrival ?? 0), 0);
  const onDelivery = (packet: Packet, golden: number): void => {
    const { arrival } = packet as Delivery;
    const cycle = Math.min(golden, arrival ?? Infinity);
    if (arrival === golden || cycle >= (first?.cycle ?? Infinity)) return;
    if (undrained && cycle > lastArrival) return;
    first = {
      rule: "NET-12",
      message: `packet ${packet.packet} is the first to arrive in another cycle than the reference's`,
      expected: `cycle ${golden}`,
      actual: arrival === null ? "it never arrives" : `cycle ${arrival}`,
      cycle,
      node: packet.dst,
      packet: packet.packet,
    };
  };
  simulate({ ...config, packets, trackFlows: false, onDelivery });
  return first;
}
