import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { flawInOrder } from "../../../spec-model/analysis/deadlock/check-order.js";
import { resolveDesign } from "../../../spec-model/analysis/deadlock/design.js";
import { dimensionOrderOfLinks } from "../../../spec-model/analysis/deadlock/links.js";
import { analyzeDeadlock } from "../../../spec-model/analysis/deadlock/prove.js";
import { runStimulus } from "../../../spec-model/analysis/deadlock/provoke.js";
import { NO_RESTRICTIONS } from "../../../spec-model/analysis/deadlock/tables.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { POLICIES } from "../../../spec-model/rules/policies.js";
import { D, E, L, N, NONE, S, U, W } from "../../../spec-model/rules/ports.js";
import { TABLE_1 } from "../../../spec-model/rules/restrictions.js";
import { nocspec, scratchFolder } from "../../cli/run.test.helper.js";
import { LINE_FORMS, TABLE_FORMS } from "../../io/input/file-forms.test.helper.js";
import {
  assertRefused,
  itReadsEachForm,
  itSurvivesAnyBytes,
} from "../../io/input/reader.test.helper.js";
import { memorySource, type Source } from "../../io/input/source.js";
import { readPacketTable } from "../../formats/logs/packet-table.js";
import { readProof } from "./proof-file.js";
import { readRestrictions } from "./restrictions-file.js";
import { ringSvg } from "./ring-svg.js";
import { ringText } from "./ring-text.js";

const ring = (...buffers: number[][]) => buffers.map(([node, port]) => ({ node, port }));

describe("a restriction table as JSON", () => {
  const clean = `${JSON.stringify(TABLE_1, null, 1)}\n`;
  itReadsEachForm(LINE_FORMS, clean, readRestrictions, TABLE_1);
  itSurvivesAnyBytes(clean, readRestrictions);

  it("takes ports in any case or in full, and a row L that bars nothing", async () => {
    const text = '{"east":["n","North"],"w":[],"N":["local"],"S":[],"L":["E","W","N","S"]}';
    const table = await readRestrictions(memorySource("t", text));
    assert.deepEqual(table, { E: ["N"], W: [], N: ["L"], S: [] });
  });

  const flat = '"E":[],"W":[],"N":[],"S":[]';
  for (const [text, message] of [
    ['{"E":["N","Q"]}', /^sample:1:11: .*"Q" is not a port/],
    ['{"X":[]}', /^sample:1:\d+: .*"X" is not a port/],
    ['{"E":[],"e":[]}', /^sample:1:\d+: .*buffer E has a row already/],
    ['{"E":"N"}', /^sample:1:6: .*expected array/],
    ["{}", /^sample: the table has no row for buffer E/],
    [`{${flat},"U":[]}`, /^sample: the table has no row for buffer D/],
    [`{${flat},"L":["E"]}`, /leave out row L/],
  ] as const) {
    it(`refuses ${text}`, () => assertRefused(readRestrictions, text, message));
  }
});

describe("a restriction table as rows", () => {
  const clean = "buffer,allowed\nE,N S W L\nW,N S E L\nN,S L\nS,\n";
  itReadsEachForm(TABLE_FORMS, clean, readRestrictions, { ...TABLE_1, S: [] });
  itSurvivesAnyBytes(clean, readRestrictions);

  it("points at a wrong cell", async () => {
    await assertRefused(readRestrictions, 'buffer,allowed\nE,"N, Q"', /^sample:2:3: "Q" is not a/);
    await assertRefused(readRestrictions, "buffer,allowed\nE,N\nE,S", /^sample:3:1: .*already/);
  });
});

describe("a proof's file", () => {
  const read = (source: Source) => readProof(source, Mesh.parse("2x1"));
  const clean = "node,port\n1,W\n0,E\n";
  itReadsEachForm(TABLE_FORMS, clean, read, ring([1, W], [0, E]));
  itSurvivesAnyBytes(clean, read);

  it("points at a wrong cell, and does not read without end", async () => {
    await assertRefused(read, "node,port\n2,E", /^sample:2:1: node 2 is outside mesh 2x1/);
    await assertRefused(read, "node,port\n1,X", /^sample:2:3: "X" is not a port/);
    await assertRefused(read, `node,port\n${"0,E\n".repeat(13)}`, /^sample:14:1: .*more rows/);
  });
});

describe("the prover", () => {
  it("may judge each policy one buffer at a time", () => {
    const state = () => ({
      occupancy: Uint16Array.of(2, 0, 1, 3, 1, 2),
      pointer: new Uint8Array(8),
    });
    for (const policy of Object.values(POLICIES)) {
      for (let port = E; port <= D; port++) {
        const alone = [E, W, N, S, U, D].filter((b) => policy(1 << b, port, state(), 0) === b);
        for (let eligible = 1; eligible < 64; eligible++) {
          const usable = alone.filter((buffer) => (eligible >> buffer) & 1);
          assert.ok(
            (usable.length > 0 ? usable : [NONE]).includes(policy(eligible, port, state(), 0)),
          );
        }
      }
    }
  });

  it("accepts no order for a packet that no buffer may take, nor one of links that do not exist", () => {
    const design = resolveDesign({ mesh: "2x1", restrictions: { E: [], W: [], N: [], S: [] } });
    assert.match(flawInOrder(design, dimensionOrderOfLinks(Mesh.parse("2x1"))) ?? "", /no buffer/);
    assert.match(flawInOrder(design, ring([-1, E])) ?? "", /has no link/);
    assert.match(flawInOrder(design, ring([0, L])) ?? "", /has no link/);
    assert.deepEqual(analyzeDeadlock({ ...design, effort: 1e-9 }).deadlockFree, false);
  });

  it("deadlocks footprint routing without its escape VC", () => {
    const options = { mesh: "4x4", routing: "footprint", depth: 4, packetFlits: 8, effort: 0.1 };
    assert.equal(analyzeDeadlock({ ...options, escapeVc: false }).deadlockFree, false);
  });
});

describe("the picture of a ring", () => {
  it("lies in the ring's own plane", () => {
    assert.deepEqual(ringText(Mesh.parse("4x2x2"), ring([5, U], [6, W], [14, D], [13, E])), [
      "y = 1: x across, z up",
      "  [13] <-- [14]",
      "   v        ^",
      "  [5]  --> [6]",
      "",
    ]);
    assert.equal(ringText(Mesh.parse("2x1"), ring([0, E], [1, W]))[1], "  [0] <=> [1]");
  });

  it("has a layer for each z if the ring leaves its plane", () => {
    const steps = ring([0, U], [1, W], [3, S], [7, D], [6, E], [4, N]);
    const text = ringText(Mesh.parse("2x2x2"), steps).join("\n");
    assert.match(text, /^z = 0.*\n.*\[3 U\]\n[^]*z = 1[^]*\[4 D\]/);
  });

  it("has an arrow for each wait between two ports, and keeps its title as text", () => {
    const steps = [...ring([0, L], [1, U]), { node: 1, port: U, vc: 1 }];
    const svg = ringSvg(Mesh.parse("2x1x2"), steps, "<b>");
    assert.equal(svg.match(/marker-end/g)?.length, 2);
    assert.match(svg, /3\. router 1 port U VC 1 waits for router 0 buffer L/);
    assert.doesNotMatch(svg, /<b>|NaN/);
  });
});

describe("nocspec deadlock", () => {
  const tables = () =>
    scratchFolder({
      "none.json": JSON.stringify(NO_RESTRICTIONS),
      "flat.json": JSON.stringify(TABLE_1),
      "shut.json": JSON.stringify({ ...TABLE_1, W: ["L"] }),
    });

  it("writes a proof that holds for its own table and not for another", async () => {
    const cwd = tables();
    const proved = await nocspec("deadlock --mesh 3x3 --proof p.csv --svg r.svg", { cwd });
    assert.match(proved.stdout, /Deadlock-free\. Proof: an order of the 24 links[^]*any length/);
    assert.match(proved.stderr, /nothing for --svg/);
    const check = "deadlock --mesh 3x3 --check-proof p.csv";
    const own = await nocspec(`${check} --json`, { cwd });
    const other = await nocspec(`${check} --restrictions none.json`, { cwd });
    assert.deepEqual([proved.status, own.status, other.status], [0, 0, 1]);
    assert.equal(JSON.parse(own.stdout).deadlockFree, true);
    assert.match(other.stdout, /no proof: a packet on link/);
  });

  it("says when a proof does not cover longer packets", async () => {
    const { stdout } = await nocspec("deadlock --mesh 2x2 --admission one-slot");
    assert.match(stdout, /one-slot admission[^]*Deadlock-free[^]*longer packets have no proof/);
  });

  it("writes packets that deadlock, and draws their ring", async () => {
    const cwd = tables();
    const args =
      "deadlock --mesh 3x3 --depth 1 --restrictions none.json --stimulus s.csv --svg r.svg";
    const { status, stdout } = await nocspec(args, { cwd });
    assert.equal(status, 1);
    assert.match(stdout, /Deadlocks\. The simulator confirms it[^]*x across[^]*waits for router/);
    assert.match(readFileSync(join(cwd, "r.svg"), "utf8"), /<title>Deadlock: mffbr 3x3/);
    const { packets } = await readPacketTable(join(cwd, "s.csv"), Mesh.parse("3x3"));
    const design = resolveDesign({ mesh: "3x3", depth: 1, restrictions: NO_RESTRICTIONS });
    assert.notEqual(runStimulus(design, packets), null);
  });

  it("names the packet that no buffer may take", async () => {
    const { stdout } = await nocspec("deadlock --restrictions shut.json", { cwd: tables() });
    assert.match(stdout, /^mffbr 8x8,[^]*offered 1 packet,[^]*there is none/);
  });

  it("says undecided, and shows the ring that it could not confirm", async () => {
    const cwd = tables();
    const args = "deadlock --mesh 4x4 --restrictions none.json --effort 1e-9 --svg r.svg";
    const { status, stdout } = await nocspec(args, { cwd });
    assert.equal(status, 1);
    assert.match(stdout, /Undecided[^]*not confirmed[^]*router \d+ buffer . may wait for/);
    assert.match(readFileSync(join(cwd, "r.svg"), "utf8"), /<title>Not confirmed/);
    const vc = "deadlock --mesh 2x2 --routing dyxy --no-escape-vc --effort 1e-9";
    assert.match((await nocspec(vc)).stdout, /^baseline .*no escape VC\n\nUndecided/);
    assert.equal(JSON.parse((await nocspec(`${vc} --json`)).stdout).deadlockFree, null);
  });

  for (const [args, message] of [
    ["--mesh 2x2x2 --restrictions flat.json", /no row for buffer U, which mesh 2x2x2 needs/],
    ["--router baseline --restrictions flat.json", /--restrictions does not apply to baseline/],
    ["--no-escape-vc", /only with --routing dyxy or footprint/],
    ["--vcs 2 --admission one-slot", /no VC is adaptive/],
    ["--admission whole", /did you mean "whole-packet"/],
    ["--mesh 300x300", /limit of 65536 routers/],
    ["--restrictions flat.json --proof flat.json", /both name flat.json/],
    ["--check-proof p.csv --svg r.svg", /cannot be used with/],
    ["--mesh 2x2 --depth 1 --restrictions none.json --svg r.svg --stimulus flat.json/s", /cannot/],
  ] as const) {
    it(`refuses ${args}, and writes nothing`, async () => {
      const cwd = tables();
      const { status, stderr } = await nocspec(`deadlock ${args}`, { cwd });
      assert.deepEqual([status, readdirSync(cwd).length], [2, 3]);
      assert.match(stderr, message);
    });
  }
});
