import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { setTimeout } from "node:timers/promises";
import { PACKAGE_ROOT } from "../io/package-root.js";
import { scratchFolder } from "./run.test.helper.js";

const BIN = join(PACKAGE_ROOT, "bin/nocspec.js");
const KEPT = "packet,cycle,src,dst,flits,flow,seq,arrival\n";
const ENDLESS = [BIN, "simulate", "--mesh", "2x2", "--cycles", "2000000000"];

/** Runs a shell script in which `"$@"` is nocspec. */
function shell(script, cwd) {
  return spawnSync("sh", ["-c", script, "sh", process.execPath, BIN], { cwd, encoding: "utf8" });
}

function assertUntouched(cwd) {
  assert.deepEqual(readdirSync(cwd), ["old"]);
  assert.equal(readFileSync(join(cwd, "old"), "utf8"), KEPT);
}

describe("the process", () => {
  it("ends on Ctrl-C, and leaves the files as they were", async () => {
    const cwd = scratchFolder({ old: KEPT });
    const child = spawn(process.execPath, [...ENDLESS, "--deliveries", "old"], { cwd });
    const ended = once(child, "close");
    while (readdirSync(cwd).length < 2 && child.exitCode === null) await setTimeout(10);
    child.kill("SIGINT");
    assert.deepEqual(await ended, [null, "SIGINT"]);
    assertUntouched(cwd);
  });

  it("ends quietly when its pipe is closed", async () => {
    const cwd = scratchFolder({ old: KEPT });
    const args = [...ENDLESS, "--trace", "-", "--deliveries", "old"];
    const child = spawn(process.execPath, args, { cwd });
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    assert.deepEqual([status, stderr], [141, []]);
    assertUntouched(cwd);
  });

  it(
    "says that the disk is full, and commits neither file",
    { skip: !existsSync("/dev/full") },
    () => {
      const cwd = scratchFolder({ old: KEPT });
      const files = shell(
        `"$@" simulate --packets-per-node 1 --deliveries old --trace /dev/full`,
        cwd,
      );
      assert.equal(files.stderr, "nocspec: /dev/full: cannot write it: the disk is full\n");
      assertUntouched(cwd);
      const printed = shell(`echo 1 0 | "$@" ood - > /dev/full`, cwd);
      assert.equal(printed.stderr, "nocspec: standard output: cannot write it: the disk is full\n");
      assert.deepEqual([files.status, printed.status], [2, 2]);
    },
  );

  it("adds to a file that standard output is redirected to, and does not replace it", () => {
    const cwd = scratchFolder({ old: "kept\n" });
    shell(`"$@" simulate --mesh 2x1 --packets-per-node 1 --deliveries /dev/stdout >> old`, cwd);
    assert.match(readFileSync(join(cwd, "old"), "utf8"), /^kept\npacket,cycle,.*\nnetwork /s);
  });

  it("removes a file that runs out of room half-way", () => {
    const cwd = scratchFolder({ old: KEPT });
    // Under c8 the child would also write its coverage, past the same limit.
    const script = `unset NODE_V8_COVERAGE; ulimit -f 200; "$@" simulate --deliveries old`;
    const { status, stderr } = shell(script, cwd);
    assert.match(stderr, /^nocspec: old: cannot write it: .*\n$/);
    assert.equal(status, 2);
    assertUntouched(cwd);
  });
});
