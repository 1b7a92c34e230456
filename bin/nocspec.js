#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const main = new URL("../dist/harness/cli/main.js", import.meta.url);

// From version 12, npm installs a link to a clone without building it.
if (existsSync(main)) await (await import(main.href)).main();
else {
  const clone = fileURLToPath(new URL("..", import.meta.url));
  console.error(`nocspec: this clone is not built; run \`npm ci\` in ${clone}`);
  process.exitCode = 2;
}
