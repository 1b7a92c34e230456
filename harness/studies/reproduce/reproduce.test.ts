import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { nocspec, scratchFolder } from "../../cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { describePoint } from "../sweep/point.js";
import { readAreas } from "./experiments/area.js";
import { CONCLUSIONS, conclusionsFrom } from "./conclusions.js";
import { FULL } from "./experiments/experiment.js";
import { tailOccupancy } from "./experiments/dancerfly-setup.js";
import { loadOf, plainly, reportedRate } from "./experiments/flexible-setup.js";
import { EXPERIMENT_NAMES } from "./experiments/index.js";
import { judgeFindings } from "./judge.js";
import { compileLedger } from "./ledger.js";
import { ledgerMarkdown } from "./markdown.js";

const rowsOf = (ledger) => ledger.experiments.flatMap(({ rows }) => rows);

it("converts the flexible-buffering paper's rates: k = 7 is a load of 1 / 12.5, reported as 1 / 7.5", () => {
  const figures = [loadOf(7), reportedRate(0.08), plainly({}, 0.2).rate];
  assert.deepEqual(
    figures.map((value) => value.toFixed(4)),
    ["0.0800", "0.1333", "0.1000"],
  );
});

it("finds the occupancy that all but one arrival in a thousand keep to", () => {
  const at = (occupancyHistogram) => tailOccupancy({ occupancyHistogram });
  assert.deepEqual([at([990, 9, 0, 1]), at([990, 8, 0, 2]), at([5])], [1, 3, 0]);
});

/** Routers whose figures are known: an order-aware one has 3/4 of the OOD, and cbr twice the delay. */
async function measureStandIn(point) {
  const { router, orderAware } = JSON.parse(describePoint(point));
  const ood = (orderAware === "none" ? 4 : 3) * (7 + point.seed);
  const slowness = router === "cbr" ? 2 : 1;
  return {
    ...{ ood, meanPeak: ood / 8, occupancyHistogram: [0, 1], blockings: 10 * slowness },
    ...{ averageLatency: 10 * slowness, averageNetworkLatency: 10 * slowness },
    ...{ acceptedRate: 1 / slowness, nodeThroughput: 1 / slowness },
    bufferShare: { E: 0.5, W: 0.5, N: 0, S: 0, U: 0, D: 0 },
    entryPosition: [10 / slowness, 1, 1, 10 * slowness],
    cutShort: point.rate > 0.1 / slowness,
  };
}

describe("the experiments", () => {
  let ledger, charts;
  before(async () => {
    const areas = { cbr: 100, rrfbr: 110, mffbr: 121, "mffbr-yz": 90, ipfbr: 105 };
    for (const [router, cells] of Object.entries(areas)) areas[`one-write ${router}`] = cells;
    areas.mffbr = 200;
    const study = { measure: measureStandIn, scale: { ...FULL, mappingEffort: 0.001 }, areas };
    [ledger, charts] = await compileLedger(EXPERIMENT_NAMES, study, { quick: false, plots: true });
  });

  const expected = {
    "ood-footprint-shuffle": [25, "same direction"],
    "ood-dyxy-bitrev": [25, "reproduced"],
    "ood-uniform": [25, null],
    "ood-share-of-flow": [50, "not reproduced"],
    "ood-mesh-16x16": [25, "reproduced"],
    "latency-dyxy-shuffle": [0, "reproduced"],
    "delay-all-x-mffbr": [0, "not reproduced"],
    "share-all-x-cbr-e": [50, "reproduced"],
    "deviation-all-z-ipfbr": [23.57, null],
    "deviation-all-z-mffbr": [23.57, "not reproduced"],
    "uniform-saturation-cbr": [0.06, null],
    "uniform-saturation-mffbr": [0.18, "not reproduced"],
    "dvopd-saturation-mffbr": [0.15, "not reproduced"],
    "uniform-throughput-mffbr-against-cbr": [100, "same direction"],
    "uniform-delay-mffbr-against-rrfbr": [0, "not reproduced"],
    "uniform-blockings-ipfbr-against-cbr": [50, "same direction"],
    "uniform-heads-ipfbr-against-cbr": [100, "not reproduced"],
    "uniform-tails-mffbr-against-cbr": [50, "same direction"],
    "transpose-delay-ipfbr-depth-8": [50, "same direction"],
    "dvopd-throughput-rrfbr": [100, "same direction"],
    "area-mffbr-against-cbr": [21, "reproduced"],
    "area-mffbr-against-rrfbr": [10, null],
    "mechanism-dyxy-buffer": [25, null],
    "order-reduction-mffbr-all-z": [25, null],
  };
  for (const [id, [mean, verdict]] of Object.entries(expected)) {
    it(`work out ${id} from the runs`, () => {
      const row = rowsOf(ledger).find((each) => each.id === id);
      assert.deepEqual([Number(row.ours.mean.toFixed(2)), row.verdict], [mean, verdict]);
    });
  }

  it("have a row for each number in the papers' evaluations", () => {
    const stated = {
      dancerfly:
        "32 28.1 14.6 22.7 9.1 23.7 27.2 12.5 8.3 10 18.8 19.1 36.3 14.8 27.8 17.2 16 23.8 26.7 0.35 0.32",
      "flexible-buffering":
        "50 45 10 35 47.7 46.2 46 3.71 3.81 3.79 6.05 15.36 0.133 48.69 83.48 6.1 60.79 24.1 22.44 33 " +
        "-13.19 -15.85 19.1 22.2 36.46 22.96 -26.49 -40.41 17.39 17.03 16.29 17.5 18.07 18.44 " +
        "0.128 0.185 44.53 22.58 18.54 20.84 9.81 13.09 8",
    };
    for (const [name, numbers] of Object.entries(stated)) {
      const experiments = ledger.experiments.filter(({ paper }) => paper === name);
      const values = rowsOf({ experiments }).flatMap(({ claim }) => claim?.value ?? []);
      assert.deepEqual(new Set(values), new Set(numbers.split(" ").map(Number)));
    }
  });

  it("give the reason for each main reading, and repeat only rows that are counted", () => {
    for (const { name, paper, reason } of ledger.experiments) assert.ok(!paper || reason, name);
    const counted = rowsOf(ledger).flatMap(({ id, verdict }) => (verdict ? [id] : []));
    for (const { id, repeats } of rowsOf(ledger))
      assert.ok(!repeats || counted.includes(repeats), id);
  });

  it("draw only the conclusions that their figures bear out", () => {
    const text = conclusionsFrom(rowsOf(ledger)).join("\n");
    assert.match(text, /costs no latency/);
    assert.doesNotMatch(text, /dVOPD|Transpose/);
    assert.deepEqual(conclusionsFrom([]), []);
  });

  it("use 10 seeds for an OOD and at least 3 for any other run, and repeat no id or file", () => {
    const rows = rowsOf(ledger);
    for (const { id, quantity, ours } of rows.filter(({ id }) => !id.startsWith("area-"))) {
      assert.ok(ours.seeds >= (quantity.includes("OOD") ? 10 : 3), id);
    }
    assert.equal(new Set(rows.map(({ id }) => id)).size, rows.length);
    assert.equal(new Set(charts.map(({ file }) => file)).size, charts.length);
  });

  it("are those of the committed ledger, whose page and verdicts follow from its figures", async () => {
    const folder = join(PACKAGE_ROOT, "reports/ledger");
    const committed = JSON.parse(readFileSync(join(folder, "ledger.json"), "utf8"));
    const figures = ["ours", "verdict", "caveat"];
    const outline = (of) =>
      JSON.stringify(of, (key, value) => (figures.includes(key) ? undefined : value), 1);
    assert.equal(outline(committed), outline(ledger));
    assert.equal(readFileSync(join(folder, "README.md"), "utf8"), ledgerMarkdown(committed));
    for (const { rows } of committed.experiments) {
      const verdicts = (of) => of.map(({ id, verdict }) => [id, verdict]);
      assert.deepEqual(verdicts(rows), verdicts(judgeFindings(rows, false)));
    }
    assert.equal(conclusionsFrom(rowsOf(committed)).length, CONCLUSIONS.length);
    for (const { file } of charts) assert.ok(existsSync(join(folder, file)), file);
    const areas = await readAreas(join(PACKAGE_ROOT, "reports/area.json"));
    const { ours } = rowsOf(committed).find(({ id }) => id === "area-mffbr-against-cbr");
    assert.ok(
      Math.abs(ours.mean - 100 * (areas["one-write mffbr"] / areas["one-write cbr"] - 1)) < 0.001,
      "the areas are stale",
    );
  });
});

describe("nocspec reproduce", () => {
  it("runs an experiment by name, judges no quick run, and reuses its points", async () => {
    const cwd = scratchFolder();
    const args = "reproduce dancerfly-mechanisms --quick --jobs 1 --no-plots";
    const first = JSON.parse((await nocspec(`${args} flexible-area --json`, { cwd })).stdout);
    assert.deepEqual(
      first.experiments.map(({ name }) => name),
      ["flexible-area", "dancerfly-mechanisms"],
    );
    assert.deepEqual(new Set(rowsOf(first).map(({ verdict }) => verdict)), new Set([null]));
    assert.match(
      readFileSync(join(cwd, "nocspec-ledger/README.md"), "utf8"),
      /This is a quick run/,
    );
    const { stdout } = await nocspec(args, { cwd });
    assert.ok(stdout.includes(`Ran 0 points and reused ${first.computed}.`), stdout);
  });

  it("offers the nearest experiment", async () => {
    const { status, stderr } = await nocspec("reproduce dancerfly-odd", { cwd: scratchFolder() });
    assert.equal(status, 2);
    assert.match(stderr, /did you mean "dancerfly-ood"/);
  });
});
