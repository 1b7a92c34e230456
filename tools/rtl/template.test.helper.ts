import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { nocspec, scratchFolder } from "../../harness/cli/run.test.helper.js";
import type { Report } from "../../harness/validation/runner/result.js";

export interface Project {
  readonly folder: string;
  /** Replaces text in a file; with no `from`, writes the file. */
  edit(file: string, to: string, from?: string): void;
  validate(flags?: string | readonly string[]): Promise<Report & { readonly built: boolean }>;
}

/** A folder that `init` has written, given its arguments but the folder. */
export async function project(
  init: string,
  env: Record<string, string> = {},
  name = "design",
): Promise<Project> {
  const folder = join(scratchFolder(), name);
  assert.equal((await nocspec(["init", ...init.split(" "), folder])).status, 0);
  return {
    folder,
    edit(file, to, from) {
      const path = join(folder, file);
      const text = existsSync(path) ? readFileSync(path, "utf8") : "";
      assert.ok(text.includes(from ?? ""), `${file} has no ${from}`);
      writeFileSync(path, from === undefined ? to : text.replace(from, () => to));
    },
    async validate(flags = []) {
      const given = typeof flags === "string" ? flags.split(" ") : flags;
      const args = ["validate", ".", "--json", "--no-report", ...given];
      const { status, stdout, stderr } = await nocspec(args, { cwd: folder, env });
      assert.notEqual(status, 2, stderr);
      return { ...(JSON.parse(stdout) as Report), built: stderr.includes("Building") };
    },
  };
}
