import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import type { Step } from "../../steps/support/step.js";
import type { World } from "../../steps/support/world.js";
import type { Runnable } from "../spec/scenarios.js";

const ENTRY = `export * from "./steps/vocabulary.ts"; export * from "./steps/support/world.ts";`;

/* Stryker puts a switch and a counter at each mutant. Left in, they slow the model several times. */
const SWITCH = /stryMutAct_\w+\("(\d+)"\)/g;
const COUNTER = /stryCov_\w+\("[\d", ]+\)/g;

/** The steps and the instrumented model of the current folder, which is Stryker's sandbox. */
export class Bundle {
  private readonly url = pathToFileURL(resolve("dist/harness/io/package-root.js"));
  private readonly source = buildSync({
    stdin: { contents: ENTRY, resolveDir: process.cwd() },
    bundle: true,
    packages: "external",
    platform: "node",
    define: { "import.meta.url": JSON.stringify(this.url) },
    write: false,
  }).outputFiles[0].text;

  /** A new instance, with only that mutant's switch, or with none but all the counters. */
  load(mutant?: string): (scenario: Runnable) => Promise<void> {
    const switched = this.source.replace(SWITCH, (call, id) => (id === mutant ? call : "false"));
    const source = mutant === undefined ? switched : switched.replace(COUNTER, "0");
    const module = { exports: {} as { STEPS: readonly Step[]; World: typeof World } };
    compileFunction(source, ["module", "require"])(module, createRequire(this.url));
    return async ({ steps }) => {
      const world = new module.exports.World();
      for (const { text, table } of steps) {
        const [{ pattern, run }] = module.exports.STEPS.filter((step) =>
          step.pattern.regexp.test(text),
        );
        await run(world, ...(pattern.match(text) ?? []), { raw: () => table } as never);
      }
    };
  }
}
