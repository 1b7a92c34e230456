import assert from "node:assert/strict";
import { describe, it } from "node:test";
import fc from "fast-check";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { readPlacement } from "../formats/graphs/mapping-file.js";
import { readTaskGraph } from "../formats/graphs/task-graph-file.js";
import { checkLog } from "../formats/logs/check-log.js";
import { measureArrivals } from "../formats/logs/measure-arrivals.js";
import { readPacketTable } from "../formats/logs/packet-table.js";
import { COLUMN_NAMES, fold, namesOf } from "../io/input/column-names.js";
import { assertRefused, withNotices } from "../io/input/reader.test.helper.js";
import { readProof } from "../studies/deadlock/proof-file.js";
import { readRestrictions } from "../studies/deadlock/restrictions-file.js";

const MESH = Mesh.parse("2x2x2");
const judge = (source) => checkLog(source, { router: "cbr", mesh: "2x2x2" });
const packets = (source) => readPacketTable(source, MESH);
const ood = async (source) => ({ ...(await measureArrivals(source)), worstFlow: null });

/** Every reader of tables, with one whose result would change if any column were ignored. */
const TABLES = {
  arrivals: [
    ood,
    "flow,src,dst,seq,arrival\na,0,1,1,1\na,0,1,0,2\nb,0,1,0,3\na,2,1,0,4\na,0,4,0,0",
  ],
  packets: [packets, "packet,cycle,src,dst,flits,flow,seq\n7,1,2,5,3,a,4"],
  deliveries: [judge, "packet,cycle,src,dst,flits,flow,seq,arrival\n7,1,2,5,3,a,4,0"],
  events: [
    judge,
    "kind,cycle,node,packet,flit,src,dst,flits,flow,seq,data\n" +
      "packet,0,0,1,-,2,5,1,a,4,-\ndeliver,9,6,1,0,-,-,-,-,-,ff",
  ],
  graphs: [readTaskGraph, "src,dst,mbps\na,b,5"],
  mappings: [
    (source) => readPlacement(source, { tasks: ["a"], edges: [] }, MESH),
    "task,node\na,6",
  ],
  proofs: [(source) => readProof(source, MESH), "node,port\n6,E"],
  restrictions: [readRestrictions, "buffer,allowed\nE,W\nW,E\nN,S\nS,N"],
} as const;

/** The table with each node written as its coordinates. */
function byCoordinates(table: string): string {
  const rows = table.split("\n").map((line) => line.split(","));
  const spread = (cell: string, column: number, row: number): string[] => {
    if (!/^(?:src|dst|node)$/.test(rows[0][column])) return [cell];
    if (row === 0) return [..."xyz"].map((axis) => `${cell}_${axis}`);
    return [0, 1, 2].map((bit) => (cell === "-" ? cell : String((Number(cell) >> bit) & 1)));
  };
  return rows.map((cells, row) => cells.flatMap((cell, at) => spread(cell, at, row))).join("\n");
}

const SPELLINGS = [
  (name: string) => name,
  (name: string) => name.toUpperCase(),
  (name: string) => name.replaceAll("_", " "),
  (name: string) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
];

describe("the names of columns", () => {
  for (const [kind, [read, clean]] of Object.entries(TABLES)) {
    const forms = new Set([clean, kind === "graphs" ? clean : byCoordinates(clean)]);
    for (const table of forms) {
      const [header, ...rows] = table.split("\n");
      const columns = header.split(",");
      const agrees = async (headings: string[]) =>
        assert.deepEqual(await withNotices(read, [headings, ...rows].join("\n")), {
          result: (await withNotices(read, clean)).result,
          notices: "",
        });

      it(`are each taken by ${kind}, in ${header}`, async () => {
        for (const [at, column] of columns.entries()) {
          for (const name of namesOf(column)) await agrees(columns.with(at, name));
        }
      });

      it(`are taken by ${kind} in any mix and spelling, in ${header}`, () => {
        const names = fc.tuple(...columns.map((column) => fc.constantFrom(...namesOf(column))));
        const property = fc.asyncProperty(names, fc.constantFrom(...SPELLINGS), (drawn, spell) =>
          agrees(drawn.map(spell)),
        );
        return fc.assert(property, { seed: 1, numRuns: 15 });
      });
    }
  }

  it("are all tried above, and none stands for two columns", () => {
    const tried = Object.values(TABLES).flatMap(([, table]) => table.split("\n")[0].split(","));
    assert.deepEqual(
      [...COLUMN_NAMES.keys()].filter((column) => !tried.includes(column)),
      [],
    );
    const all = [...new Set(tried)].flatMap(namesOf).map(fold);
    assert.equal(new Set(all).size, all.length);
  });

  it("need no id for a packet, which is then its row's number", async () => {
    const { result } = await withNotices(packets, "cycle,src,dst,flits\n3,1,6,1\n0,0,5,2\n");
    const idsAndCycles = result.packets.map(({ packet, cycle }) => [packet, cycle]);
    assert.deepEqual(idsAndCycles, [
      [1, 0],
      [0, 3],
    ]);
  });

  it("say that a node's number is read, not its coordinates, unless the two are compared", async () => {
    const { result, notices } = await withNotices(packets, "cycle,src,src_x,dst,flits\n0,2,1,3,1");
    assert.equal(result.packets[0].src, 2);
    assert.equal(notices, '1: column "src_x" is ignored, in favour of "src"');
    const mapping = await withNotices(TABLES.mappings[0], "task,node,x,y,z\na,6,0,1,1");
    assert.deepEqual(mapping, { result: [6], notices: "" });
  });

  for (const [text, message] of [
    ["cycle,src_x,src_y,dst,flits\n0,1,1,0,1", /^sample:2:1: mesh 2x2x2 needs a src_z column/],
    ["cycle,src_x,src_y,src_z,dst,flits\n0,2,0,0,0,1", /^sample:2:3: src_x 2 is outside mesh/],
    ["cycle,src_x,dst,flits\n0,1,0,1", /^sample:1:1: the header lacks src/],
  ] as const) {
    it(`refuses with ${message}`, () => assertRefused(packets, text, message));
  }
});
