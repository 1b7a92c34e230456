import { execFile } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import type { Environment } from "./process.js";

/** Where commands run. */
export interface Site {
  readonly cwd: string;
  readonly env: Environment;
}

/** The file that would be run for a program's name. */
export function findProgram(
  program: string,
  { cwd, env }: Site,
  platform = process.platform,
): string | undefined {
  const onWindows = platform === "win32";
  // Windows has no case in these names, but a copy of its environment does.
  const variable = (name: string): string | undefined =>
    Object.entries(env).find(([key]) => (onWindows ? key.toUpperCase() : key) === name)?.[1];
  const hasFolder = (onWindows ? /[\\/]/ : /\//).test(program);
  const folders = hasFolder ? [""] : (variable("PATH") ?? "").split(delimiter);
  const endings = onWindows ? (variable("PATHEXT") ?? ".COM;.EXE").toLowerCase().split(";") : [];
  return folders
    .flatMap((folder) => ["", ...endings].map((ending) => resolve(cwd, folder, program + ending)))
    .find(isProgram);
}

/** What a quick question to a program prints on standard output, or nothing if it fails. */
export function ask(
  [program, ...args]: readonly string[],
  site: Site,
): Promise<string | undefined> {
  return new Promise((done) => {
    const options = { ...site, timeout: 60_000, maxBuffer: 1 << 26 };
    execFile(program, args, options, (error, text) => done(error ? undefined : text)).stdin?.end();
  });
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
