import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { priced } from "../../../spec-model/traffic/mapping/brute-force.test.helper.js";
import { keepsHopOrder } from "../../../spec-model/traffic/mapping/cost.js";
import { mapTasks } from "../../../spec-model/traffic/mapping/map-tasks.js";
import { nocspec, scratchFolder } from "../../cli/run.test.helper.js";
import { TABLE_FORMS } from "../../io/input/file-forms.test.helper.js";
import {
  assertRefused,
  itReadsEachForm,
  itSurvivesAnyBytes,
} from "../../io/input/reader.test.helper.js";
import { memorySource, type Source } from "../../io/input/source.js";
import { mappingCsv, readPlacement } from "../../formats/graphs/mapping-file.js";
import { toMiniZinc } from "./minizinc.js";
import { readTaskGraph } from "../../formats/graphs/task-graph-file.js";

const GRAPH = {
  tasks: ["カメラ", "7", "Überblendung"],
  edges: [
    { src: 0, dst: 1, mbps: 12.5 },
    { src: 1, dst: 2, mbps: 300 },
  ],
};

const chain = (length: number) => ({
  tasks: Array.from({ length }, (_, task) => `t${task}`),
  edges: Array.from({ length: length - 1 }, (_, src) => ({ src, dst: src + 1, mbps: 1 })),
});

describe("a task graph's file", () => {
  const clean = "src,dst,mbps\nカメラ,7,12.5\n7,Überblendung,300\n";
  itReadsEachForm(TABLE_FORMS, clean, readTaskGraph, GRAPH);
  itSurvivesAnyBytes(clean, readTaskGraph);

  it("puts numbered tasks in rising order, however they are spelt", async () => {
    const graph = await readTaskGraph(memorySource("g", "from,to,MB/s\n10,02,1\n2.0,9,3\n"));
    assert.deepEqual(graph.tasks, ["2", "9", "10"]);
    assert.deepEqual(graph.edges, [
      { src: 2, dst: 0, mbps: 1 },
      { src: 0, dst: 1, mbps: 3 },
    ]);
  });

  const manyTasks = Array.from({ length: 32_769 }, (_, i) => `a${i},b${i},1`).join("\n");
  for (const [what, rows, message] of [
    ["a negative bandwidth", "a,b,-1", /^sample:2:5: mbps must not be negative/],
    ["a huge bandwidth", "a,b,1e10", /^sample:2:5: .*limit of 1000000000/],
    ["an ambiguous bandwidth", 'a,b,"1,500"', /^sample:2:5: .*ambiguous/],
    ["a short row", "a,b", /^sample:2:4: the row is short/],
    ["a task with no name", "a,,1", /^sample:2:3: dst is empty/],
    ["one name in two cases", "idct,b,1\nb,IDCT,1", /^sample:3:3: is "IDCT" the task "idct"/],
    ["no traffic", "a,b,0", /^sample: the graph has no edge/],
    ["too many tasks", manyTasks, /^sample:32770:1: .*limit of 65536 tasks/],
  ] as const) {
    it(`refuses ${what}`, () => assertRefused(readTaskGraph, `src,dst,mbps\n${rows}`, message));
  }
});

describe("a mapping's file", () => {
  const mesh = Mesh.parse("2x2");
  const read = (source: Source) => readPlacement(source, GRAPH, mesh);
  const clean = "task,node\n7,3\nÜberblendung,0\nカメラ,2\n";
  itReadsEachForm(TABLE_FORMS, clean, read, [2, 3, 0]);
  itSurvivesAnyBytes(clean, read);

  it("keeps names as text, and reads them back", async () => {
    const graph = { tasks: ["=1+1", 'a, "b"', "#c"], edges: [] };
    const written = mappingCsv(graph, mesh, [3, 0, 1]);
    assert.equal(written, `task,node,x,y,z\n'=1+1,3,1,1,0\n"a, ""b""",0,0,0,0\n"#c",1,1,0,0\n`);
    assert.deepEqual(await readPlacement(memorySource("m", written), graph, mesh), [3, 0, 1]);
  });

  for (const [what, text, message] of [
    ["an unknown task", "task,node\n8,0", /^sample:2:1: the graph has no task "8"/],
    ["a task placed twice", "task,node\n7,0\n7,1", /^sample:3:1: task "7" is placed twice/],
    ["a node outside the mesh", "task,node\n7,4", /^sample:2:3: node 4 is outside mesh 2x2/],
    ["a shared node", "task,node\n7,1\nカメラ,1", /^sample:3:5: node 1 has task "7" already/],
    ["a task left out", "task,node\n7,1", /^sample: task "カメラ" is not placed/],
    ["another mesh's mapping", "task,node,x,y\n7,2,2,0", /^sample:2:5: .*another mesh/],
  ] as const) {
    it(`refuses ${what}`, () => assertRefused(read, text, message));
  }
});

describe("mapTasks", () => {
  it("lays a chain out hop by hop on a large mesh, and knows that none is cheaper", () => {
    const graph = chain(12);
    graph.tasks.push("idle");
    const { cost, optimal, placement } = mapTasks(graph, { mesh: "32x32" });
    assert.deepEqual([cost, optimal, new Set(placement).size], [11, true, 13]);
    assert.equal(priced(graph, "32x32", placement).cost, 11);
  });

  it("gives the same placement for the same seed, and keeps the hop order", () => {
    const place = (seed: number) =>
      mapTasks(chain(40), { mesh: "4x4x4", hopOrder: "zyx", seed, effort: 0.002 }).placement;
    assert.deepEqual(place(3), place(3));
    assert.notDeepEqual(place(3), place(4));
    assert.ok(priced(chain(40), "4x4x4", place(3)).zyx);
  });

  it("counts nothing for an edge to the same task, or one of no bandwidth", () => {
    const edges = [
      { src: 0, dst: 0, mbps: 5 },
      { src: 0, dst: 1, mbps: 0 },
    ];
    assert.equal(mapTasks({ tasks: ["a", "b"], edges }, { mesh: "2x1", hopOrder: "zyx" }).cost, 0);
  });

  it("is not misled by the rounding of decimal bandwidths", () => {
    // 0.1 + 0.2 is above 0.3 in floating point.
    const edges = [
      { src: 0, dst: 1, mbps: 0.1 },
      { src: 1, dst: 0, mbps: 0.2 },
      { src: 1, dst: 2, mbps: 0.3 },
    ];
    const graph = { tasks: ["a", "b", "c"], edges };
    const { cost, hopTotals } = mapTasks(graph, { mesh: "1x2x2", hopOrder: "zyx" });
    assert.deepEqual([cost, hopTotals], [0.6, { x: 0, y: 0.3, z: 0.3 }]);
    assert.ok(keepsHopOrder({ x: 0, y: 0.1 + 0.2, z: 0.3 }, "zyx"));
  });

  it("refuses what is wrong, and tells a failed search from an impossible problem", () => {
    const edge = (dst: number, mbps: number) => ({ tasks: ["a"], edges: [{ src: 0, dst, mbps }] });
    const mesh = "20x1x2";
    assert.throws(() => mapTasks(chain(0), { mesh }), /has no task/);
    assert.throws(() => mapTasks(edge(1, 1), { mesh }), /a task that the graph lacks/);
    assert.throws(() => mapTasks(edge(0, NaN), { mesh }), /a bandwidth must be/);
    assert.throws(() => mapTasks(chain(2), { mesh, effort: 0 }), /--effort must be above 0/);
    assert.throws(
      () => mapTasks(chain(8), { mesh, hopOrder: "zyx", effort: 0.002 }),
      /one may exist/,
    );
  });
});

describe("toMiniZinc", () => {
  it("scales bandwidths to whole numbers, and states the hop order only if asked", () => {
    const model = toMiniZinc(GRAPH, { mesh: "2x2x2" });
    assert.match(model, /scale = 10;[^]*weight = \[125, 3000\]/);
    assert.doesNotMatch(model, /total\(z\) >=/);
    assert.match(toMiniZinc(GRAPH, { mesh: "2x2x2", hopOrder: "zyx" }), /total\(z\) >=/);
  });

  it("refuses costs that the solver cannot hold", () => {
    const graph = { tasks: ["a", "b"], edges: [{ src: 0, dst: 1, mbps: 1000 / 3 }] };
    assert.throws(() => toMiniZinc(graph, { mesh: "2x2" }), /round the bandwidths/);
  });
});

describe("nocspec map", () => {
  const middleOfThree = async (rows: string) => {
    const { stdout } = await nocspec("map - --mesh 3x1 --json", { stdin: `src,dst,mbps\n${rows}` });
    return JSON.parse(stdout);
  };

  it("gives the node of a task at placement[task], whatever tasks are called", async () => {
    const fromZero = await middleOfThree("2,0,5\n1,2,7");
    assert.deepEqual([fromZero.cost, fromZero.placement.length, fromZero.placement[2]], [12, 3, 1]);
    assert.equal((await middleOfThree("3,1,5\n2,3,7")).placement[3], 1);
    assert.equal((await middleOfThree("a,__proto__,5\n__proto__,b,7")).placement["__proto__"], 1);
  });

  it("writes a mapping that simulate takes", async () => {
    const cwd = scratchFolder({ "g.csv": "src,dst,mbps\na,b,1\nc,d,1\na,d,1\n" });
    const { stdout } = await nocspec("map g.csv --mesh 4x1 --out m.csv --minizinc g.mzn", { cwd });
    assert.match(stdout, /^4 tasks on mesh 4x1: cost 3 MB\/s × hops, the least possible/);
    assert.match(readFileSync(join(cwd, "g.mzn"), "utf8"), /minimize cost/);
    const run = "simulate --mesh 4x1 --traffic g.csv --mapping m.csv --packets-per-node 9 --json";
    assert.equal(JSON.parse((await nocspec(run, { cwd })).stdout).averageHops, 1);
  });

  it("has dvopd built in, and does not call a short search the best", async () => {
    const { stdout } = await nocspec("map dvopd --mesh 3x3x4 --effort 0.001");
    assert.match(stdout, /^32 tasks .* the least found; none is below 8762\n/);
  });

  for (const [args, message] of [
    ["--mesh 4x4 --hop-order zyx --out m.csv", /no placement on mesh 4x4 has Z ≥ Y ≥ X/],
    ["--mesh 4x4 --hop-order zxy", /did you mean "zyx"/],
    ["--mesh 4x4 --out g.csv", /--out and the graph both name g.csv/],
    ["--mesh 4x4 --out -", /--out needs a file/],
  ] as const) {
    it(`refuses ${args}`, async () => {
      const cwd = scratchFolder({ "g.csv": "src,dst,mbps\na,b,1\n" });
      const { status, stderr } = await nocspec(`map g.csv ${args}`, { cwd });
      assert.deepEqual([status, readdirSync(cwd)], [2, ["g.csv"]]);
      assert.match(stderr, message);
    });
  }
});
