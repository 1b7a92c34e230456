import { isFlexibleDesign, type Design } from "../../../spec-model/analysis/deadlock/design.js";
import type {
  Deadlocked,
  DeadlockVerdict,
  Proved,
  Undecided,
} from "../../../spec-model/analysis/deadlock/prove.js";
import { describeBuffer, describeDeadlock } from "../../../spec-model/analysis/stuck.js";
import type { BufferName } from "../../../spec-model/network/network.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { counted, grouped } from "../../io/output/print.js";
import { networkInWords } from "../../formats/protocol/wording.js";
import { ringText } from "./ring-text.js";

/** `mffbr 8x8x8, depth 4, packets of 1 flit`, and whichever safety rule is switched off. */
export function designInWords(design: Design): string {
  const { packetFlits, admission } = design;
  return [
    networkInWords(design),
    `packets of ${packetFlits > 1 ? "up to " : ""}${counted(packetFlits, "flit")}`,
    ...(admission === "one-slot" ? ["one-slot admission"] : []),
    ...(isFlexibleDesign(design) || design.escapeVc ? [] : ["no escape VC"]),
  ].join(", ");
}

/** The ring of buffers that a verdict shows, confirmed or not; empty if it shows none. */
export function ringOf(verdict: DeadlockVerdict): readonly BufferName[] {
  if (verdict.deadlockFree === null) return verdict.suspectRing;
  return verdict.deadlockFree ? [] : verdict.deadlock.ring.map(({ buffer }) => buffer);
}

export function verdictText(verdict: DeadlockVerdict): string[] {
  const { design } = verdict;
  const rows = isFlexibleDesign(design) ? Object.entries(design.restrictions) : [];
  const table = rows.map(([buffer, hops]) => `${buffer}: ${hops.join("") || "none"}`).join("  ");
  const heading = [designInWords(design), ...(table ? [`Next hops by buffer  ${table}`] : []), ""];
  if (verdict.deadlockFree === null) return [...heading, ...undecided(verdict)];
  return [...heading, ...(verdict.deadlockFree ? proved(verdict) : deadlocked(verdict))];
}

function proved({ order, anyLength }: Proved): string[] {
  return [
    `Deadlock-free. Proof: an order of the ${counted(order.length, "link")} in which each needs only earlier ones`,
    "to come free. The checker accepts it.",
    anyLength
      ? "It holds for packets of any length."
      : "Some longer packets have no proof; try a larger --packet-flits.",
  ];
}

function deadlocked(verdict: Deadlocked): string[] {
  const { packets, deadlock } = verdict;
  const deadEnds = deadlock.waits.filter(({ waitsFor }) => waitsFor.length === 0);
  return [
    `Deadlocks. The simulator confirms it: offered ${counted(packets.length, "packet")}, it is stuck from cycle ${grouped(deadlock.cycle)}.`,
    "",
    ...picture(verdict),
    ...describeDeadlock({ ...deadlock, waits: deadEnds }),
  ];
}

function undecided(verdict: Undecided): string[] {
  const ring = verdict.suspectRing;
  const waits = ring.map(
    (buffer, step) =>
      `${describeBuffer(buffer)} may wait for ${describeBuffer(ring[(step + 1) % ring.length])}`,
  );
  return [
    "Undecided. No proof was found, and no traffic that was tried deadlocked the simulator.",
    "Try more --effort, another --seed, or a smaller --depth.",
    ...(ring.length > 0 ? ["", "This ring, not confirmed, is in the way of a proof:", ""] : []),
    ...picture(verdict),
    ...waits,
  ];
}

function picture(verdict: DeadlockVerdict): string[] {
  const ring = ringOf(verdict);
  return ring.length > 0 ? ringText(Mesh.parse(verdict.design.mesh), ring) : [];
}
