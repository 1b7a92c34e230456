import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { PORT_NAMES } from "../../spec-model/rules/ports.js";
import { nocspec, scratchFolder } from "../../harness/cli/run.test.helper.js";
import { readProof } from "../../harness/studies/deadlock/proof-file.js";
import { readRestrictions } from "../../harness/studies/deadlock/restrictions-file.js";
import { readDeliveryTable, readPacketTable } from "../../harness/formats/logs/packet-table.js";
import { readLog } from "../../harness/formats/logs/read-log.js";
import { readPlacement } from "../../harness/formats/graphs/mapping-file.js";
import { readTaskGraph } from "../../harness/formats/graphs/task-graph-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { readResponse } from "../../harness/formats/protocol/read-response.js";
import { readStimulus } from "../../harness/formats/protocol/read-stimulus.js";
import { readDescription } from "../../harness/formats/description/description.js";
import { readReceipt } from "../../harness/studies/sweep/shard.js";
import { readPointFile } from "../../harness/studies/sweep/store.js";
import { loadVectors } from "../../harness/formats/vectors/store.js";

/** Files as version 0.1.0 wrote them. Never edit one: a new version of a format gets a new sample. */
const SAMPLES = join(PACKAGE_ROOT, "tools/package/samples");

const path = (name) => join(SAMPLES, name);
const lines = (name) => readFileSync(path(name), "utf8").trimEnd().split("\n");
const json = (name) => JSON.parse(lines(name).join("\n"));
const jsonLines = (name) => lines(name).map((line) => JSON.parse(line));
const cells = (name) =>
  lines(name)
    .slice(1)
    .map((line) => line.split(","));

/** The path of every value that is not an object, and that value. */
function leaves(value, at = "") {
  if (typeof value !== "object" || value === null) return [[at, value]];
  return Object.entries(value).flatMap(([key, inner]) => leaves(inner, `${at}.${key}`));
}

describe("a stored file still opens whole:", () => {
  const [stimulusHeader, ...offered] = jsonLines("stimulus.jsonl").slice(0, -1);
  const [responseHeader, ...events] = jsonLines("response.jsonl").slice(0, -1);
  const { subject, parameters, budget } = stimulusHeader;
  const stimulus = { subject, parameters, budget, records: offered };

  for (const form of ["hex", "jsonl"]) {
    it(`a stimulus and a response in ${form}`, async () => {
      assert.deepEqual(await readStimulus(path(`stimulus.${form}`)), stimulus);
      assert.deepEqual(await readResponse(path(`response.${form}`), stimulus), {
        subject,
        events: responseHeader.events,
        status: "done",
        records: events,
      });
    });

    it(`a stimulus and a response of protocol 2 in ${form}`, async () => {
      const [{ parameters, budget, conditions }, ...records] = jsonLines("stimulus-2.jsonl").slice(
        0,
        -1,
      );
      const stimulus = { subject, parameters, budget, records, conditions };
      assert.deepEqual(await readStimulus(path(`stimulus-2.${form}`)), stimulus);
      const response = await readResponse(path(`response-2.${form}`), stimulus);
      assert.deepEqual(
        [...response.offers, ...response.records],
        jsonLines("response-2.jsonl").slice(1, -1),
      );
    });
  }

  it("a log of protocol 2", async () => {
    const read = [];
    const keep = (record) => read.push(record);
    await readLog(path("log-2.jsonl"), {}, { onStart: keep, onRecord: keep, onOffer: keep });
    const [{ parameters, conditions }, ...records] = jsonLines("log-2.jsonl").slice(0, -1);
    assert.deepEqual(read, [
      { parameters, events: ["deliver"], conditions, offers: true },
      ...records,
    ]);
  });

  it("a vector and its manifest", async () => {
    const { id, levels, rules, catches } = json("vectors/manifest.json").vectors[0];
    const vector = { id, levels, rules, catches, stimulus, golden: events };
    assert.deepEqual(await loadVectors(path("vectors")), [vector]);
  });

  it("a vector of protocol 2, as a hunt saves it", async () => {
    const saved = json("hunted/mesh/baseline/hunt/seed-1-run-10.json");
    const { id, levels, rules, catches, parameters, budget, conditions } = saved;
    const records = saved.stimulus.map(([kind, packet, cycle, src, dst, flits, flow, seq], at) => ({
      ...{ kind, packet, cycle, src, dst, flits, flow, seq },
      ...saved.packets[at],
    }));
    const stimulus = { subject, parameters, budget, records, conditions };
    assert.deepEqual(await loadVectors(path("hunted")), [
      { id, levels, rules, catches, stimulus, golden: [] },
    ]);
  });

  it("a log", async () => {
    const read = [];
    const onStart = (header) => read.push({ format: "nocspec-log", version: 1, ...header });
    const { status } = await readLog(
      path("log.jsonl"),
      {},
      { onStart, onRecord: (r) => read.push(r) },
    );
    assert.deepEqual(
      [...read, { kind: "end", count: read.length - 1, status }],
      jsonLines("log.jsonl"),
    );
  });

  it("a packet table and a delivery table", async () => {
    const asCells = (rows, names) =>
      rows.map((row) => Object.values({ ...row, flow: names[row.flow] }).map(String));
    const { packets, flowNames } = await readPacketTable(path("packets.csv"), new Mesh(2, 1));
    assert.deepEqual(asCells(packets, flowNames), cells("packets.csv"));
    const deliveries = await readDeliveryTable(path("deliveries.csv"), new Mesh(2, 1));
    assert.deepEqual(asCells(deliveries.rows, deliveries.flowNames), cells("deliveries.csv"));
  });

  it("a task graph and a mapping", async () => {
    const { tasks, edges } = await readTaskGraph(path("graph.csv"));
    const rows = edges.map(({ src, dst, mbps }) => [tasks[src], tasks[dst], String(mbps)]);
    assert.deepEqual(rows, cells("graph.csv"));
    const placement = await readPlacement(path("mapping.csv"), { tasks, edges }, new Mesh(2, 2));
    assert.deepEqual(
      placement.map((node, task) => [tasks[task], String(node)]),
      cells("mapping.csv").map((row) => row.slice(0, 2)),
    );
  });

  it("a restriction table and a proof", async () => {
    assert.deepEqual(await readRestrictions(path("restrictions.json")), json("restrictions.json"));
    const order = await readProof(path("proof.csv"), new Mesh(2, 2));
    assert.deepEqual(
      order.map(({ node, port }) => [String(node), PORT_NAMES[port]]),
      cells("proof.csv"),
    );
  });

  it("an implementation's description", async () => {
    const { description } = await readDescription(path("implementation"));
    // The reader may make a list of a single value, which leaves the values as they are.
    const unlisted = (value) =>
      leaves(value).map(([at, leaf]) => `${at.replace(/\.\d+/g, "")}=${leaf}`);
    const read = unlisted(description);
    assert.deepEqual(
      unlisted(json("implementation/nocspec.json")).filter((leaf) => !read.includes(leaf)),
      [],
    );
  });

  it("a sweep's point and shard", async () => {
    assert.deepEqual(await readPointFile(path("point.json")), json("point.json").measures);
    const { index, count, model, plan } = json("shard.json");
    assert.deepEqual(await readReceipt(path("shard.json")), { index, count, model, plan });
  });
});

describe("an output still has every key, of the same type:", () => {
  const typed = (value) =>
    leaves(value).map(([at, leaf]) => `${at.replace(/\.\d+/g, "[]")}: ${typeof leaf}`);
  const sweep =
    "sweep --mesh 2x2 --rate 0.1 --seeds 2 --cycles 50 --warmup 0 --no-saturation --jobs 1";

  function assertKeys(output, sample) {
    const today = typed(JSON.parse(output));
    assert.deepEqual(
      typed(json(sample)).filter((key) => !today.includes(key)),
      [],
    );
  }

  for (const [sample, args] of Object.entries({
    "report.json": "validate implementation --vectors vectors --no-report",
    "simulate.json": "simulate --router cbr --mesh 2x1 --packets packets.csv",
    "check.json": "check deliveries.csv --router cbr --mesh 2x1 --transfer-cycles 5 --level exact",
    "ood.json": "ood deliveries.csv",
    "map.json": "map graph.csv --mesh 2x2",
    "deadlock.json": "deadlock --mesh 2x2 --restrictions restrictions.json",
  })) {
    it(sample, async () =>
      assertKeys((await nocspec(`${args} --json`, { cwd: SAMPLES })).stdout, sample),
    );
  }

  it("hunt.json", async () => {
    const args = ["hunt", "implementation", "--runs", "1", "--json", "--out", scratchFolder()];
    assertKeys((await nocspec(args, { cwd: SAMPLES })).stdout, "hunt.json");
  });

  it("sweep.json", async () => {
    const cwd = scratchFolder();
    await nocspec(`${sweep} --no-plots --out .`, { cwd });
    assertKeys(readFileSync(join(cwd, "sweep.json"), "utf8"), "sweep.json");
  });
});
