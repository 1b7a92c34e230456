import { lstatSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { z } from "zod";
import { InputError, oneOf } from "../../../spec-model/input-error.js";
import { readJson } from "../../io/input/json.js";
import { fileError } from "../../io/input/system-error.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";

export const LANGUAGES = ["python", "verilog", "vhdl"] as const;

const IMPLEMENTATIONS = join(PACKAGE_ROOT, "implementations");

/** In a template's folder, and not copied with it. */
const TEMPLATE_FILE = "template.json";

const templateSchema = z.strictObject({
  /** For each path in the new folder, a file or folder under implementations/ to copy there. */
  include: z.record(z.string(), z.string()).default({}),
  next: z.array(z.string()).default([]),
});

export interface InitResult {
  /** Relative to the new folder. */
  readonly files: readonly string[];
  /** What to do next. */
  readonly next: readonly string[];
}

/** Writes an adapter that passes as it stands. If any of its files is there already, writes none. */
export async function initImplementation(
  language: string,
  folder: string,
  cwd = ".",
): Promise<InitResult> {
  return copyTemplate(IMPLEMENTATIONS, oneOf("language", language, LANGUAGES), folder, cwd);
}

export async function copyTemplate(
  implementations: string,
  language: string,
  folder: string,
  cwd: string,
): Promise<InitResult> {
  const template = join(implementations, "templates", language);
  const { include, next } = await readJson(join(template, TEMPLATE_FILE), templateSchema);
  const sources = new Map([
    ...Object.entries(include).flatMap(([to, from]) => filesOf(join(implementations, from), to)),
    ...filesOf(template, ""),
  ]);
  sources.delete(TEMPLATE_FILE);
  const files = [...sources.keys()].sort();
  const written: string[] = [];
  try {
    const taken = files.find((file) =>
      lstatSync(resolve(cwd, folder, file), { throwIfNoEntry: false }),
    );
    if (taken) {
      throw new InputError("it is there already, so nothing was written", {
        file: join(folder, taken),
      });
    }
    for (const [file, source] of sources) {
      const target = resolve(cwd, folder, file);
      // Not a copy, which would carry over the mode of a read-only installation.
      writeAtomic(target, readFileSync(source));
      written.push(target);
    }
  } catch (error) {
    for (const target of written) rmSync(target, { force: true });
    throw fileError(error, "write", folder);
  }
  return { files, next };
}

/** Each file at or under `source`, as its new path and its present one. Caches are left out. */
function filesOf(source: string, path: string): [string, string][] {
  if (!statSync(source).isDirectory()) return [[join(path), source]];
  return readdirSync(source)
    .filter((name) => !/^(?:\.|__pycache__$|nocspec-report$)/.test(name))
    .flatMap((name) => filesOf(join(source, name), join(path, name)));
}
