import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { simulate } from "../../spec-model/analysis/simulate.js";
import { FlexibleNetwork } from "../../spec-model/network/flexible-network.js";
import { PACKAGE_ROOT } from "../io/package-root.js";
import { reportError } from "./run.js";
import { nocspec, scratchFolder } from "./run.test.helper.js";

const json = async (args, setting) => JSON.parse((await nocspec(`${args} --json`, setting)).stdout);
const textOf = (...path) => readFileSync(join(...path), "utf8");

describe("the command line", () => {
  it("prints its version", async () => {
    const { version } = JSON.parse(textOf(PACKAGE_ROOT, "package.json"));
    assert.deepEqual(await nocspec("--version"), { status: 0, stdout: `${version}\n`, stderr: "" });
  });

  it("gives each command a help with --json and an example, and a row in the manual", async () => {
    const listed = (await nocspec("--help")).stdout.split("Commands:")[1].split("\n\n")[0];
    const names = [...listed.matchAll(/^ {2}(?!help)(\w+)/gm)].map(([, name]) => name);
    assert.equal(names.length, 12);
    for (const name of names) {
      const { status, stdout } = await nocspec([name, "--help"]);
      assert.equal(status, 0, name);
      assert.match(stdout, new RegExp(`npx nocspec ${name}`));
      if (name !== "vectors") assert.match(stdout, /--json/);
      assert.match(textOf(PACKAGE_ROOT, "docs/commands.md"), new RegExp(`^\\| \`${name}`, "m"));
    }
  });

  it("reports a bug in one line, or with its stack if asked", () => {
    const report = (env) => {
      let text = "";
      reportError(new TypeError("oops\nmore"), {
        stderr: { write: (more) => (text += more) },
        env,
      });
      return text;
    };
    assert.match(report({}), /^nocspec: internal error: oops .*NOCSPEC_DEBUG.*\n$/);
    assert.match(report({ NOCSPEC_DEBUG: "1" }), /\n +at /);
  });

  for (const [args, message] of [
    ["", /Usage: nocspec/],
    ["simulat", /Did you mean simulate/],
    ["-- validate", /name an implementation's folder/],
    ["simulate --rout cbr", /unknown option '--rout'/],
    ["simulate extra", /too many arguments/],
    ["simulate --router dancefly", /did you mean "dancerfly"/],
    ["simulate --traffic shufle", /did you mean "shuffle"/],
    ["simulate --traffic graph.csv", /graph.csv: cannot read it/],
    ["simulate --traffic shuffle --mesh 10x10", /needs a power of two nodes, not 100/],
    ["simulate --routing dyxy --vcs 1", /needs 2 VCs or more/],
    ["simulate --rate 1.5", /at most 1 flit/],
    ["simulate --rate fast", /--rate must be a number, not "fast"/],
    ["simulate --router mffbr --vcs 2", /--vcs does not apply to mffbr/],
    ["simulate --transfer-cycles 5", /does not apply to baseline/],
    ["simulate --cycles 10 --packets-per-node 5", /not both/],
    ["simulate --mapping places.csv", /--traffic must be dvopd or a task graph/],
    ["simulate --mesh 4x4 --packets examples/packets.csv --seed 2", /--seed does not apply/],
    ["simulate --packets a.csv --deliveries ./a.csv", /--deliveries and --packets both name/],
    ["simulate --trace - --json", /--json needs standard output/],
    ["simulate --mesh 257x256", /limit of 65536 routers/],
    ["simulate --vcs 17", /the limit is 16/],
    ["simulate --depth 1025", /the limit is 1024/],
    ["simulate --packet-flits 1025", /the limit is 1024/],
    ["ood examples/arrivals.txt --first 1", /arrivals.txt:2:7: seq 0 is below --first 1/],
    ["simulate --trace runs/", /"runs\/" is not the name of a file/],
    ["check -", /standard input: the log is empty/],
    ["check examples/events.txt", /a VC router's buffer is a number, not "L"; .* give --router/],
    ["check examples/events.txt --level unit", /unit is for blocks/],
    ["check examples/events.txt --level exakt", /did you mean "exact"/],
    ["check examples/deliveries.csv --events store", /does not apply to a delivery table/],
  ]) {
    it(`refuses "${args}"`, async () => {
      const { status, stdout, stderr } = await nocspec(args);
      assert.match(stderr, message);
      assert.deepEqual([status, stdout], [2, ""]);
    });
  }
});

describe("ood", () => {
  it("measures the paper's example", async () => {
    assert.match((await nocspec("ood examples/arrivals.txt")).stdout, /^OOD +3\n/);
    assert.deepEqual(await json("ood -", { stdin: "4 3 2 0 1" }), {
      ood: 3,
      meanPeak: 3,
      flows: 1,
      arrivals: 5,
      duplicates: 0,
      lost: null,
      ranked: true,
      worstFlow: null,
      occupancyHistogram: [1, 1, 1, 2],
    });
  });

  it("ranks a gap away, or with --first counts it as a loss", async () => {
    const stdin = "1 2 4 4 5";
    const ranked = await json("ood -", { stdin });
    const counted = await json("ood - --first 1", { stdin });
    assert.deepEqual([ranked.ood, ranked.lost, ranked.duplicates], [0, null, 1]);
    assert.deepEqual([counted.ood, counted.lost, counted.duplicates], [2, 1, 1]);
  });

  it("orders a delivery table by arrival, and sees the packets that never came", async () => {
    const stdin = "src,dst,seq,arrival\n0,1,0,30\n0,1,1,20\n0,1,2,10\n2,1,5,\n2,1,7,9\n2,1,9,\n";
    const { ood, meanPeak, lost, worstFlow } = await json("ood -", { stdin });
    assert.deepEqual([ood, meanPeak, lost, worstFlow], [2, 1.5, 2, "from 0 to 1"]);
  });
});

describe("simulate", () => {
  const SMALL = "simulate --mesh 4x4 --routing dyxy --depth 4 --rate 0.5 --packets-per-node 20";

  it("gives the same bytes for one seed, which is 1 by default", async () => {
    const [plain, one, two] = await Promise.all(
      ["", "--seed 1", "--seed 2"].map((seed) => nocspec(`${SMALL} ${seed} --deliveries -`)),
    );
    assert.deepEqual(plain, one);
    assert.notEqual(one.stdout, two.stdout);
    assert.match(one.stdout, /^packet,cycle,src,dst,flits,flow,seq,arrival\n(?:[\d,]+\n){320}$/);
    assert.match(one.stderr, /320 created, 320 delivered/);
  });

  it("passes every option on to the model", async () => {
    const network = { router: "dancerfly", mesh: "4x2", routing: "footprint", vcs: 3, depth: 5 };
    const traffic = { traffic: "bitrev", rate: 0.4, packetFlits: 2, flowSize: 9, seed: 7 };
    const options = { ...network, ...traffic, orderAware: "buffer", warmup: 10, cycles: 90 };
    const flags = Object.entries(options).map(
      ([key, value]) =>
        `--${key.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)} ${value}`,
    );
    assert.deepEqual(
      await json(`simulate ${flags.join(" ")} --include-self --no-flow-tracking`),
      simulate({ ...options, includeSelf: true, trackFlows: false }),
    );
  });

  it("writes files that check and ood agree with", async () => {
    const cwd = scratchFolder();
    const result = await json(`${SMALL} --flow-size 20 --deliveries d.csv --trace t.jsonl.gz`, {
      cwd,
    });
    assert.ok(result.ood > 0);
    assert.equal((await json("ood d.csv", { cwd })).ood, result.ood);
    const { stdout, status } = await nocspec("check t.jsonl.gz --level exact --strict", { cwd });
    assert.match(stdout, /^320 packets and .*Conforms at exact/s);
    assert.equal(status, 0);
    const table = await json("check d.csv --level exact --mesh 4x4 --routing dyxy --depth 4", {
      cwd,
    });
    assert.deepEqual([table.verdict, table.violations], ["partial", []]);
  });

  it("keeps a table's ids and flow names, as text", async () => {
    const stdin = 'packet;cycle;src;dst;flits;flow\n70;100;0;1;1;"=a,b"\n900;0;0;1;2;音声\n';
    const { stdout } = await nocspec("simulate --mesh 2x1 --packets - --deliveries -", { stdin });
    // At zero load a packet takes 4 cycles a router, 2 more, and 1 for each further flit.
    assert.deepEqual(stdout.split("\n").slice(1), [
      "900,0,0,1,2,音声,0,11",
      `70,100,0,1,1,"'=a,b",0,110`,
      "",
    ]);
  });

  it("runs a task graph where a mapping puts it", async () => {
    const cwd = scratchFolder({
      graph: "src,dst,mbps\na,b,10\n",
      "m.csv": "task,node\nb,0\na,8\n",
    });
    const args = "simulate --router cbr --mesh 3x3 --traffic graph --packets-per-node 5";
    assert.equal((await json(args, { cwd })).averageHops, 1);
    assert.equal((await json(`${args} --mapping m.csv`, { cwd })).averageHops, 4);
  });

  it("says so when it is saturated, and only then", async () => {
    const args = "simulate --router cbr --mesh 4x1 --transfer-cycles 5 --warmup 0 --cycles 300";
    const saturated = await nocspec(`${args} --rate 0.9`);
    assert.match(saturated.stdout, /blockings +[1-9].*The network is saturated/s);
    assert.equal(saturated.status, 0);
    assert.doesNotMatch((await nocspec(`${args} --rate 0.01`)).stdout, /saturated/);
  });

  it("says what waits for what in a deadlock, exits 1 and leaves the arrival empty", async (test) => {
    // No reference network deadlocks, so this one is frozen with a made-up ring of waits.
    const [west, east] = [
      { node: 1, port: 1 },
      { node: 0, port: 0 },
    ];
    test.mock.method(FlexibleNetwork.prototype, "phases", () => []);
    test.mock.getter(FlexibleNetwork.prototype, "isStill", () => true);
    test.mock.method(FlexibleNetwork.prototype, "waits", () => [
      { buffer: west, packet: 0, waitsFor: [east] },
      { buffer: east, packet: 1, waitsFor: [west] },
    ]);
    const stdin = "packet,cycle,src,dst,flits\n0,0,0,1,1\n1,0,1,0,1\n";
    const run = await nocspec("simulate --router cbr --mesh 2x1 --packets - --deliveries -", {
      stdin,
    });
    assert.match(run.stderr, /Deadlocked in cycle 0, with 2 packets undelivered:\n/);
    assert.match(run.stderr, /packet 0 in router 1 buffer W waits for router 0 buffer E\n/);
    assert.match(run.stdout, /\n0,0,0,1,1,\n1,0,1,0,1,\n$/);
    assert.equal(run.status, 1);
  });

  it("leaves no file when it refuses its options", async () => {
    const cwd = scratchFolder();
    assert.equal((await nocspec("simulate --rate 2 --trace t --deliveries d", { cwd })).status, 2);
    assert.deepEqual(readdirSync(cwd), []);
  });
});

describe("check", () => {
  const EVENTS = "check examples/events.txt --router cbr --mesh 2x1";

  it("calls a verdict partial, lists what was not shown, and fails it under --strict", async () => {
    const { status, stdout } = await nocspec(`${EVENTS} --level exact`);
    assert.match(stdout, /Not shown.*\n.*free.*NET-9.*Partial verdict at exact/s);
    assert.equal(status, 0);
    assert.equal((await nocspec(`${EVENTS} --strict`)).status, 1);
  });

  it("names the rule, the cycle and the packet of a violation", async () => {
    const stdin = textOf(PACKAGE_ROOT, "examples/events.txt").replace("7c1e3db1", "7c1e3db0");
    const { status, stdout } = await nocspec("check - --router cbr --mesh 2x1", { stdin });
    assert.match(
      stdout,
      /NET-3.*cycle 3.*packet 1.*7c1e3db1.*7c1e3db0.*Does not conform at rules/s,
    );
    assert.equal(status, 1);
  });

  it("says beside the verdict what it assumed of a table's network", async () => {
    const { stdout } = await nocspec("check examples/events.txt --router cbr");
    assert.match(stdout, /\n\nAssumed --mesh 8x8x8, .*\n.* at rules: .*\n$/);
    assert.doesNotMatch((await nocspec(EVENTS)).stdout, /Assumed/);
  });

  it("says so of JSON Lines too, unless their header names the network", async () => {
    const run = await nocspec("simulate --packets examples/packets.csv --trace -");
    const check = async (stdin) => (await nocspec("check -", { stdin })).stdout;
    const bare = run.stdout.replace(/"parameters":.*?},/, "");
    assert.match(await check(bare), /\nAssumed --router baseline, .*\nAssumed --mesh 8x8, /);
    assert.match(await check(run.stdout), /\n\nConforms at rules/);
  });

  it("refuses standard input for two files", async () => {
    const { stderr } = await nocspec("check - --packets -", { stdin: "inject 0 0 0 0" });
    assert.match(stderr, /can stand for one file only/);
  });

  it("judges a bench's response with its stimulus", async () => {
    const hex = (...lines) =>
      lines.map((line) => `${`${line} 0 0 0 0 0 0`.split(" ", 8).join(" ")}\n`).join("");
    const response = (cycle, count = 1) =>
      hex(`4e4f4352 1 7 ${count} 2`, `81 ${cycle} 1 0 0 9e3779b1`, "ffffffff 1");
    const cwd = scratchFolder({
      stimulus: hex("4e4f4353 1 7 1", "1 2 2 1 1 4 1 0", "2 1 0 64", "70 0 0 0 1 1", "ffffffff 1"),
    });
    const check = (stdin, more) => nocspec(`check - ${more}`, { cwd, stdin });
    // One hop of a flexible router takes 3 cycles.
    assert.equal((await check(response(3), "--stimulus stimulus --level exact")).status, 0);
    assert.equal((await check(response(4), "--stimulus stimulus --level exact")).status, 1);
    assert.equal((await check(response(4), "--stimulus stimulus")).status, 0);
    assert.match((await check(response(3), "")).stderr, /give its --stimulus too/);
    assert.match((await check(response(3, 2), "--stimulus stimulus")).stderr, /2 packets, not 1/);
    assert.match((await check(response(3), "--stimulus stimulus --depth 9")).stderr, /depth 9/);
  });
});
