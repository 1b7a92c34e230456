import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, type Stats } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { kindOf } from "./words.js";

/** What tools take from a folder on their path without saying so. */
const LIBRARY = /\.(?:a|so[.\d]*|dylib|cf|gch|pch|sft|vpi)$/;

/** Endings that no tool adds to a module's name. */
const NO_SOURCE = /\.(?:log|out|txt|json|md|bak|orig|vcd)$/;

/** What a build read, as tools spell the paths, and the folders in which they may have looked. */
export interface Reading {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

const hashes = new Map<string, string>();

export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}

/** Changes when a file's content does, or when it comes or goes. */
export function contentsOf(files: Iterable<string>): string {
  return digest([...new Set(files)].sort().map((file) => [file, hashOfFile(file)]));
}

/** The files that were read, and every other that a search might find in place of one. */
export function withRivals({ files, folders }: Reading): string[] {
  const stems = new Set(files.map((file) => stemOf(basename(file))));
  const tails = new Map<string, Set<string>>();
  for (const names of files.map((file) => file.split(/[\\/]/))) {
    names.slice(0, -1).forEach((first, at) => {
      tails.set(first, (tails.get(first) ?? new Set()).add(join(...names.slice(at))));
    });
  }
  const rivalsIn = (folder: string, libraries: boolean): string[] =>
    ["..", ...namesIn(folder)]
      .flatMap((name) => [
        ...(stems.has(stemOf(name)) || (libraries && LIBRARY.test(name)) ? [name] : []),
        ...(tails.get(name) ?? []),
      ])
      .map((path) => join(folder, path));
  const beside = new Set(files.map((file) => resolve(dirname(file))));
  const rivals = [
    ...[...new Set(folders)].flatMap((folder) => rivalsIn(folder, true)),
    ...[...beside].flatMap((folder) => rivalsIn(folder, false)),
  ];
  return [...files, ...[...new Set(rivals)].filter((path) => kindOf(path) === "file")];
}

/** Each file under a folder. */
export function filesUnder(folder: string): [string, Stats][] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .flatMap((name): [string, Stats][] => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      return stats?.isFile() ? [[join(folder, name), stats]] : [];
    });
}

function hashOfFile(file: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    const state = [file, ino, size, mtimeMs, ctimeMs].join();
    const hash = hashes.get(state) ?? createHash("sha256").update(readFileSync(file)).digest("hex");
    // A file's times are coarse, so they vouch only for one that has been left alone for a while.
    if (Date.now() - ctimeMs > 3000) hashes.set(state, hash);
    return hash;
  } catch {
    return undefined;
  }
}

/** Tools add an ending to a module's name when they look for its file. */
function stemOf(name: string): string {
  return NO_SOURCE.test(name) ? name : name.replace(/(?<=.)\.[^.~]*$/, "");
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
