/*
 * Hunts in the catalogue and in the shipped implementations, and writes reports/hunts.json and
 * reports/hunts.md after each row. Arguments: [section [id…]], the rows to measure anew; by default all.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { oneOf } from "../../spec-model/input-error.js";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { clear, compare, find } from "./measure.js";
import { ARBITERS, BROKEN, SHIPPED, SOUND, type Quarry } from "./quarry.js";
import { huntsMarkdown } from "./report.js";
import { HUNTS_FILE, rarest, shortfalls, type Hunts, type Section } from "./results.js";

const path = join(PACKAGE_ROOT, HUNTS_FILE);
const stored = (): Hunts => JSON.parse(readFileSync(path, "utf8")) as Hunts;

function rarestQuarries(): Quarry[] {
  const ids = rarest(stored().faults);
  return BROKEN.filter(({ id }) => ids.includes(id));
}

type Measure = (quarry: Quarry) => Promise<{ readonly id: string }>;

const SECTIONS: Record<Section, readonly [quarries: () => readonly Quarry[], Measure]> = {
  faults: [() => BROKEN, find],
  guidance: [rarestQuarries, compare],
  arbiters: [() => ARBITERS, compare],
  sound: [() => SOUND, clear],
  shipped: [() => SHIPPED, clear],
};

async function renew(section: Section, only: readonly string[]): Promise<void> {
  const [list, measure] = SECTIONS[section];
  const quarries = list();
  const ids = quarries.map(({ id }) => id);
  for (const id of only) oneOf("id", id, ids);
  for (const quarry of quarries.filter(({ id }) => only.length === 0 || only.includes(id))) {
    const row = await measure(quarry);
    console.error(JSON.stringify(row));
    const before = stored();
    const rows = ids.flatMap((id) => [row, ...before[section]].find((old) => old.id === id) ?? []);
    const hunts = { ...before, [section]: rows };
    writeAtomic(path, `${JSON.stringify(hunts).replaceAll('{"id"', '\n{"id"')}\n`);
    writeAtomic("reports/hunts.md", huntsMarkdown(hunts), PACKAGE_ROOT);
  }
}

const [asked, ...only] = process.argv.slice(2) as [string?, ...string[]];
const every = Object.keys(SECTIONS) as Section[];
for (const section of asked ? [oneOf("section", asked, every)] : every) await renew(section, only);
for (const line of shortfalls(stored())) {
  console.error(line);
  process.exitCode = 1;
}
