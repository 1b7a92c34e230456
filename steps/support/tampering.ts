import assert from "node:assert/strict";
import { fieldsOf } from "../../spec-model/conformance/records.js";
import { EVENT_KINDS, type TraceEvent } from "../../spec-model/network/events.js";
import { Random } from "../../spec-model/traffic/random.js";
import { breaksARule } from "./check.js";
import { mayAlter, mayDrop, mayMove, type Line, type Sound } from "./legal-edits.js";
import type { Run } from "./run.js";

/** What takes the place of a line, and whether a router could have written the result. */
interface Edit {
  readonly lines: readonly Line[];
  readonly mayBeLegal: boolean;
}

const EDITS: Record<string, (sound: Sound, line: Line, random: Random) => Edit> = {
  dropped: (_, line) => ({ lines: [], mayBeLegal: mayDrop(line) }),
  doubled: (_, line) => ({ lines: [line, line], mayBeLegal: false }),
  moved(sound, line, random) {
    const cycles = [-5, -1, 1, 1, 2, 3, 20].map((by) => line.cycle + by).filter((to) => to >= 0);
    const cycle = cycles[random.below(cycles.length)];
    return { lines: [{ ...line, cycle }], mayBeLegal: mayMove(sound, line, cycle) };
  },
  altered(sound, line, random) {
    const fields = fieldsOf(line.kind).filter((field) => field !== "cycle");
    const field = fields[random.below(fields.length)] as "node";
    const value = (line[field] ^ (1 + random.below(random.below(2) ? 3 : 7))) >>> 0;
    const altered = { ...line, [field]: value };
    return { lines: [altered], mayBeLegal: mayAlter(sound, line, altered) };
  },
};

/** A kind first, so that rare ones are edited as often as common ones. */
function anyLine({ log }: Sound, random: Random): Line {
  const kinds = [...new Set(log.map(({ kind }) => kind))];
  const kind = kinds[random.below(kinds.length)];
  const lines = log.filter((line) => line.kind === kind);
  return lines[random.below(lines.length)];
}

function edited(log: readonly Line[], line: Line, { lines }: Edit): Line[] {
  if (lines.every(({ cycle }) => cycle === line.cycle))
    return log.toSpliced(log.indexOf(line), 1, ...lines);
  return [...log.filter((other) => other !== line), ...lines].sort((a, b) => a.cycle - b.cycle);
}

/** NET-19: draws edits of one sort, and judges the first `count` that no router could have made. */
export function expectEditsFail(
  { packets, events, parameters }: Run,
  count: number,
  how: string,
): true {
  const sound = { config: parameters, packets, log: events };
  const random = new Random(events.length);
  for (let judged = 0, drawn = 0; judged < count; drawn++) {
    assert.ok(drawn < 20 * count, "the exceptions leave too few edits to judge");
    const line = anyLine(sound, random);
    const edit = EDITS[how](sound, line, random);
    if (edit.mayBeLegal) continue;
    const log = edited(events, line, edit) as TraceEvent[];
    const fails = breaksARule({ parameters, events: EVENT_KINDS, level: "rules" }, packets, log);
    assert.ok(fails, `${JSON.stringify(line)} may become ${JSON.stringify(edit.lines)}`);
    judged++;
  }
  return true;
}
