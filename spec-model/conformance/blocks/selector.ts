import { Choices } from "../checker/choices.js";
import { portName } from "../checker/words.js";
import type { FlexibleConfig } from "../../network/config.js";
import type { BufferSelector } from "../../rules/buffer-selector.js";
import { NONE } from "../../rules/ports.js";
import type { RecordOf } from "../records.js";
import type { BlockBench } from "./block.js";

function setBuffer(slots: BufferSelector, { buffer, occupancy, closed }: RecordOf<"buffer">): void {
  slots.occupancy[buffer] = occupancy;
  slots.closed[0] = (slots.closed[0] & ~(1 << buffer)) | (closed << buffer);
}

export const selectorBench: BlockBench<"selector", FlexibleConfig> = {
  asks: "select",
  answersEach: 1,
  describe: ({ buffer }) => (buffer === NONE ? "a refusal" : `buffer ${portName(buffer)}`),

  answer(config, stimulus, parts) {
    const rules = parts.flexibleRules(config);
    const selector = rules.selector(1, config.depth, rules);
    const answers: RecordOf<"choice">[] = [];
    for (const record of stimulus) {
      if (record.kind === "buffer") {
        setBuffer(selector, record);
        continue;
      }
      const buffer = selector.select(0, record.port, record.nextHop, record.flits);
      if (buffer !== NONE) selector.admit(0, buffer, record.flits === 1);
      answers.push({ kind: "choice", buffer });
    }
    return answers;
  },

  /** The slots follow the implementation's own choices, so a legal tie costs it nothing later. */
  *judge(config, stimulus, answers) {
    const choices = new Choices(config, 1);
    let next = 0;
    for (const [index, record] of stimulus.entries()) {
      if (record.kind === "buffer") {
        setBuffer(choices.slots, record);
        continue;
      }
      const { buffer } = answers[next++];
      const breach =
        buffer === NONE
          ? choices.judgeRefusal(0, record)
          : (choices.judgePlace(0, record, buffer) ?? choices.judgePolicy(0, record, buffer));
      if (breach) yield { ...breach, record: index };
      if (buffer < NONE) choices.slots.admit(0, buffer, record.flits === 1);
    }
  },
};
