import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { nocspec } from "../../cli/run.test.helper.js";
import { itRefuses, itSurvivesAnyBytes, withNotices } from "../../io/input/reader.test.helper.js";
import { memorySource } from "../../io/input/source.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { readTrace } from "../../viewer/read-trace.js";
import { checkLog } from "./check-log.js";

const example = (name: string) => readFileSync(join(PACKAGE_ROOT, "examples", name), "utf8");
const sample = (text: string) => memorySource("sample", text);

function without(log: string, isRemoved: (line: string) => boolean): string {
  const kept = log.split("\n").filter((line) => !isRemoved(line));
  return kept.join("\n");
}

describe("a watch log of BookSim2", () => {
  const [log, settings] = [example("booksim-watch.txt"), example("booksim-watch.cfg")];
  const judge = (source, options = {}) =>
    checkLog(source, { config: memorySource("config", settings), ...options });
  const rulesBroken = async (text: string) =>
    (await judge(sample(text))).violations.map(({ rule }) => rule);

  it("gets a verdict in one command, and equals the reference cycle for cycle", async () => {
    const command = "check examples/booksim-watch.txt --config examples/booksim-watch.cfg";
    const { status, stdout, stderr } = await nocspec(`${command} --level exact --json`);
    const { verdict, checked, packetCount, eventCount } = JSON.parse(stdout);
    // 12 flits are injected and delivered, and visit 21 routers: a store, a depart and a free each.
    assert.deepEqual([status, stderr, verdict, packetCount, eventCount], [0, "", "partial", 4, 87]);
    assert.ok(["NET-1", "NET-9", "NET-12", "ROUTE-2"].every((rule) => checked.includes(rule)));
  });

  it("is viewed with its own delays, or without them if the reference lacks one", async () => {
    const firstRule = async (more) => {
      const config = memorySource("config", settings + more);
      return (await readTrace(sample(log), { config })).violations[0]?.rule;
    };
    assert.equal(await firstRule(""), undefined);
    assert.equal(await firstRule("speculative = 1;"), "NET-12");
    assert.equal(await firstRule("internal_speedup = 2.0;"), "NET-12");
  });

  for (const lines of ["Retiring flit #", "Ejecting flit #", "flit #", "(?:flit|front:) #"]) {
    it(`loses a flit if its lines "${lines}" are removed, whichever it is`, async () => {
      for (let flit = 0; flit < 12; flit++) {
        const pattern = new RegExp(`${lines.replace("#", String(flit))}\\b`);
        const broken = await rulesBroken(without(log, (line) => pattern.test(line)));
        assert.ok(broken.includes("NET-1"), `flit ${flit}: ${broken}`);
      }
    });
  }

  it("shows a flit that comes twice, and a buffer that is too full", async () => {
    assert.deepEqual(await rulesBroken(log.replace(/.*Retiring flit 4 .*\n/, "$&$&")), ["NET-2"]);
    assert.equal((await judge(sample(log), { depth: 1 })).violations[0].rule, "NET-9");
  });

  it("takes its network from the settings and overrides that BookSim2 echoes", async () => {
    const echo = `BEGIN Configuration File: a\n${settings.trim()};END Configuration File: a\n`;
    const { parameters } = await checkLog(sample(`${echo}OVERRIDE Parameter: num_vcs=3\n${log}`));
    assert.deepEqual([parameters.mesh, parameters.vcs, parameters.depth], ["2x2", 3, 2]);
  });

  it("passes over a packet of which only some flits were watched, and says so", async () => {
    const text = without(log, (line) => /Enqueuing packet|(?:flit|front:) 10\b/.test(line));
    const { result, notices } = await withNotices(judge, text);
    assert.deepEqual([result.packetCount, result.violationCount], [3, 0]);
    assert.match(notices, /only 3 of at least 4 packets are watched whole/);
  });

  it("has lost packets if it is cut off, unless it is said to be undrained", async () => {
    const start = without(log, (line) => parseInt(line) > 9);
    assert.deepEqual(new Set(await rulesBroken(start)), new Set(["NET-1"]));
    assert.equal((await judge(sample(start), { undrained: true })).verdict, "partial");
  });

  it("does not judge departures where flits queue at outputs, and says so", async () => {
    const faster = `${settings}output_speedup = 2;`;
    const { result, notices } = await withNotices(
      (config) => judge(sample(log), { config }),
      faster,
    );
    assert.ok(result.violationCount === 0 && !result.checked.includes("REORDER-1"));
    assert.match(notices, /departures are not judged: output_speedup/);
  });

  itSurvivesAnyBytes(log, judge, 60);
  itRefuses(log, judge, [
    [/$/, log, /^sample:\d+: cycle 0 follows 20; give the log of one run/],
    ["subnet 0", "subnet 1", /^sample:\d+: this run has several subnets/],
    [/router_1_1/g, "router_2_1", /^sample:\d+: this is no log of mesh 2x2: it has a router_2_1/],
    [log, "BEGIN Configuration File: a\n", /^sample: no packet is watched whole; run BookSim2/],
  ]);
  itRefuses(log, (source) => judge(source, { mesh: "4x4" }), [["", "", /no log of mesh 4x4/]]);
  itRefuses(log, checkLog, [["", "", /^sample: a log of BookSim2 names no network; give/]]);
});

describe("a debug log of Noxim", () => {
  const [log, settings] = [example("noxim-debug.txt"), example("noxim-debug.yaml")];
  const judge = (source) => checkLog(source, { config: memorySource("config", settings) });

  it("gets a verdict in one command, though the run stops with packets under way", async () => {
    const command = "check examples/noxim-debug.txt --config examples/noxim-debug.yaml --json";
    const { status, stdout } = await nocspec(command);
    const { verdict, packetCount, notShown } = JSON.parse(stdout);
    assert.deepEqual([status, verdict, packetCount], [0, "partial", 4]);
    assert.ok(notShown.some(({ rule }) => rule === "NET-1"));
  });

  it("breaks no rule, in whichever cycle it stops", async () => {
    for (let cycle = 1014; cycle < 1025; cycle++) {
      const start = without(log, (line) => parseInt(line) > cycle);
      assert.deepEqual((await judge(sample(start))).violations, [], String(cycle));
    }
  });

  for (const flit of ["H0, 1->4", "B1, 1->4", "T2, 1->4", "H0, 11->5", "T2, 11->5"]) {
    it(`loses (${flit}) if all its lines are removed, or only its consumption`, async () => {
      for (const text of [`(${flit}`, `Consumed flit (${flit}`]) {
        const { violations } = await judge(sample(without(log, (line) => line.includes(text))));
        assert.ok(
          violations.some(({ rule }) => rule === "NET-1"),
          text,
        );
      }
    });
  }

  it("tells apart two packets that print alike, when one overtakes the other", async () => {
    const line = (cycle, node, message) =>
      `${cycle} NoC.Tile[0${node % 2}][0${node >> 1}]_(#${node}).Router::process() --> ${message}`;
    /** A flit from node 0 to node 3 that waits so many cycles in `via`. Noxim's 1 is East, 2 South. */
    const trip = (flit, start, via, wait) =>
      [
        [0, 4, via],
        [via, via === 1 ? 3 : 0, 3 - via],
        [3, via === 1 ? 0 : 3, 4],
      ].flatMap(([node, input, output], hop) => {
        const [label, cycle] = [`(${flit}, 0->3 VC 0)`, start + 2 * hop + (hop > 1 ? wait : 0)];
        const leaves = cycle + 1 + (hop === 1 ? wait : 0);
        return [
          line(cycle, node, `Flit ${label} collected from Input[${input}][0]`),
          line(leaves, node, `Input[${input}][0] forwarded to Output[${output}], flit: ${label}`),
          ...(hop === 2 ? [line(leaves, node, `Consumed flit ${label}`)] : []),
        ];
      });
    const lines = [
      trip("H0", 0, 1, 20),
      trip("T1", 2, 1, 20),
      trip("H0", 4, 2, 0),
      trip("T1", 6, 2, 0),
    ];
    const text = lines
      .flat()
      .sort((a, b) => parseInt(a) - parseInt(b))
      .join("\n");
    const options = { mesh: "2x2", vcs: 1, depth: 2, design: { routes: "west-first" } } as const;
    const { records, violationCount } = await readTrace(sample(text), options);
    const arrivals = records.filter(({ kind }) => kind === "deliver").map(({ packet }) => packet);
    assert.deepEqual([arrivals, violationCount], [[1, 1, 0, 0], 0]);
  });

  itSurvivesAnyBytes(log, judge, 100);
  itRefuses(log, judge, [
    ["1014 ", "1e+06 ", /^sample:1: cycle 1e\+06 is past the limit/],
    ["#11", "#19", /^sample:1: this is no log of mesh 4x4: its node 19 is at x = 3, y = 2/],
    ["Input[4]", "Input[5]", /^sample:1: port 5 is a radio hub's/],
    ["(H0", "### FLIT ###\n", /^sample:1: .*VERBOSE_HIGH/],
    ["(H0", "(B1024", /^sample:1: a flit's number .* the limit is 1023/],
    [log, "\t\tNoxim - the NoC Simulator\n", /^sample: it shows no flit; .* -DDEBUG/],
  ]);
});
