import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Every id that a rule has ever had, one a line. It only grows, so a dropped rule shows. */
export const RULE_IDS_FILE = "features/rule-ids.txt";

export function readIssuedIds(root: string): string[] {
  return readFileSync(join(root, RULE_IDS_FILE), "utf8").split(/\s+/).filter(Boolean);
}

/** Installed, built or left by a run. */
const NOT_SOURCE =
  /(^|\/)(\.(?!ci$)[^/]*|node_modules|dist|__pycache__|nocspec-report)$|^reports\/(cucumber|coverage|site|run)$/;

/** A test may name a rule that does not exist, to see it refused. */
const NOT_SEARCHED = /\.(test\.ts|png|gz|tgz)$/;

function sourceFiles(root: string, folder: string = ""): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (NOT_SOURCE.test(path)) return [];
    if (entry.isDirectory()) return sourceFiles(root, `${path}/`);
    return entry.isFile() && !NOT_SEARCHED.test(path) ? [path] : [];
  });
}

/** Each place under `root` that cites an id of one of the series of `ids`, but none of `ids`. */
export function danglingIds(root: string, ids: readonly string[]): string[] {
  const series = new Set(ids.map((id) => id.split("-")[0]));
  const citation = new RegExp(`\\b(?:${[...series].join("|")})-\\d+\\b`, "g");
  const known = new Set(ids);
  return sourceFiles(root).flatMap((file) => {
    const text = readFileSync(join(root, file), "latin1");
    return [...text.matchAll(citation)]
      .filter(([id]) => !known.has(id))
      .map((match) => `${file}:${text.slice(0, match.index).split("\n").length}: ${match[0]}`);
  });
}
