import { lstatSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { z } from "zod";
import { InputError, oneOf } from "../../../spec-model/input-error.js";
import { readJson } from "../../io/input/json.js";
import { fileError } from "../../io/input/system-error.js";
import { statIfThere, writeAtomic } from "../../io/output/output-file.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { blockTemplate, type Contents } from "./block-template.js";

export const LANGUAGES = ["python", "verilog", "vhdl", "cpp", "typescript"] as const;

const IMPLEMENTATIONS = join(PACKAGE_ROOT, "implementations");

/** In a template's folder, and not copied with it. */
const TEMPLATE_FILE = "template.json";

const templateSchema = z.strictObject({ next: z.array(z.string()).default([]) });

export interface InitResult {
  /** Relative to the new folder. */
  readonly files: readonly string[];
  /** What to do next. */
  readonly next: readonly string[];
}

export interface InitOptions {
  /** A block to start from, such as `sorter`, in place of a mesh. */
  readonly block?: string;
}

/** Writes an adapter that passes as it stands. If any of its files is there already, writes none. */
export async function initImplementation(
  language: string,
  folder: string,
  cwd = ".",
  { block }: InitOptions = {},
): Promise<InitResult> {
  oneOf("language", language, LANGUAGES);
  if (block === undefined) return copyTemplate(IMPLEMENTATIONS, language, folder, cwd);
  const { contents, next } = await blockTemplate(IMPLEMENTATIONS, language, block);
  return { files: writeNew(contents, folder, cwd), next };
}

export async function copyTemplate(
  implementations: string,
  language: string,
  folder: string,
  cwd: string,
): Promise<InitResult> {
  const template = join(implementations, "templates", language);
  const { next } = await readJson(join(template, TEMPLATE_FILE), templateSchema);
  const sources = filesOf(template, "").filter(([file]) => file !== TEMPLATE_FILE);
  // Not copies, which would carry over the mode of a read-only installation.
  const contents = new Map(sources.map(([file, source]) => [file, readFileSync(source)]));
  return { files: writeNew(contents, folder, cwd), next };
}

function writeNew(contents: Contents, folder: string, cwd: string): string[] {
  const files = [...contents.keys()].sort();
  const written: string[] = [];
  try {
    const taken = files.find((file) => statIfThere(resolve(cwd, folder, file), lstatSync));
    if (taken) {
      throw new InputError("it is there already, so nothing was written", {
        file: join(folder, taken),
      });
    }
    for (const [file, content] of contents) {
      const target = resolve(cwd, folder, file);
      writeAtomic(target, content);
      written.push(target);
    }
  } catch (error) {
    for (const target of written) rmSync(target, { force: true });
    throw fileError(error, "write", folder);
  }
  return files;
}

/** Each file at or under `source`, as its new path and its present one. Caches are left out. */
function filesOf(source: string, path: string): [string, string][] {
  if (!statSync(source).isDirectory()) return [[join(path), source]];
  return readdirSync(source)
    .filter((name) => !/^(?:\.|__pycache__$|nocspec-report$)/.test(name))
    .flatMap((name) => filesOf(join(source, name), join(path, name)));
}
