import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";

/* Paths here are from the repository's root, with forward slashes. */

const NOT_PUBLISHED = /^\.|^__pycache__$|^node_modules$|\.test\./;

export function pathTo(path: string): string {
  return join(PACKAGE_ROOT, path);
}

export function textOf(path: string): string {
  return readFileSync(pathTo(path), "utf8");
}

export function kindOf(path: string): "file" | "folder" | undefined {
  const stats = path.startsWith("..")
    ? undefined
    : statSync(pathTo(path), { throwIfNoEntry: false });
  return stats && (stats.isDirectory() ? "folder" : "file");
}

/** The files under a folder, at any depth, but for tests and tools' leavings. */
export function filesIn(folder: string): string[] {
  if (kindOf(folder) !== "folder") return [];
  return readdirSync(pathTo(folder))
    .filter((name) => !NOT_PUBLISHED.test(name))
    .sort()
    .map((name) => `${folder}/${name}`)
    .flatMap((path) => (kindOf(path) === "folder" ? filesIn(path) : [path]));
}
