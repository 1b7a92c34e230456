import { ShadowQueue } from "../checker/shadow-queue.js";
import { flitName } from "../checker/words.js";
import { hasOrderAwareBuffer, type VcConfig } from "../../network/config.js";
import { FlitQueues } from "../../network/flit-queues.js";
import { Flits } from "../../network/flits.js";
import type { RecordOf } from "../records.js";
import type { BlockBench } from "./block.js";

export const reorderBench: BlockBench<"reorder", VcConfig> = {
  asks: "pop",
  answersEach: 1,
  describe: flitName,

  answer(config, stimulus, parts) {
    const { insertion } = parts.vcRules(config);
    const flits = new Flits();
    const buffer = new FlitQueues(1, flits);
    const answers: RecordOf<"popped">[] = [];
    for (const record of stimulus) {
      if (record.kind === "push") {
        const flit = flits.make({ ...record, cycle: 0, src: 0, dst: 0 }, record.flit);
        buffer.push(0, flit);
        if (insertion && flits.isTail(flit)) buffer.reorder(0, insertion);
      } else {
        const flit = buffer.pop(0);
        answers.push({
          kind: "popped",
          packet: flits.packetOf(flit).packet,
          flit: flits.index[flit],
        });
      }
    }
    return answers;
  },

  /** After one wrong answer the buffer's contents are unknown, so only the first is reported. */
  *judge(config, stimulus, answers) {
    const queue = new ShadowQueue(hasOrderAwareBuffer(config));
    let next = 0;
    for (const [index, record] of stimulus.entries()) {
      if (record.kind === "push") {
        queue.store(record);
        continue;
      }
      const answer = answers[next++];
      const breach = queue.holds(answer.packet)
        ? queue.depart(answer.packet, answer.flit)
        : {
            rule: hasOrderAwareBuffer(config) ? "REORDER-2" : "REORDER-1",
            message: "the buffer gives a flit that it does not hold",
            expected: `a flit of packet ${queue.packets()[0].packet}`,
            actual: flitName(answer),
          };
      if (breach) return yield { ...breach, record: index };
    }
  },
};
