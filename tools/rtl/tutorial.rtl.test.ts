import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { nocspec } from "../../harness/cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { initOutside, plant } from "./simulate.test.helper.js";
import { requireTools } from "./tools.js";

requireTools("iverilog");

const PAGE = readFileSync(join(PACKAGE_ROOT, "docs", "validate-your-router.md"), "utf8");
const [PASSING, BROKEN, PARTIAL] = [...PAGE.matchAll(/^```text\n([^]*?)^```/gm)].map(
  ([, text]) => text,
);

const COMMANDS = [...PAGE.matchAll(/^npx nocspec (.* my-router.*)$/gm)].map(([, args]) => args);

/** Runs the page's first command that starts so, in the folder of the design. */
async function run(folder: string, start: string, more = "") {
  const args = COMMANDS.find((command) => command.startsWith(start)).replace("my-router", ".");
  return nocspec(`${args} ${more}`.trim(), { cwd: folder });
}

function assertPrints({ stdout }, excerpt: string) {
  const printed = stdout.split("\n");
  const missing = excerpt.split("\n").filter((line) => !printed.includes(line));
  assert.deepEqual(missing, [], stdout);
}

describe("the tutorial shows what is printed", () => {
  it("for the template", async () => {
    assertPrints(await run(await initOutside("verilog"), "validate my-router --quick"), PASSING);
  });

  it("for the hunt, whose failure passes once the change is undone", async () => {
    const [, from, to] = /change `(.+?)` to `(.+?)`/.exec(PAGE) ?? [];
    const folder = plant(await initOutside("verilog"), { file: "example_router.sv", from, to });
    assertPrints(await run(folder, "hunt my-router --runs"), BROKEN);
    const again = "validate my-router --vectors";
    const failed = await run(folder, again, "--waveform waves");
    assert.deepEqual([failed.status, /\.vcd/.test(failed.stdout)], [1, true]);
    const mended = plant(folder, { file: "example_router.sv", from: to, to: from });
    assert.equal((await run(mended, again)).status, 0);
  });

  it("without probes", async () => {
    const from = ", .STORE(1), .DEPART(1), .FREE(1), .BLOCK(1)";
    const folder = plant(await initOutside("verilog"), { file: "wrapper.sv", from, to: "" });
    assertPrints(
      await run(folder, "validate my-router --quick", "--id mesh/cbr/3x3/worms"),
      PARTIAL,
    );
  });
});
