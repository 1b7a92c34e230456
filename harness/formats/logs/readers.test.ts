import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { TABLE_FORMS, TITLED_FORMS } from "../../io/input/file-forms.test.helper.js";
import {
  itRefuses,
  itReadsEachForm,
  itSurvivesAnyBytes,
} from "../../io/input/reader.test.helper.js";
import { memorySource } from "../../io/input/source.js";
import { checkLog } from "./check-log.js";
import { readDeliveryTable, readPacketTable } from "./packet-table.js";
import { readLog } from "./read-log.js";

const sample = (text) => memorySource("sample", text);

const packet = (id, cycle, src, dst, flits, flow, seq) => ({
  packet: id,
  cycle,
  src,
  dst,
  flits,
  flow,
  seq,
});

describe("a packet table", () => {
  const read = (source) => readPacketTable(source, new Mesh(2, 2));
  const clean =
    "packet,cycle,src,dst,flits,flow,seq\n9,5,0,3,2,видео,1\n4,0,0,3,1,видео,7\n5,0,1,3,1,видео,0\n";
  itReadsEachForm(TABLE_FORMS, clean, read, {
    packets: [
      packet(4, 0, 0, 3, 1, 0, 7),
      packet(5, 0, 1, 3, 1, 1, 0),
      packet(9, 5, 0, 3, 2, 0, 1),
    ],
    flowNames: ["видео", "видео"],
    hasSeq: true,
  });
  itSurvivesAnyBytes(clean, read);

  it("numbers each source-destination pair in order of creation, whatever the rows' order", async () => {
    const text = "packet,cycle,src,dst,flits\n1,9,0,3,1\n3,2,0,3,1\n0,5,1,3,1\n2,2,0,3,1\n";
    const { packets } = await read(sample(text));
    assert.deepEqual(
      packets.map(({ packet, flow, seq }) => [packet, flow, seq]),
      [
        [2, 3, 0],
        [3, 3, 1],
        [0, 7, 0],
        [1, 3, 2],
      ],
    );
  });

  itRefuses(clean, read, [
    ["9,5,0,3", "9,5,0,4", /^sample:2:7: dst 4 is outside mesh 2x2/],
    ["5,0,1", "9,0,1", /^sample:4:1: id 9 is taken already, on line 2/],
    ["9,5", "#DIV/0!,5", /^sample:2:1: packet must be a whole number/],
    ["9,5", "9,-5", /^sample:2:3: cycle must not be negative/],
    ["9,5", "9,18446744073709551616", /^sample:2:3: cycle is too large to hold exactly/],
    ["3,2,", "3,1025,", /^sample:2:9: flits .* the limit is 1024/],
    ["3,2,", "3,0,", /^sample:2:9: flits must be a whole number from 1/],
    ["видео,7", "видео,1", /^sample:3:17: this flow has a seq 1 already, on line 2/],
    [",видео,7", "", /^sample:3:10: the row is short/],
    [/\n.*/s, "\n", /^sample: the table has no packets/],
  ]);
});

describe("a delivery table", () => {
  const read = async (source) => (await readDeliveryTable(source, new Mesh(2, 2))).rows;
  const clean = "packet,cycle,src,dst,flits,arrival\n1,3,0,1,1,\n0,0,0,1,1,10\n0,0,0,1,1,12\n";
  const rows = [
    { ...packet(0, 0, 0, 1, 1, 1, 0), arrival: 10 },
    { ...packet(0, 0, 0, 1, 1, 1, 0), arrival: 12 },
    { ...packet(1, 3, 0, 1, 1, 1, 1), arrival: null },
  ];
  itReadsEachForm(TABLE_FORMS, clean, read, rows);
  itSurvivesAnyBytes(clean, (source) => checkLog(source, { mesh: "2x2", level: "exact" }));

  it("is judged at no level but rules or exact", async () => {
    await assert.rejects(checkLog(sample(clean), { level: "exat" }), /did you mean "exact"/);
  });

  it("takes Python's words for an empty arrival", async () => {
    for (const word of ["None", "nan"]) {
      assert.deepEqual(await read(sample(clean.replace(",\n", `,${word}\n`))), rows);
    }
  });

  describe("is told from other logs", () => {
    const judge = async (source) => (await checkLog(source, { mesh: "2x2" })).violationCount;
    itReadsEachForm(TABLE_FORMS, clean, judge, 2);
  });

  itRefuses(clean, (source) => checkLog(source, { mesh: "2x2" }), [
    ["0,0,0,1,1,12", "0,0,2,1,1,12", /^sample:4:1: id 0 is that of another packet, on line 3/],
    ["arrival", "done", /^sample:1:1: the header lacks arrival/],
    [/\n.*/s, "\n", /^sample: the table has no packets/],
    [clean, "\n# nothing\n", /^sample: the log is empty/],
    [clean, "# a remark\n".repeat(1001), /^sample: the log has no record in 1000 lines/],
    [clean, "Simulation passed\n", /^sample: this is not a log/],
  ]);
});

const NETWORK = { router: "cbr", mesh: "2x1" };

/** The payload of packet 0's head is 1 × 0x9e3779b1. */
const LOGGED = {
  events: ["deliver", "store"],
  records: [
    { kind: "packet", ...packet(0, 0, 0, 1, 1, 0, 0) },
    { kind: "store", cycle: 0, node: 0, packet: 0, flit: 0, port: 6, buffer: 6 },
    { kind: "store", cycle: 1, node: 1, packet: 0, flit: 0, port: 1, buffer: 1 },
    { kind: "deliver", cycle: 3, node: 1, packet: 0, flit: 0, data: 0x9e3779b1 },
  ],
};

async function logged(source, options = NETWORK) {
  const log = { events: [], records: [] };
  await readLog(source, options, {
    onStart: ({ events }) => (log.events = events),
    onRecord: (record) => log.records.push(record),
  });
  return log;
}

const judged = (source) => checkLog(source, { ...NETWORK, level: "exact" });

describe("a log in JSON Lines", () => {
  const parameters = { ...NETWORK, routing: "xy", depth: 4, transferCycles: 1, orderAware: "none" };
  const clean = [
    { format: "nocspec-log", version: 1, parameters, events: LOGGED.events },
    ...LOGGED.records,
    { kind: "end", count: 4, status: "done" },
  ]
    .map((line) => `${JSON.stringify(line)}\n`)
    .join("");
  itReadsEachForm(TITLED_FORMS, clean, logged, LOGGED);
  itSurvivesAnyBytes(clean, judged);

  it("takes packets from a table, with options that only its own router allows", async () => {
    const packets = memorySource("packets", "packet,cycle,src,dst,flits,flow\n0,0,0,1,1,a\n");
    const events = sample(clean.replace(/.*"src".*\n/, "").replace('"count":4', '"count":3'));
    assert.deepEqual(await logged(events, { mesh: "2x1", transferCycles: 1, packets }), LOGGED);
  });

  it("reads that table's coordinates in its own mesh", async () => {
    const packets = () =>
      memorySource("packets", "cycle,src_x,src_y,src_z,dst_x,dst_y,dst_z,flits\n0,0,1,0,2,1,1,1");
    const events = (mesh) =>
      sample(clean.replace("2x1", mesh).replace(/\n.*"count":4/s, '\n{"kind":"end","count":0'));
    const [{ src, dst }] = (await logged(events("20x20x2"), { packets: packets() })).records;
    assert.deepEqual([src, dst], [20, 422]);
    await assert.rejects(logged(events("2x2x2"), { packets: packets() }), /packets:2:9: dst_x 2 /);
    await assert.rejects(logged(events("wide"), { packets: packets() }), /: sample: .*"wide"/);
  });

  it("takes its network from the options if it has no parameters", async () => {
    const bare = clean.replace(/"parameters":.*?},/, "");
    assert.deepEqual((await judged(sample(bare))).parameters, parameters);
  });

  itRefuses(clean, judged, [
    ['"version":1', '"version":3', /^sample:1:35: version 3 of nocspec-log is newer/],
    [/.*\n/, "", /^sample:1:1: a log starts with a header, such as \{"format":"nocspec-log"/],
    ['"cbr"', '"cbrr"', /^sample:1:60: "parameters.router": .*did you mean "cbr"/],
    [/.*"end".*\n/, "", /^sample:5: the log stops after 4 records, with no end record/],
    [/"data".*/s, '"da', /^sample:5:\d+: bad JSON/],
    [/.*"cycle":1.*\n/, "", /^sample:5:1: the end record counts 4, but it follows 3 records/],
    [/$/, '{"kind":"end"}', /^sample:7:1: there is more after the end record/],
    ['"cycle":1,', '"cycle":-1,', /^sample:4:\d+: "cycle" of a store record must be a number/],
    ['"cycle":1,', '"cycle":4,', /^sample:5:1: cycle 3 follows 4/],
    ['"cycle":1,"node":1', '"cycle":1,"node":2', /^sample:4:1: node 2 is outside mesh 2x1/],
    [/.*"src".*\n/, "$&$&", /^sample:3:1: two packets have the id 0/],
    [',"store"]', "]", /^sample:3:1: this is a store, but the log's events are deliver$/],
    ['"deliver",', "", /^sample:1:1: a log's events must include deliver/],
    ['"2x1"', '"3x1"', /^sample:1:1: the network is cbr 3x1, .*not one with mesh 2x1/],
    [/\n.*"count":4/s, '\n{"kind":"end","count":0', /^sample: the log has no packets/],
  ]);
});

describe("an event table", () => {
  const clean = `event,cycle,node,packet,flit,port,buffer,src,dst,flits,flow,data
packet,0,,0,,,,0,1,1,a,
store,0,0,0,0,L,6,,,,,
STORE,1,1,0,0,west,w,,,,,
deliver,3,1,0,0,,,,,,,9e3779b1
`;
  itReadsEachForm(TABLE_FORMS, clean, logged, LOGGED);
  itSurvivesAnyBytes(clean, judged);

  for (const data of ["9E3779B1", "0x9e3779b1", "2654435761"]) {
    it(`reads the payload ${data}`, async () =>
      assert.deepEqual(await logged(sample(clean.replace("9e3779b1", data))), LOGGED));
  }

  it("sees a wrong payload, and with no data column does not claim to", async () => {
    for (const data of ["9e3779b0", "2654435760"]) {
      const { violations } = await checkLog(sample(clean.replace("9e3779b1", data)), NETWORK);
      assert.deepEqual(
        violations.map(({ rule, actual }) => [rule, actual]),
        [["NET-3", "9e3779b0"]],
      );
    }
    const { checked, notShown } = await judged(sample(clean.replace(",data", ",remark")));
    assert.ok(!checked.includes("NET-3"));
    assert.deepEqual(notShown[0], { rule: "NET-3", needs: ["data"] });
  });

  it("takes its packets from a table, and its kinds from an option", async () => {
    const packets = memorySource("packets", "packet,cycle,src,dst,flits,flow\n0,0,0,1,1,a\n");
    const events = sample(clean.replace(/packet,0.*\n/, ""));
    const log = await logged(events, { ...NETWORK, packets, events: ["store", "block"] });
    assert.deepEqual(log, { ...LOGGED, events: ["deliver", "store", "block"] });
    await assert.rejects(logged(sample(clean), { ...NETWORK, packets }), /packets of its own/);
  });

  itRefuses(clean, judged, [
    ["STORE", "stor", /^sample:4:1: unknown event "stor"; did you mean "store"/],
    ["west", "left", /^sample:4:15: port must be one of E, W, N, S, U, D, L/],
    ["STORE,1,1", "STORE,1,2", /^sample:4:9: node 2 is outside mesh 2x1/],
    ["STORE,1,1,0", "STORE,1,1,x", /^sample:4:11: packet .*unknown or undriven/],
    ["STORE,1", "STORE,4", /^sample:5:1: cycle 3 follows 4/],
    [",port,", ",door,", /^sample:3:1: a store row needs a port column/],
    [/packet,0.*\n/, "", /^sample:2:1: no packet comes before this event; give --packets/],
    [",node,", ",place,", /^sample:1:1: the header lacks node/],
  ]);
});

describe("event rows with no header", () => {
  const clean =
    "packet,0,0,0,1,1,0,0\nstore,0,0,0,0,L,L\nstore,1,1,0,0,1,1\ndeliver,3,1,0,0,9e3779b1\n";
  const forms = Object.entries(TABLE_FORMS).filter(
    ([name]) => !/header in|columns( in|$)/.test(name),
  );
  itReadsEachForm(Object.fromEntries(forms), clean, logged, LOGGED);
  itSurvivesAnyBytes(clean, judged);
  itRefuses(clean, judged, [
    [",L,L", ",L", /^sample:2:1: the row is short: store is followed by cycle, node, packet/],
    ["packet", "pakcet", /^sample:1:1: unknown event "pakcet"/],
    ["deliver", "delivery", /^sample:4:1: unknown event "delivery"/],
  ]);
});
