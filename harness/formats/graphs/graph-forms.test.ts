import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { nocspec, scratchFolder } from "../../cli/run.test.helper.js";
import { TEXT_FORMS } from "../../io/input/file-forms.test.helper.js";
import {
  assertRefused,
  itReadsEachForm,
  itSurvivesAnyBytes,
  withNotices,
} from "../../io/input/reader.test.helper.js";
import { DOT_LIMIT } from "./dot.js";
import { readTaskGraph, readTrafficFile } from "./task-graph-file.js";

/** Each edge as `src>dst:mbps`, in alphabetical order. */
async function edgesOf(source): Promise<string> {
  const { tasks, edges } = await readTaskGraph(source);
  return edges
    .map(({ src, dst, mbps }) => `${tasks[src]}>${tasks[dst]}:${mbps}`)
    .sort()
    .join(" ");
}

const RING = "0>1:40 0>3:5 1>2:25 2>3:10";
const NAMED = "a>b:40 a>d:5 b>c:25 c>d:10";

const TGFF = `@COMMUN_QUANT 0 {
0 40
1 25
2 10
3 5
}

@TASK_GRAPH 0 {
PERIOD 1
TASK a TYPE 0
TASK b TYPE 0
TASK c TYPE 0
TASK d TYPE 0
ARC e0 FROM a TO b TYPE 0
ARC e1 FROM b TO c TYPE 1
ARC e2 FROM c TO d TYPE 2
ARC e3 FROM a TO d TYPE 3
}
`;
const DOT = `digraph app {
  a -> b [weight=40];
  b -> c [weight=25];
  c -> d [weight=10];
  a -> d [weight=5];
}
`;

const RINGS = {
  "an edge list": ["source,target,weight\n0,1,40\n1,2,25\n2,3,10\n0,3,5\n", RING],
  "an edge list with no header": ["a b 40\nb c 25\nc d 10\na d 5\n", NAMED],
  "ProNoC's form": [
    "# a pipeline\n#[ntasks]\n4\n\n#[graph]\n0 1 40\n1 2 25\n2 3 10\n0 3 5\n",
    RING,
  ],
  "a matrix": ["0,40,0,5\n0,0,25,0\n0,0,0,10\n0,0,0,0\n", RING],
  "a symmetric matrix": ["4\n 0 40 INF 5\n40  0 25 INF\nINF 25 0 10\n5 INF 10 0\n", RING],
  "a matrix with names": [",a,b,c,d\na,,40,,5\nb,,,25,\nc,,,,10\nd,,,,\n", NAMED],
  TGFF: [TGFF, NAMED],
  DOT: [DOT, NAMED],
} as const;

for (const [form, [clean, edges]] of Object.entries(RINGS)) {
  describe(`a ring as ${form}`, () => {
    itReadsEachForm(TEXT_FORMS, clean, edgesOf, edges);
    itSurvivesAnyBytes(clean, readTaskGraph);
    it("maps at a cost of 80, with every edge one hop", async () => {
      const { stdout } = await nocspec("map - --mesh 2x2 --json", { stdin: clean });
      assert.equal(JSON.parse(stdout).cost, 80);
    });
  });
}

describe("a task graph", () => {
  const second =
    "@TASK_GRAPH 1 {\nPERIOD 0.5\nTASK a TYPE 0\nTASK b TYPE 0\nARC e FROM a to b TYPE 1\n}";
  for (const [text, edges, notice = /^$/] of [
    ["0 1 40\n1 2 25\n2 0 10", "0>1:40 1>2:25 2>0:10"],
    ["0 40 5\n0 0 25\n0 0 0", "0>1:40 0>2:5 1>2:25"],
    ["0 40 5\n40 0 25\n5 25 0", "0>1:40 0>2:5 1>2:25", /^0: the matrix is symmetric/],
    ["0 7\n3 0", "0>1:7 1>0:3"],
    ["a b c\n0 4 0\n0 0 2\n0 0 0", "a>b:4 b>c:2"],
    [",0,1\n0,0,7\n1,3,0", "0>1:7 1>0:3"],
    ["0.0 \t2.5 \t\nINF \t0.0 \t", "0>1:2.5"],
    ["My graph, second try\n\n0;1;2,5\n1;2;4", "0>1:2.5 1>2:4"],
    ["3 2\n0 1 40\n1 2 25", "0>1:40 1>2:25"],
    ["# from to bandwidth (MB/s)\n0 1 40 # video\n1 2 25", "0>1:40 1>2:25"],
    ["# dst,src,mbps,note\na,b,1,", "b>a:1"],
    [
      "5\n0 1 40\n# 1 2 9",
      "0>1:40",
      /^3: .* as a comment\n1: this counts 5 tasks, but 2 are named$/,
    ],
    ["a,b,\nb,c,1", "b>c:1", /^1: "a,b," is passed over as a title$/],
    ["a,b,4.0E+02\nb,c,1", "a>b:400 b>c:1"],
    ["src,dst,mbps\nNaN,1,4", "NaN>1:4", /^0: task "NaN" is no number/],
    ["from,to\na,b", "a>b:1", /^0: no edge has a bandwidth/],
    ["0 1\n1 2\n2 3", "0>1:1 1>2:1 2>3:1", /^0: no edge has a bandwidth/],
    ["src,dst,mbps,weight\na,b,1,2", "a>b:1", /^1: column "weight" is ignored/],
    ["cycle,src,dst,flits\n0,0,5,2\n3,1,6,1\n4,0,5,3", "0>5:5 1>6:1", /only the flits between/],
    ['/* a */ graph { a -- b -- c [label="2.5 MB/s"] }', "a>b:2.5 b>c:2.5"],
    [
      "digraph {edge [weight=3]; subgraph s {edge [weight=4]; a -> {b c}} c -> d}",
      "a>b:4 a>c:4 c>d:3",
    ],
    ["strict digraph {a -> b [weight=1]; a -> b [weight=2, dir=both]}", "a>b:2 b>a:2"],
    ["digraph {a -> b [Weight=1, label=2]}", "a>b:1", /^1: this edge's label is ignored/],
    ["digraph {a -> b; b -> c [style=invis]}", "a>b:1", /^1: invisible.*\n0: no edge has a/],
    [
      TGFF + second,
      "0.a>0.b:40 0.a>0.d:5 0.b>0.c:25 0.c>0.d:10 1.a>1.b:50",
      /^0: the graphs' periods differ/,
    ],
    [
      TGFF.replace("_QUANT 0 {", " 0 {\n# price\n70.1\n# type exec_time"),
      NAMED,
      /^1: an arc's weight is taken from column "exec_time" of @COMMUN 0$/,
    ],
    [TGFF.replace("COMMUN_QUANT", "CORE"), NAMED.replace(/\d+/g, "1"), /each arc counts as 1$/],
  ] as const) {
    it(`reads ${JSON.stringify(text.slice(-60))}`, async () => {
      const { result, notices } = await withNotices(edgesOf, text);
      assert.equal(result, edges);
      assert.match(notices, notice);
    });
  }

  for (const [text, message] of [
    ["0 1 40\n1 0 25\n2 3 0", /^sample:1:1: this may be three edges or a matrix/],
    ["producer,consumer,load\na,b,1", /^sample:1:1: .* is no edge like the rest/],
    ["Run number 3\n0 1 40", /^sample:1:1: .* is no edge like the rest/],
    ["src,dst,load\na,b,1", /^sample:1:1: the header lacks mbps/],
    ["0 1 40\n1 2\n2 3 5\n3 4 5", /^sample:2:1: the row has 2 cells, where the first has 3/],
    ["0 1 x\n1 2 5", /^sample:1:5: mbps must be a number/],
    ["0 4 0 5\n0 0 2 0\n0 0 0 1", /^sample:1:1: .* as many rows as columns, not 3 and 4/],
    ["4\n0 4 0 5\n0 0 2 0\n0 0 0 1\n0 0 x 0", /^sample:5:5: a bandwidth must be a number/],
    ["0 4 0\n0 0 2\n0 0 0\n0 0 0", /^sample:3:1: this is no edge; a matrix must be square/],
    ["0 -1\n0 0", /^sample:1:3: mbps must not be negative/],
    ["%%MatrixMarket matrix coordinate\n2 2 1\n1 2 5", /^sample:1: Matrix Market is not read/],
    ["% src dst pir\n0 1 2", /^sample:2:1: a row of Noxim's is two nodes, then a pir from 0 to 1/],
    ["% src dst pir\n0 1 0.1\n1 2", /^sample:3:1: this row has no pir/],
    [DOT.replace(" [weight=25]", ""), /^sample:3:3: this edge has no weight/],
    [DOT.replace("25", "heavy"), /^sample:3:3: weight must be a number/],
    [DOT.replace("}", ""), /^sample:\d+:\d+: this is not DOT/],
    [`digraph {${"subgraph {".repeat(5000)}`, /^sample.*this is not DOT/],
    [DOT.padEnd(DOT_LIMIT + 1), /^sample: it is past the limit of 2097152 characters/],
    [TGFF.replace("TO d", "TO e"), /^sample:16: this graph has no task "e"/],
    [TGFF.replace("3 5\n", ""), /^sample:16: no quantity has type 3/],
    [TGFF.slice(0, -2), /^sample:8: @TASK_GRAPH 0 is never closed/],
  ] as const) {
    it(`refuses with ${message}`, () => assertRefused(readTaskGraph, text, message));
  }
});

describe("a traffic table of Noxim", () => {
  const clean = "% src dst pir\n0 5 0.02\n3 12 0.01\n";
  itSurvivesAnyBytes(`${clean}1 2 0.1 0.1 0 51 100\n`, readTrafficFile);

  for (const [text, pir, notice, options] of [
    [clean, 0.02, /^$/],
    ["0 5 0.02\n3 12 0.01", 0.02, /read as Noxim's traffic table/],
    ["% pairs\n0 5\n3 12", undefined, /^$/],
    ["0 5\n3 12 0.01", 0.3, /^$/, { defaultPir: 0.3 }],
    ["% bursts\n0 5 0.02 0.5", 0.02, /^2: por is ignored/],
    ["% half the time\n0 5 0.5 0.5 0 51 100", 0.25, /^2: .* spread over t_period$/],
  ] as const) {
    it(`has the heaviest rate ${pir} in ${JSON.stringify(text)}`, async () => {
      const read = (source) => readTrafficFile(source, options);
      const { result, notices } = await withNotices(read, text);
      assert.equal(result.pir, pir);
      assert.match(notices, notice);
    });
  }

  /** The packets between each pair of nodes, in 10,000 cycles. */
  async function counts(table: string, flags = ""): Promise<Record<string, number>> {
    const args = `simulate --mesh 4x4 --traffic - --warmup 0 --deliveries - ${flags}`;
    const rows = (await nocspec(args, { stdin: table })).stdout.trim().split("\n").slice(1);
    const pairs = rows.map((row) => row.split(",").slice(2, 4).join(">"));
    return Object.fromEntries(pairs.map((pair) => [pair, pairs.filter((p) => p === pair).length]));
  }

  it("sends packets at its own rates, whatever their length", async () => {
    const sent = await counts(clean, "--packet-flits 4");
    assert.deepEqual(Object.keys(sent).sort(), ["0>5", "3>12"]);
    // Three standard deviations.
    assert.ok(Math.abs(sent["0>5"] - 200) <= 42 && Math.abs(sent["3>12"] - 100) <= 30);
  });

  it("keeps its tasks on the nodes of their numbers, as any graph does", async () => {
    const sent = await counts("src,dst,mbps\n1,2,10\n2,3,10\n", "--rate 0.01");
    assert.deepEqual(Object.keys(sent).sort(), ["1>2", "2>3"]);
    const { stderr } = await nocspec("simulate --mesh 2x2 --traffic -", { stdin: "1 4 10" });
    assert.match(stderr, /task 4 has no node of its number in mesh 2x2.*--mapping/);
  });

  it("is swept by the load of its heaviest row", async () => {
    const cwd = scratchFolder({ "table.txt": clean });
    const sweep = "sweep --mesh 4x4 --traffic table.txt --rate 1 --seeds 1 --no-saturation";
    const { stdout } = await nocspec(`${sweep} --cycles 400 --warmup 50 --jobs 1 --json`, { cwd });
    const [{ offeredRate }] = JSON.parse(stdout).curves[0].loads[0].runs;
    assert.ok(Math.abs(16 * offeredRate - 1.5) <= 0.075, String(offeredRate));
  });
});
