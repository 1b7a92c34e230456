import { answer } from "../judging/answer.js";
import { BENCHES } from "../blocks/index.js";
import type { Block, StimulusRecord } from "../records.js";
import type { Vector } from "../verdict.js";
import { fewer } from "./fewer.js";

type Records = readonly StimulusRecord[];

/** The vector with fewer records, each time made a stimulus that the protocol allows. */
export function* smallerBlocks(vector: Vector): Generator<Vector> {
  const { subject, parameters, records } = vector.stimulus;
  const { asks } = BENCHES[subject as Block];
  for (const left of fewer(records)) {
    const mended = subject === "reorder" ? wholePackets(left, parameters.depth) : left;
    const kept = mended.slice(0, mended.findLastIndex(({ kind }) => kind === asks) + 1);
    if (kept.length === 0 || kept.length >= records.length) continue;
    if (subject === "ood" && kept[0].kind !== "flow") continue;
    const stimulus = { ...vector.stimulus, records: kept };
    yield { ...vector, stimulus, golden: answer(stimulus).records };
  }
}

/** No packet lacks a flit before one that is pushed, and the buffer is neither overfull nor overdrawn. */
function wholePackets(records: Records, depth: number): Records {
  const pushes = records.filter((record) => record.kind === "push");
  const isWhole = (packet: number): boolean => {
    const own = pushes.filter((push) => push.packet === packet);
    const isLast = pushes.at(-1)?.packet === packet;
    return own.every(({ flit }, at) => flit === at) && (isLast || own.length === own[0].flits);
  };
  let held = 0;
  return records.flatMap((record): Records => {
    if (record.kind !== "push") return held > 0 ? (held--, [record]) : [];
    if (!isWhole(record.packet)) return [];
    return held === depth ? [{ kind: "pop" }, record] : (held++, [record]);
  });
}

/** The packets, heads, bids or arrivals that a block is given. */
export function packetsIn(records: Records): number {
  const isOne = (record: StimulusRecord): boolean =>
    record.kind === "push"
      ? record.flit === 0
      : ["packet", "arrive", "want", "route", "select", "sort"].includes(record.kind);
  return records.filter(isOne).length;
}
