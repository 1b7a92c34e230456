import {
  STIMULUS_KINDS,
  type Stimulus,
  type StimulusRecord,
} from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import { checkPacket } from "../../../spec-model/network/packet.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { isBlankOrComment, isTitle, placed, readLines } from "../../io/input/lines.js";
import { toSource, type Input } from "../../io/input/source.js";
import { withArticle } from "../../io/output/print.js";
import { checkConditions, checkFullPacket } from "./conditions.js";
import { formOf } from "./files.js";
import type { Line } from "./form.js";

/** Reads a stimulus in either form. A mesh's packets must fit the mesh. */
export async function readStimulus(input: Input): Promise<Stimulus> {
  const source = toSource(input);
  const file = source.name;
  const lines: Line[] = [];
  await readLines(source, (text, line) => {
    if (isBlankOrComment(text) || (lines.length === 0 && isTitle(text))) return;
    lines.push({ text, place: { file, line, column: 1 } });
  });
  if (lines.length === 0) throw new InputError("the stimulus has no header", { file });
  let taken = 0;
  const next = (): Line => {
    if (taken === lines.length) throw new InputError("the file stops here, with no end record");
    return lines[taken++];
  };
  try {
    const stimulus = readThrough(next);
    if (taken === lines.length) return stimulus;
    throw new InputError("there is more after the end record", next().place);
  } catch (error) {
    throw placed(error, lines[taken - 1].place);
  }
}

function readThrough(next: () => Line): Stimulus {
  const first = next();
  const { header, readLine } = formOf(first.text).startStimulus(first, next);
  const { subject, parameters, budget, count, conditions } = header;
  const kinds: readonly string[] = STIMULUS_KINDS[subject];
  const mesh = Mesh.parse(parameters.mesh);
  if (conditions) checkConditions(mesh, conditions);
  const records: StimulusRecord[] = [];
  const ids = new Set<number>();
  for (;;) {
    const record = readLine(next());
    if (!record) continue;
    if (record.kind === "end") {
      if (record.count === count && records.length === count) break;
      throw new InputError(
        `the header counts ${count} records and the end ${record.count}; there are ${records.length}`,
      );
    }
    if (!kinds.includes(record.kind)) {
      throw new InputError(
        `this is ${withArticle(record.kind)}, but ${subject} takes ${kinds.join(", ")}`,
      );
    }
    if (record.kind === "packet") {
      if (ids.has(record.packet)) throw new InputError(`two packets have the id ${record.packet}`);
      ids.add(record.packet);
      checkPacket(mesh, record);
      if (conditions) checkFullPacket(conditions, record);
    }
    records.push(record as StimulusRecord);
  }
  return { subject, parameters, budget, records, ...(conditions && { conditions }) };
}
