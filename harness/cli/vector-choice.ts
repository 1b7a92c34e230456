import { resolve } from "node:path";
import type { Command } from "commander";
import type { Declarations } from "../../spec-model/conformance/declarations.js";
import { LEVELS } from "../../spec-model/conformance/verdict.js";
import { InputError } from "../../spec-model/input-error.js";
import { placed } from "../io/input/lines.js";
import { readDescription } from "../formats/description/description.js";
import type { FormName } from "../formats/protocol/files.js";
import { filterVectors } from "../formats/vectors/filter.js";
import type { VectorEntry } from "../formats/vectors/formats.js";
import { openCorpus, type Corpus } from "../formats/vectors/store.js";
import { levelsFor } from "../validation/suite/claims.js";
import { anyRouter } from "../validation/suite/any-router.js";
import { openSuite } from "../validation/suite/suite.js";
import { DESIGN_OPTION } from "./design-option.js";
import { filterOf, type FilterFlags } from "./filter-options.js";
import { wholeOption } from "./command-parts.js";

export interface ChoiceFlags extends FilterFlags {
  readonly for?: string;
  readonly design?: Declarations;
  readonly protocol?: 1 | 2;
  readonly quick?: boolean;
}

export interface Choice {
  readonly corpus: Corpus;
  readonly entries: readonly VectorEntry[];
  /** The description's, if there is one. */
  readonly form?: FormName;
}

/** Adds the options that say whom the vectors are for. */
export function addFittingOptions(command: Command): Command {
  return command
    .option("--for <implementation>", "those that the implementation in this folder is given")
    .option(...DESIGN_OPTION)
    .option(
      "--protocol <n>",
      "those that any router is given under protocol 1 or 2, the long ones too",
      wholeOption("--protocol", 1, 2),
    );
}

/** The stored vectors as they are; or, if the flags say for whom, that design's suite. */
export async function chooseVectors(flags: ChoiceFlags, cwd: string): Promise<Choice> {
  const own =
    flags.vectors === undefined ? undefined : await openCorpus(resolve(cwd, flags.vectors));
  const isDescribed = flags.design !== undefined || flags.protocol !== undefined;
  if (flags.for === undefined && !isDescribed) {
    const corpus = own ?? (await openCorpus());
    return { corpus, entries: filterVectors(corpus.entries, filterOf(flags)) };
  }
  if (flags.for !== undefined && isDescribed) {
    throw new InputError("--for takes the design and the protocol from the description");
  }
  const described = flags.for === undefined ? undefined : await readDescription(flags.for, cwd);
  const claims = described?.description ?? {
    ...anyRouter("", flags.design, flags.protocol, flags.router),
    levels: LEVELS,
  };
  const suite = await openSuite(claims, own).catch((error: unknown) => {
    throw described ? placed(error, { file: described.file }) : error;
  });
  const entries = filterVectors(suite.entries, filterOf(flags)).filter(
    (entry) => levelsFor(claims, entry, flags.level).length > 0 && !(flags.quick && entry.long),
  );
  return { corpus: suite, entries, form: described?.description.files };
}
