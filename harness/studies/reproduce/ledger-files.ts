import { readFileSync } from "node:fs";
import { join } from "node:path";
import { OWN } from "../../io/output/own-files.js";
import type { FileKinds } from "../sweep/write-files.js";

/** The first release left these behind, so they may be there though no ledger names them. */
const FIRST_PLOTS = [
  ...["5", "6", "7", "8-9"].map((figure) => `dancerfly-fig-${figure}`),
  ...["dancerfly-mechanisms", "dancerfly-reductions", "flexible-order-ood", "flexible-order-peaks"],
  ..."8 9 10a 10b 11a 11b 11c 12 13ab 13c 15a 15b".split(" ").map((n) => `flexible-fig-${n}`),
].map((name) => `${name}.svg`);

export const LEDGER_TEXTS: FileKinds = { "ledger.json": OWN.ledger, "README.md": OWN.ledgerPage };

/** The ledger's files, with these plots and any that an earlier run may have left in `out`. */
export function ledgerFiles(out: string, plots: readonly string[] = []): FileKinds {
  const names = [...FIRST_PLOTS, ...earlierPlots(out), ...plots];
  return { ...LEDGER_TEXTS, ...Object.fromEntries(names.map((name) => [name, OWN.plot])) };
}

function earlierPlots(out: string): string[] {
  try {
    return readFileSync(join(out, "ledger.json"), "utf8").match(/(?<="file": ")[\w-]+\.svg/g) ?? [];
  } catch {
    return [];
  }
}
