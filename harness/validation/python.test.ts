import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, it } from "node:test";
import { nocspec } from "../cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../io/package-root.js";
import {
  assertConforms,
  assertPasses,
  IMPLEMENTATIONS,
  initOutside,
  plant,
} from "../../tools/rtl/simulate.test.helper.js";
import type { Report } from "./runner/result.js";

const PYTHON = join(IMPLEMENTATIONS, "python");

/** Goes past a version manager's `python3`, which is slower to start than a vector is to run. */
const interpreter = execFileSync("python3", ["-c", "import sys; print(sys.executable)"]);
const env = { PATH: [dirname(interpreter.toString().trim()), process.env.PATH].join(delimiter) };

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
}

/** The other three routers differ only in their selectors. Their meshes are in the long tests. */
const VECTORS = [
  "ood,reorder,allocator,routing,selector,sorter",
  "mesh/baseline,mesh/dancerfly,mesh/cbr,mesh/mffbr,mesh/ipfbr",
].join();

const BUGS = [
  {
    rule: "REORDER-4",
    vector: "reorder/dancerfly/head",
    unaffected: "reorder/baseline/fig-3",
    patch: {
      file: "noc/reorder.py",
      from: "range(1, len(places) - 1)",
      to: "range(len(places) - 1)",
    },
  },
  {
    rule: "SELECT-4",
    vector: "selector/mffbr/fig-4",
    unaffected: "selector/ipfbr/fig-4",
    patch: { file: "noc/selector.py", from: "Z_FIRST.index(each)", to: "each" },
  },
  {
    rule: "NET-9",
    vector: "mesh/mffbr/3x3/full-buffers",
    unaffected: "mesh/mffbr/3x3/zero-load",
    patch: { file: "noc/flexible_router.py", from: " or not self.selector.has_room(L)", to: "" },
  },
  {
    rule: "END-7",
    vector: "mesh/dancerfly/4x4-xy/seq-wraps",
    unaffected: "mesh/dancerfly/3x3-one-vc/fig-3",
    patch: { file: "noc/packet.py", from: "self.seq_bits is None", to: "True" },
  },
];

describe("the Python implementation", () => {
  it("passes quick vectors at every level, and writes nothing in its own folder", () => {
    const before = filesIn(PYTHON);

    // A process of its own, so that the longest run of the suite is not slowed by coverage.
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [
        "bin/nocspec.js",
        "validate",
        "implementations/python",
        "--quick",
        "--id",
        VECTORS,
        "--json",
        "--no-report",
      ],
      {
        cwd: PACKAGE_ROOT,
        env: { ...process.env, NODE_V8_COVERAGE: "" },
        encoding: "utf8",
        maxBuffer: Infinity,
      },
    );
    assert.notEqual(stdout, "", stderr);
    const report = JSON.parse(stdout) as Report;
    assertConforms(report);
    assert.equal(status, 0);
    assert.deepEqual(report.levels, ["unit", "rules", "exact"]);
    assert.equal(report.counts["not-applicable"], 0);
    assert.deepEqual(filesIn(PYTHON), before);
  });

  it("carries classes, and payloads of any width", async () => {
    const cwd = plant(
      PYTHON,
      { file: "nocspec.json", from: ', "cbr"]', to: "]" },
      {
        file: "nocspec.json",
        from: '"fair": true',
        to: '"classes": 2, "payloadBits": 300, "headPayloadBits": 40',
      },
    );
    const { stdout } = await nocspec(
      "validate . --json --no-report --id mesh/baseline/3x3-two-vcs/unsteady",
      { cwd, env },
    );
    assertPasses(JSON.parse(stdout) as Report);
  });

  for (const { rule, vector, unaffected, patch } of BUGS) {
    it(`with ${rule} broken, exits 1 and names that rule and the vector`, async () => {
      const { status, stdout } = await nocspec(
        `validate . --no-report --id ${vector},${unaffected}`,
        { cwd: plant(PYTHON, patch), env },
      );
      assert.equal(status, 1, stdout);
      assert.deepEqual([...new Set(stdout.match(/\b[A-Z]+-\d+\b/g))], [rule]);
      assert.ok(stdout.includes(vector), stdout);
      assert.ok(!stdout.includes(unaffected), stdout);
    });
  }
});

describe("init python", () => {
  it("writes an adapter that conforms as it stands, outside the checkout", async () => {
    const cwd = await initOutside("python");
    const { status, stdout } = await nocspec("validate . --json --no-report --quick", { cwd, env });
    assertConforms(JSON.parse(stdout) as Report);
    assert.equal(status, 0);
  });
});
