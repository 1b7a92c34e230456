import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { delimiter } from "node:path";
import { promisify } from "node:util";

/** Under `npm run`, the environment would lend the checkout's tools and settings to the install. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(?:npm_(?:package|lifecycle|config_local)|NODE_(?:TEST|V8|PATH))/.test(key),
  ),
);
env.PATH = (env.PATH ?? "")
  .split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);

export const QUIET = ["--prefer-offline", "--no-audit", "--no-fund"];

/** Gives what the command printed. It must exit 0. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const options = { cwd, env, maxBuffer: Infinity };
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) =>
    assert.fail(`${error.message}${error.stdout}`),
  );
  return stdout;
}
