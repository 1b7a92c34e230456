/*
 * Hunts in every entry of the catalogue, and writes reports/hunts.json and reports/hunts.md.
 * Arguments name the sections to measure anew, of `faults`, `sound` and `guidance`; by default all.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { oneOf } from "../../spec-model/input-error.js";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { clear, compare, find } from "./measure.js";
import { BROKEN, LEGAL, REFERENCES } from "./quarry.js";
import { HUNTS_FILE, huntsMarkdown, rarest, shortfalls, type Hunts } from "./report.js";

const SECTIONS = ["faults", "sound", "guidance"] as const;
const REFERENCE_RUNS = 1200;
const LEGAL_RUNS = 200;

async function each<Item, Row>(
  items: readonly Item[],
  measure: (item: Item) => Promise<Row>,
): Promise<Row[]> {
  const rows = [];
  for (const item of items) {
    rows.push(await measure(item));
    console.error(JSON.stringify(rows.at(-1)));
  }
  return rows;
}

const path = join(PACKAGE_ROOT, HUNTS_FILE);
const stored = (): Hunts =>
  existsSync(path)
    ? (JSON.parse(readFileSync(path, "utf8")) as Hunts)
    : { format: "nocspec-hunts", version: 1, faults: [], sound: [], guidance: [] };

const MEASURES = {
  faults: () => each(BROKEN, find),
  sound: async () => [
    ...(await each(REFERENCES, (quarry) => clear(quarry, REFERENCE_RUNS))),
    ...(await each(LEGAL, (quarry) => clear(quarry, LEGAL_RUNS))),
  ],
  guidance: () => {
    const ids = rarest(stored().faults);
    return each(
      BROKEN.filter(({ name }) => ids.includes(name)),
      compare,
    );
  },
};

const asked = process.argv.slice(2).map((name) => oneOf("section", name, SECTIONS));
for (const section of asked.length > 0 ? asked : SECTIONS) {
  const rows = await MEASURES[section]();
  const hunts = { ...stored(), [section]: rows };
  writeAtomic(path, `${JSON.stringify(hunts).replaceAll('{"id"', '\n{"id"')}\n`);
  writeAtomic("reports/hunts.md", huntsMarkdown(hunts), PACKAGE_ROOT);
}
for (const line of shortfalls(stored())) {
  console.error(line);
  process.exitCode = 1;
}
