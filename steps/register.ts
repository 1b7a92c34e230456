import { defineStep, setWorldConstructor } from "@cucumber/cucumber";
import { World } from "./support/world.js";
import { STEPS } from "./vocabulary.js";

/* Hands the steps to Cucumber. They are plain data, so that the tools can read them without it. */

setWorldConstructor(World);

for (const { pattern, run } of STEPS) {
  const code = function (this: World, ...args: unknown[]): unknown {
    const words = args.slice(0, pattern.arity) as (string | null)[];
    return run(this, ...pattern.read(words), args[pattern.arity] as never);
  };
  // Cucumber checks that a step takes as many arguments as it is given.
  const length = pattern.arity + Number(pattern.text.endsWith(":"));
  defineStep(pattern.regexp, Object.defineProperty(code, "length", { value: length }));
}
