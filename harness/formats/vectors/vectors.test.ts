import assert from "node:assert/strict";
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { buildCorpus } from "../../../spec-model/conformance/corpus/index.js";
import { publishedFiles } from "../../../tools/spec/published-files.js";
import { stimulusFor } from "../../../spec-model/conformance/fitting/fit-vector.js";
import { targetOf } from "../../../spec-model/conformance/fitting/target.js";
import { nocspec, scratchFolder } from "../../cli/run.test.helper.js";
import { TEXT_FORMS } from "../../io/input/file-forms.test.helper.js";
import {
  GOOD,
  MESH,
  miniature,
  SORTED_HEX,
  SORTER,
  vectorFolder,
} from "../../validation/samples.test.helper.js";
import { findRule } from "../rules/rules.js";
import { matchesId } from "./filter.js";
import { hashOf, loadVectors, openCorpus, SHIPPED_VECTORS } from "./store.js";
import { goldenVcd } from "./vcd.js";
import { corpusFiles } from "./write-corpus.js";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const json = async (args, cwd?) => JSON.parse((await nocspec(`${args} --json`, { cwd })).stdout);

describe("the shipped vectors", () => {
  const vectors = buildCorpus();
  const files = publishedFiles();

  it("regenerate byte for byte (if not: npm run vectors)", () => {
    const present = readdirSync(SHIPPED_VECTORS, { recursive: true, encoding: "utf8" });
    assert.deepEqual(
      present.filter((name) => name.endsWith(".json")).sort(),
      [...files.keys()].sort(),
    );
    const changed = [...files].filter(([name, text]) => read(SHIPPED_VECTORS, name) !== text);
    assert.deepEqual(
      changed.map(([name]) => name),
      [],
    );
  });

  it("are under 15 MB", () => {
    const bytes = [...files.values()].reduce((sum, text) => sum + Buffer.byteLength(text), 0);
    assert.ok(bytes < 15e6, `${bytes} bytes`);
  });

  it("cite only rules that exist", () => {
    assert.deepEqual(
      vectors.flatMap(({ rules }) => rules).filter((id) => !findRule(id)),
      [],
    );
  });
});

describe("a folder of vectors", () => {
  it("gives back what was written, in any form of text", async () => {
    const files = [...corpusFiles([SORTER, MESH])];
    for (const form of [Buffer.from, TEXT_FORMS.CRLF, TEXT_FORMS["UTF-16 big-endian"]]) {
      const folder = scratchFolder(
        Object.fromEntries(files.map(([name, text]) => [name, form(text)])),
      );
      assert.deepEqual(await loadVectors(folder), [SORTER, MESH]);
    }
  });

  it("keeps all that protocol 2 adds to a vector", async () => {
    const target = targetOf(MESH.stimulus.parameters, { payloadBits: 70 }, 2);
    const packets = [{ ...MESH.stimulus.records[0], pauses: [0, 3] }];
    const script = { packets, stalls: [{ node: 3, cycle: 2, cycles: 5 }] };
    const vector = { ...MESH, golden: [], stimulus: stimulusFor(script, target, "a name") };
    const [loaded] = await loadVectors(await vectorFolder([vector]));
    assert.deepEqual(loaded, vector);
    assert.deepEqual(loaded.stimulus.records[0].payloads, ["0", "3fffffffffffffffff"]);
  });

  it("is listed without reading a vector, and refuses one that was changed", async () => {
    const folder = await vectorFolder([SORTER, MESH]);
    rmSync(join(folder, `${MESH.id}.json`));
    appendFileSync(join(folder, `${SORTER.id}.json`), " ");
    assert.equal((await json("vectors list --vectors .", folder)).vectors.length, 2);
    await assert.rejects((await openCorpus(folder)).load(SORTER.id), /its hash is not/);
  });

  it("refuses a wrong row, a newer version and an id that leaves the folder", async () => {
    const [text, manifest] = corpusFiles([SORTER]).values();
    const short = text.replace('"sorted",1,0', '"sorted",1');
    const load = (listing) =>
      loadVectors(scratchFolder({ "sorter/one.json": short, "manifest.json": listing }));
    await assert.rejects(
      load(manifest.replace(hashOf(text), hashOf(short))),
      /not a row of sorted/,
    );
    await assert.rejects(load(manifest.replace('"version":1', '"version":3')), /newer/);
    await assert.rejects(
      load(manifest.replace("sorter/one", "sorter/../../one")),
      /not a vector's/,
    );
  });

  it("matches an id, a group or a pattern", () => {
    const matching = ["mesh/cbr/a-b", "mesh", "mesh/cbr/", "*", "*/a-*", "m*c*b"];
    const patterns = [...matching, "mesh/cb", "cbr", "mesh/cbr/a.b", "*a-b*b"];
    assert.deepEqual(
      patterns.filter((pattern) => matchesId(pattern, "mesh/cbr/a-b")),
      matching,
    );
  });
});

it("a golden waveform has a strobe for each event, with cycle 0 at 35 ns", () => {
  const golden = [{ kind: "store", cycle: 1, node: 2, packet: 5, flit: 0, port: 1, buffer: 3 }];
  const [header, changes] = goldenVcd({ ...MESH, golden }).split("$enddefinitions $end\n");
  assert.match(header, /module router_2 \$end\n\$var wire 1 # store_W \$end/);
  assert.match(header, /\$var wire 32 \$ store_W_packet \$end/);
  assert.match(
    changes,
    /^#0\n[^]*\n0#\nbx \$\n[^]*\n#45\n1!\nb1 "\n1#\nb101 \$\n[^]*\n#55\n[^]*\n0#\n/,
  );
});

it("a golden waveform of protocol 2 has reset, and each sink's eject_ready", () => {
  const golden = [{ kind: "free", cycle: 4, node: 0, port: 1, buffer: 1 }];
  const conditions = {
    stalls: [{ node: 1, cycle: 0, cycles: 2 }],
    resets: [{ cycle: 1, cycles: 2 }],
  };
  const vcd = goldenVcd({ ...MESH, golden, stimulus: { ...MESH.stimulus, conditions } });
  const changes = (declaration) => {
    const [, code] = declaration.exec(vcd);
    return vcd
      .split(/^#(?=\d+$)/m)
      .slice(1)
      .flatMap((step) => {
        const [time, ...lines] = step.split("\n");
        return lines.filter((line) => line.slice(1) === code).map((line) => `${time}:${line[0]}`);
      });
  };
  assert.deepEqual(changes(/cycle \$end\n\$var wire 1 (\S+) reset/), [
    "0:1",
    "35:0",
    "45:1",
    "65:0",
  ]);
  assert.deepEqual(changes(/router_1 \$end\n\$var wire 1 (\S+) eject_ready/), [
    "0:1",
    "35:0",
    "55:1",
  ]);
});

describe("the command line", () => {
  it("lists and shows the shipped vectors", async () => {
    const { vectors } = await json(
      "vectors list --id selector,sorter --router cbr --rule RESTRICT-2",
    );
    assert.ok(vectors.length > 0 && vectors.every(({ id }) => id.startsWith("selector/cbr/")));
    assert.match((await nocspec("vectors list --id ood")).stdout, /^ood\/table-1 +unit +\w/m);
    assert.match(
      (await nocspec("vectors show ood/table-1")).stdout,
      /arrive: seq \d+ +meter: expected 0/,
    );
  });

  const REFUSED = {
    "vectors show ood/tabel-1": /the nearest is ood\/table-1/,
    "vectors list --rule OOD-4": /no vector exercises "OOD-4"\n/,
    "vectors show ood": /name one/,
    "vectors list --level rule": /did you mean "rules"/,
    "vectors export out --id ood --level rules": /no vector is chosen/,
    "vectors generate out --router cbr --vcs 2": /--vcs does not apply/,
    "vectors generate out --mesh 64x64": /past the limit for vectors, of 1024 routers/,
    validate: /name an implementation's folder/,
    "validate .": /it has no nocspec.json/,
    "validate . --jobs 0": /--jobs must be/,
    "validate . --timeout 0": /--timeout must be/,
    "validate --responses none": /no such folder/,
    "validate --responses . --waveform w": /--waveform does not apply to --responses/,
    "init pyton out": /did you mean "python"/,
  };
  for (const [args, message] of Object.entries(REFUSED)) {
    it(`refuses ${args}`, async () => {
      const cwd = scratchFolder();
      const { status, stderr } = await nocspec(args, { cwd });
      assert.deepEqual([status, readdirSync(cwd)], [2, []]);
      assert.match(stderr, message);
    });
  }

  it("generates, exports and judges apart, and misses no response", async () => {
    const cwd = scratchFolder();
    const first = await json("vectors generate own --router cbr --mesh 2x1 --depth 1", cwd);
    const second = await json("vectors generate own --router cbr --mesh 1x2 --depth 1", cwd);
    const { vectors } = await json("vectors list --vectors own", cwd);
    assert.deepEqual(
      vectors.map(({ id }) => id),
      [...first.ids, ...second.ids],
    );
    const ids = vectors
      .filter(({ subject }) => subject === "mesh")
      .slice(0, 3)
      .map(({ id }) => id);
    const choice = `--vectors own --id ${ids}`;
    assert.match(
      (await nocspec(`vectors show ${ids[0]} --vectors own`, { cwd })).stdout,
      /is delivered/,
    );
    const { stdout } = await nocspec(`vectors export out ${choice} --files json --golden --vcd`, {
      cwd,
    });
    assert.equal(readdirSync(join(cwd, "out")).length, 3 * 3 + 1);
    const rows = read(cwd, "out/index.csv").trim().split("\n").slice(1);
    for (const response of rows.slice(1).map((row) => join(cwd, "out", row.split(",")[2]))) {
      renameSync(response.replace(".response.", ".golden."), response);
    }
    const report = await json(/npx nocspec (.*)/.exec(stdout)[1], cwd);
    assert.deepEqual([report.passed, report.failed], [2, 1]);
    assert.match(report.results[0].message, /no response/);
  });

  it("exports only what applies to an implementation, and no answer unless asked", async () => {
    const cwd = miniature("");
    const { files } = await json(
      `vectors export out --for . --vectors ${await vectorFolder([SORTER, MESH])}`,
      cwd,
    );
    assert.deepEqual(files, ["sorter.one.stimulus.hex", "index.csv"]);
  });

  it("writes three reports, and prints a rerun that works", async () => {
    const cwd = miniature(GOOD);
    const args = `validate . --vectors ${await vectorFolder([SORTER, MESH])}`;
    assert.equal((await nocspec(`${args} --no-report`, { cwd })).status, 0);
    assert.ok(!existsSync(join(cwd, "nocspec-report")));
    writeFileSync(join(cwd, "good.hex"), SORTED_HEX.replace("68 00000001", "68 00000000"));
    const { status, stdout } = await nocspec(args, { cwd });
    assert.equal(status, 1);
    assert.deepEqual(readdirSync(join(cwd, "nocspec-report")), [
      "index.html",
      "junit.xml",
      "report.json",
    ]);
    assert.equal(JSON.parse(read(cwd, "nocspec-report/report.json")).failed, 1);
    const { results } = await json(/rerun +npx nocspec (.*)/.exec(stdout)[1], cwd);
    assert.deepEqual(
      results.map(({ id, violation }) => [id, violation.rule]),
      [["sorter/one", "SORT-2"]],
    );
  });
});
