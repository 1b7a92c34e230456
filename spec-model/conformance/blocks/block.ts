import type { Breach } from "../checker/findings.js";
import type { NetworkConfig } from "../../network/config.js";
import type { Parts } from "../parts.js";
import type { Block, ResponseRecord, StimulusRecord } from "../records.js";

/** A breach, with the index of the stimulus record that was answered wrongly. */
export interface BlockBreach extends Breach {
  readonly record: number;
}

/** How one block is driven and judged. */
export interface BlockBench<Of extends Block, Config extends NetworkConfig> {
  /** The kind of stimulus record that is answered, and by how many records. */
  readonly asks: StimulusRecord<Of>["kind"];
  readonly answersEach: number;
  answer(
    config: Config,
    stimulus: readonly StimulusRecord<Of>[],
    parts: Parts,
  ): ResponseRecord<Of>[];
  /** Level `unit`. There are as many answers as the stimulus asks for. */
  judge(
    config: Config,
    stimulus: readonly StimulusRecord<Of>[],
    answers: readonly ResponseRecord<Of>[],
  ): Iterable<BlockBreach>;
  /** An answer in words. Two answers with the same words are the same answer. */
  describe(answer: ResponseRecord<Of>): string;
}
