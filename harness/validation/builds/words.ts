import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Site } from "../programs/programs.js";

/** Flags whose next word is a file of more words. To a C++ compiler they mean other things. */
export const LIST_FLAGS = /^-[fFc]$/;

/** A command with its file lists spelt out, and the files and folders that it names. */
export interface Spelt {
  readonly words: readonly string[];
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

/**
 * Takes any part of a word that is the path of something for a mention of it, so that no tool's
 * flags need be known. A path too many costs at worst a build.
 */
export function spellOut(args: readonly string[], site: Site, listFlags?: RegExp): Spelt {
  const bases = new Set([site.cwd]);
  const lists = new Set<string>();
  const open = (list: string): string[] =>
    [...bases].flatMap((base) => {
      const file = resolve(base, list);
      if (lists.has(file) || kindOf(file) !== "file") return [];
      lists.add(file);
      bases.add(dirname(file));
      return spell(wordsOf(readFileSync(file, "utf8")));
    });
  const spell = (given: readonly string[]): string[] =>
    given.flatMap((raw, at) => {
      const word = raw.replace(/\$[{(]?(\w+)[)}]?/g, (all, name: string) => site.env[name] ?? all);
      if (word.startsWith("@")) return [word, ...open(word.slice(1))];
      if (listFlags?.test(given[at - 1] ?? "")) return [word, ...open(word)];
      return listFlags?.test(word.slice(0, 2)) && word.length > 2
        ? [word, ...open(word.slice(2))]
        : [word];
    });
  const words = spell(args);
  const parts = new Set(words.flatMap(partsOf));
  const paths = new Set([...bases].flatMap((base) => [...parts].map((p) => resolve(base, p))));
  const ofKind = (kind: string): string[] => [...paths].filter((path) => kindOf(path) === kind);
  return { words, files: [...lists, ...ofKind("file")], folders: [...bases, ...ofKind("folder")] };
}

/** The value that a flag is last given, as `-o x`, `-ox` or `--flag=x`. */
export function valueOf(words: readonly string[], flag: RegExp): string | undefined {
  const form = new RegExp(`^(?:${flag.source})=?(.*)$`);
  const at = words.findLastIndex((word) => form.test(word));
  return at < 0 ? undefined : form.exec(words[at])?.[1] || words[at + 1];
}

/** The prerequisites in a rule for make, as compilers write them. */
export function prerequisites(rules: string): string[] {
  return (rules.replaceAll("\\\n", " ").match(/(?:\\[ #]|\S)+/g) ?? [])
    .filter((word) => !word.endsWith(":"))
    .map((word) => word.replace(/\\([ #])|\$(\$)/g, "$1$2"));
}

export function kindOf(path: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : stats.isFile() ? "file" : undefined);
  } catch {
    return undefined;
  }
}

/** The words of a file list. */
export function wordsOf(list: string): string[] {
  const bare = list.replace(/(?<!\S)(?:\/\*[^]*?\*\/|\/\/.*)|^\s*#.*/gm, " ");
  return (bare.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => word.replaceAll('"', ""));
}

function partsOf(word: string): string[] {
  const parts = [word, word.slice(word.indexOf("=") + 1), ...word.split(/[\s=,+:"']+/)];
  return parts.flatMap((part) => [part, part.replace(/^-(?:iquote|isystem|idirafter|\w)/, "")]);
}
