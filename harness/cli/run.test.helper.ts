import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { PACKAGE_ROOT } from "../io/package-root.js";
import type { ExitStatus } from "./context.js";
import { run } from "./run.js";

export interface CliResult {
  readonly status: ExitStatus;
  readonly stdout: string;
  readonly stderr: string;
}

export interface CliSetting {
  /** Default: the project's root. */
  readonly cwd?: string;
  readonly stdin?: string | Uint8Array;
  readonly env?: Readonly<Record<string, string>>;
}

/** Runs the command line in this process. A string of arguments is split at its spaces. */
export async function nocspec(
  args: string | readonly string[],
  { cwd = PACKAGE_ROOT, stdin = "", env }: CliSetting = {},
): Promise<CliResult> {
  const printed = { stdout: "", stderr: "" };
  const collect = (stream: keyof typeof printed): Writable =>
    new Writable({
      write(chunk: Buffer, _encoding, done) {
        printed[stream] += chunk.toString();
        done();
      },
    });
  const status = await run(typeof args === "string" ? args.split(" ").filter(Boolean) : args, {
    stdin: Readable.from([Buffer.from(stdin)]),
    stdout: collect("stdout"),
    stderr: collect("stderr"),
    cwd,
    env: { ...process.env, ...env },
  });
  return { status, ...printed };
}

let scratchRoot: string | undefined;

/** A new folder that holds these files. It is removed when the tests end. */
export function scratchFolder(files: Readonly<Record<string, string | Uint8Array>> = {}): string {
  if (scratchRoot === undefined) {
    const root = (scratchRoot = mkdtempSync(join(tmpdir(), "nocspec-test-")));
    process.on("exit", () => rmSync(root, { recursive: true, force: true }));
  }
  const folder = mkdtempSync(join(scratchRoot, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
