import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { MESH_CASES } from "../../../spec-model/conformance/corpus/mesh-cases.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { checkConditions, checkFullPacket } from "../../formats/protocol/conditions.js";
import { nocspec, scratchFolder } from "../../cli/run.test.helper.js";
import { traitsOf } from "../runner/traits.js";
import { openSuite } from "./suite.js";

const suiteOf = (parameters, more = {}, subjects = ["mesh"]) =>
  openSuite({ name: "", implements: [{ subjects, parameters }], ...more });
const given = (suite) => suite.entries.filter(({ part }) => part >= 0);
const caseOf = ({ id }) => id.split("/").at(-1).split("+")[0];

describe("a design of one size", () => {
  const SIZES = [
    { router: "cbr", z: 1, depth: 4, orderAware: "none" },
    { router: "mffbr", mesh: "5x2x2", depth: 7, transferCycles: 2 },
    { router: "baseline", routing: "xy", mesh: "4x4", depth: 6, vcs: 5 },
    { router: "dancerfly", routing: "xy", x: 2, y: 2, z: 1, depth: 1, vcs: 1 },
  ];
  for (const size of SIZES) {
    it(`gets every case: ${JSON.stringify(size)}`, async () => {
      const entries = given(await suiteOf(size));
      const missing = Object.keys(MESH_CASES).filter((name) => !entries.map(caseOf).includes(name));
      assert.deepEqual(missing, []);
      for (const { parameters } of entries) {
        assert.equal(parameters.depth, size.depth);
        if (size.mesh) assert.equal(parameters.mesh, size.mesh);
        if (size.vcs) assert.equal(parameters.vcs, size.vcs);
      }
    });
  }

  it("keeps a resized vector's id, and takes it at rules only", async () => {
    const suite = await suiteOf(SIZES[0]);
    const { id, levels, stimulus, golden } = await suite.load("mesh/cbr/3x3/heavy");
    assert.deepEqual([id, levels, golden], ["mesh/cbr/3x3/heavy", ["rules"], []]);
    assert.equal(stimulus.parameters.depth, 4);
  });

  it("gets every case for each of two parts", async () => {
    const part = (depth) => ({ subjects: ["mesh"], parameters: { ...SIZES[0], depth } });
    const { entries } = await openSuite({ name: "", implements: [part(2), part(8)] });
    for (const depth of [2, 8]) {
      const own = entries.filter((entry) => entry.part >= 0 && entry.parameters.depth === depth);
      assert.ok([...Object.keys(MESH_CASES), "wear"].every((c) => own.map(caseOf).includes(c)));
    }
  });

  it("gets a block's vectors too", async () => {
    const entries = given(await suiteOf({ router: "dancerfly", depth: 11 }, {}, ["reorder"]));
    assert.ok(entries.length > 0);
    assert.ok(entries.every(({ parameters }) => parameters.depth === 11));
  });
});

describe("the vectors of a design", () => {
  const design = {
    selfAddressed: false,
    shortestPacket: 2,
    longestPacket: 5,
    seqBits: 4,
    flowBits: 7,
    settleCycles: 3,
    payloadBits: 40,
    headPayloadBits: 25,
    sourcePauses: false,
    classes: 2,
  };
  const parameters = { router: "dancerfly", routing: "xy", z: 1 };

  it("all keep within what it declares, and are the same each time", async () => {
    const suite = await suiteOf(parameters, { protocol: 2, design });
    const again = await suiteOf(parameters, { protocol: 2, design });
    for (const entry of given(suite).filter(({ id }) => !/wear|repeats/.test(id))) {
      const { stimulus } = await suite.load(entry.id);
      const traits = traitsOf(stimulus);
      const facts = [
        !traits.selfAddressed && !traits.sourcePauses,
        traits.shortestPacket >= 2 && traits.longestPacket <= 5,
        traits.highestSeq < 16 && traits.highestFlow < 128,
        traits.settleCycles >= 3 && stimulus.parameters.vcs % 2 === 0,
        stimulus.records.length === entry.count,
      ];
      assert.deepEqual(facts, [true, true, true, true, true], entry.id);
      checkConditions(Mesh.parse(stimulus.parameters.mesh), stimulus.conditions);
      for (const packet of stimulus.records) checkFullPacket(stimulus.conditions, packet);
      const words = stimulus.records.flatMap(({ payloads }) => payloads);
      const lows = new Set(words.map((hex) => parseInt(hex.slice(-7), 16) % 2 ** 25));
      assert.equal(lows.size, words.length, `${entry.id} repeats a payload`);
      if (!entry.long) assert.deepEqual((await again.load(entry.id)).stimulus, stimulus);
    }
  });

  it("move every bit of a head and of a body, and have all zeros and all ones", async () => {
    const suite = await suiteOf({ router: "cbr" }, { protocol: 2, design: { payloadBits: 100 } });
    const ids = given(suite).filter(({ id }) => /3x3\/(zero-|unsteady)/.test(id));
    const vectors = await Promise.all(ids.map(({ id }) => suite.load(id)));
    const packets = vectors.flatMap(({ stimulus }) => stimulus.records);
    const ONES = 2n ** 100n - 1n;
    for (const flit of [0, 1]) {
      const words = packets.flatMap(({ payloads }) => payloads[flit] ?? []);
      const values = words.map((hex) => BigInt(`0x${hex}`));
      assert.ok(values.includes(0n) && values.includes(ONES));
      const others = values.filter((value) => value !== 0n && value !== ONES);
      assert.equal(
        others.reduce((a, b) => a | b),
        ONES,
      );
      assert.equal(
        others.reduce((a, b) => a & b),
        0n,
      );
    }
  });

  it("go as far as the table of hard vectors says", async () => {
    const suite = await suiteOf({ router: "baseline", routing: "xy" }, { protocol: 2 });
    const stimulus = async (name) => (await suite.load(`mesh/baseline/hard/${name}`)).stimulus;
    const sizes = given(suite).map((entry) => entry.parameters);
    for (const mesh of ["33x2", "2x33", "2x1x33"]) assert.ok(sizes.some((p) => p.mesh === mesh));
    assert.ok(sizes.some(({ depth }) => depth === 20) && sizes.some(({ vcs }) => vcs === 8));
    const wear = await stimulus("wear-odd-depth");
    const fromOne = wear.records.filter(({ src }) => src === 1).map(({ flits }) => flits);
    assert.ok(wear.parameters.depth === 5 && fromOne.reduce((a, b) => a + b) >= 10_000);
    assert.ok((await stimulus("length")).records.some(({ flits }) => flits === 300));
    assert.ok((await stimulus("blockage")).conditions.stalls[0].cycles >= 1000);
    const idle = await stimulus("idle");
    assert.ok(idle.records.at(-1).cycle - idle.records[0].cycle > 2000);
    assert.ok(idle.conditions.linger >= 2000);
  });

  it("have nothing of protocol 2 under protocol 1", async () => {
    const suite = await suiteOf({ router: "cbr", z: 1 });
    for (const { id } of given(suite)) {
      const { stimulus } = await suite.load(id);
      assert.equal(stimulus.conditions, undefined, id);
      assert.ok(
        stimulus.records.every((record) => Object.keys(record).length === 8),
        id,
      );
    }
  });
});

describe("a description", () => {
  const REFUSED = [
    [{ router: "mffbr" }, { design: { routes: "yx" } }, /mffbr may not declare other routes/],
    [{ router: "baseline" }, { design: { routes: "yx" } }, /Say which "routing" it is/],
    [{ router: "cbr" }, { design: { sinkStalls: false } }, /sinkStalls needs "protocol": 2/],
    [{}, { design: { shortestPacket: 3, longestPacket: 2 } }, /above longestPacket/],
    [{}, { design: { selfAdressed: false } }, /:\d+:\d+: unknown key .*selfAddressed/],
    [{}, { design: { speedup: 0 } }, /:\d+:\d+: .*from 1 to 16/],
    [{}, { protocol: 3 }, /must be 1 or 2/],
  ];
  for (const [parameters, more, message] of REFUSED) {
    it(`is refused, by its file, for ${JSON.stringify({ ...parameters, ...more })}`, async () => {
      const description = {
        ...{ format: "nocspec-implementation", version: 1, name: "x", files: "hex", run: ["true"] },
        implements: [{ subjects: ["mesh"], parameters }],
        ...more,
      };
      const cwd = scratchFolder({ "r/nocspec.json": JSON.stringify(description) });
      for (const command of ["validate r --no-report", "vectors list --for r"]) {
        const { status, stderr } = await nocspec(command, { cwd });
        assert.equal(status, 2);
        assert.match(stderr, /^nocspec: r\/nocspec.json/);
        assert.match(stderr, message);
      }
    });
  }
});

describe("the vectors command", () => {
  it("fits what it lists and shows to --design", async () => {
    const show = "vectors show mesh/cbr/3x3/zero-load";
    assert.match((await nocspec(show)).stdout, /src 4, dst 4/);
    const fitted = await nocspec(`${show} --design selfAddressed=false`);
    assert.doesNotMatch(fitted.stdout, /src 4, dst 4/);
    assert.match(fitted.stdout, /no golden trace/);
    const { stdout } = await nocspec("vectors list --id mesh --design routes=yx");
    assert.match(stdout, /mesh\/cbr\/hard\/wear /);
    assert.doesNotMatch(stdout, /mffbr|dyxy/);
    const refused = await nocspec("vectors list --router mffbr --design routes=yx");
    assert.equal(refused.status, 2);
  });

  it("shows a hard vector, with its stalls", async () => {
    const { stdout } = await nocspec("vectors show mesh/cbr/hard/blockage");
    assert.match(stdout, /sink 4 stalls for 2,100 cycles/);
  });
});
