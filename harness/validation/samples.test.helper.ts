import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { answer } from "../../spec-model/conformance/judging/answer.js";
import type { Response, ResponseRecord, Stimulus } from "../../spec-model/conformance/records.js";
import type { Vector } from "../../spec-model/conformance/verdict.js";
import { resolveNetwork } from "../../spec-model/network/config.js";
import { scratchFolder } from "../cli/run.test.helper.js";
import { writeCorpus } from "../formats/vectors/write-corpus.js";

/** A sorter's vector. Its occupancies, E to D, are 5 0 3 1 4 2. */
export function sorterVector(name: string, depth = 8): Vector {
  return {
    id: `sorter/${name}`,
    levels: ["unit"],
    rules: ["SORT-1", "SORT-2"],
    catches: "a sorter that does not sort",
    stimulus: {
      subject: "sorter",
      parameters: resolveNetwork({ router: "mffbr", mesh: "3x3x3", depth }),
      budget: 0,
      records: [{ kind: "sort", E: 5, W: 0, N: 3, S: 1, U: 4, D: 2 }],
    },
    golden: [1, 3, 5, 2, 4, 0].map((buffer, occupancy) => ({ kind: "sorted", buffer, occupancy })),
  };
}

export const SORTER = sorterVector("one");

/** The answer to it, as the manual prints it. */
export const SORTED_HEX = `4e4f4352 00000001 00000006 00000001 00000000 00000000 00000000 00000000
00000068 00000001 00000000 00000000 00000000 00000000 00000000 00000000
00000068 00000003 00000001 00000000 00000000 00000000 00000000 00000000
00000068 00000005 00000002 00000000 00000000 00000000 00000000 00000000
00000068 00000002 00000003 00000000 00000000 00000000 00000000 00000000
00000068 00000004 00000004 00000000 00000000 00000000 00000000 00000000
00000068 00000000 00000005 00000000 00000000 00000000 00000000 00000000
ffffffff 00000006 00000000 00000000 00000000 00000000 00000000 00000000
`;

const meshStimulus: Stimulus = {
  subject: "mesh",
  parameters: resolveNetwork({ router: "cbr", mesh: "2x2", depth: 2 }),
  budget: 100,
  records: [
    { kind: "packet", packet: 0, cycle: 0, src: 0, dst: 3, flits: 2, flow: 0, seq: 0 },
    { kind: "packet", packet: 1, cycle: 1, src: 2, dst: 0, flits: 1, flow: 1, seq: 0 },
  ],
};

export const MESH: Vector = {
  id: "mesh/cbr/two-packets",
  levels: ["rules", "exact"],
  rules: ["NET-1", "NET-3"],
  catches: "a lost packet",
  stimulus: meshStimulus,
  golden: answer(meshStimulus).records,
};

/** The reference model, with each record of its answer changed, or dropped if `change` gives none. */
export function altered(
  change: (record: ResponseRecord) => object | undefined,
): (stimulus: Stimulus) => Response {
  return (stimulus) => {
    const response = answer(stimulus);
    return { ...response, records: response.records.flatMap((r) => change(r) ?? []) } as Response;
  };
}

/** Packet 1 arrives with a payload of 7. */
export const corrupting = altered((r) =>
  r.kind === "deliver" && r.packet === 1 ? { ...r, data: 7 } : r,
);

/** An implementation whose run is a shell script, given the stimulus and the response. */
export function miniature(script: string, description: object = {}): string {
  const folder = scratchFolder({
    "run.sh": script,
    "good.hex": SORTED_HEX,
    "empty.hex": "4e4f4352 1 6 0 0 0 0 0\nffffffff 0 0 0 0 0 0 0\n",
  });
  const whole = {
    format: "nocspec-implementation",
    version: 1,
    name: "miniature",
    files: "hex",
    implements: [{ subjects: ["sorter"] }],
    run: ["sh", "run.sh", "{stimulus}", "{response}"],
    ...description,
  };
  writeFileSync(join(folder, "nocspec.json"), JSON.stringify(whole, null, 2));
  return folder;
}

/** A script that answers the sorter's vector and the smoke check. */
export const GOOD = 'if grep -q ^00000060 "$1"; then cp good.hex "$2"; else cp empty.hex "$2"; fi';

export async function vectorFolder(vectors: readonly Vector[]): Promise<string> {
  const folder = scratchFolder();
  await writeCorpus(vectors, folder);
  return folder;
}
