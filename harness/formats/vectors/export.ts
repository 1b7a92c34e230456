import { join } from "node:path";
import { breathe } from "../../io/output/clean-up.js";
import { csvLine } from "../../io/output/escape.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { OWN } from "../../io/output/own-files.js";
import { refuseForeign, type Target } from "../../io/output/replacing.js";
import { fileName, FORMS, type FormName } from "../protocol/files.js";
import { protocolOf } from "../protocol/form.js";
import { benchParameters } from "../protocol/parameters.js";
import type { VectorEntry } from "./formats.js";
import { goldenResponse, hasGolden, type Corpus } from "./store.js";
import { goldenVcd, goldenVcdName } from "./vcd.js";

export const INDEX_FILE = "index.csv";

export interface ExportOptions {
  /** Default: hex. */
  readonly files?: FormName;
  /** Also write the reference model's responses. */
  readonly golden?: boolean;
  /** Also write each mesh's golden trace as a waveform. */
  readonly vcd?: boolean;
}

/**
 * Writes the stimulus of each entry, and an index of their parameters and file names, for a
 * simulator elsewhere. Returns the names of the files.
 */
export async function exportVectors(
  corpus: Corpus,
  entries: readonly VectorEntry[],
  folder: string,
  { files = "hex", golden = false, vcd = false }: ExportOptions = {},
): Promise<string[]> {
  const form = FORMS[files];
  const targets = entries.flatMap(({ id, subject }): Target[] => [
    [fileName(id, "stimulus", form), OWN.stimulus],
    ...(golden ? [[fileName(id, "golden", form), OWN.response] as const] : []),
    ...(vcd && subject === "mesh" ? [[goldenVcdName(id), OWN.goldenWaveform] as const] : []),
  ]);
  targets.push([INDEX_FILE, OWN.stimulusIndex]);
  refuseForeign(targets.map(([name, own]) => [join(folder, name), own]));
  const written: string[] = [];
  const write = (name: string, text: string): void => {
    writeAtomic(join(folder, name), text);
    written.push(name);
  };
  const index: Record<string, string | number>[] = [];
  for (const entry of entries) {
    const { id } = entry;
    const vector = await corpus.load(id);
    const stimulus = fileName(id, "stimulus", form);
    write(stimulus, form.writeStimulus(vector.stimulus));
    if (golden && hasGolden(vector)) {
      write(
        fileName(id, "golden", form),
        form.writeResponse(goldenResponse(vector), entry.count, protocolOf(vector.stimulus)),
      );
    }
    if (vcd && entry.subject === "mesh" && hasGolden(vector))
      write(goldenVcdName(id), goldenVcd(vector));
    const response = fileName(id, "response", form);
    index.push({ id, stimulus, response, ...benchParameters(entry) });
    await breathe();
  }
  const rows = [Object.keys(index[0] ?? {}), ...index.map((row) => Object.values(row))];
  write(INDEX_FILE, rows.map(csvLine).join(""));
  return written;
}
