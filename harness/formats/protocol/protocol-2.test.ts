import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { CALM } from "../../../spec-model/network/conditions.js";
import { resolveNetwork } from "../../../spec-model/network/config.js";
import { assertRefused, itSurvivesAnyBytes } from "../../io/input/reader.test.helper.js";
import { memorySource } from "../../io/input/source.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { FORMS } from "./files.js";
import { UnknownValue } from "./hex.js";
import { readResponse } from "./read-response.js";
import { readStimulus } from "./read-stimulus.js";
import { checkResponse } from "./response-shape.js";
import { PROTOCOL_2_LAYOUTS } from "./rows.js";
import { responseLineSchema, stimulusLineSchema } from "./schemas.js";

const manual = readFileSync(join(PACKAGE_ROOT, "docs/protocol.md"), "utf8").split(
  "## Protocol 2",
)[1];
const [jsonStimulus, jsonResponse, hexStimulus, hexResponse] = [
  ...manual.matchAll(/```text\n([^`]*)```/g),
].map((match) => match[1]);

const PLAIN = { kind: "packet", packet: 0, cycle: 3, src: 0, dst: 1, flits: 2, flow: 0, seq: 0 };
const STIMULUS = {
  subject: "mesh",
  parameters: resolveNetwork({ router: "cbr", mesh: "2x1", depth: 4 }),
  budget: 64,
  records: [{ ...PLAIN, class: 0, pauses: [0, 3], payloads: ["a5", "12000000ff"] }],
  conditions: {
    ...CALM,
    payloadBits: 40,
    headPayloadBits: 8,
    stalls: [{ node: 1, cycle: 4, cycles: 2 }],
    resets: [{ cycle: 1, cycles: 2 }],
  },
};
const RESPONSE = {
  subject: "mesh",
  events: ["deliver"],
  status: "done",
  records: [
    { kind: "deliver", cycle: 6, node: 1, packet: 0, flit: 0, data: 0xa5 },
    { kind: "deliver", cycle: 9, node: 1, packet: 0, flit: 1, data: 0xff, upper: "12" },
  ],
  offers: [{ kind: "offer", cycle: 5, node: 1, packet: 0, flit: 0 }],
};

const sample = (text) => memorySource("sample", text);
const readLog = (source) => readResponse(source, STIMULUS);
const unpadded = (text) => text.replace(/\b0+\B/g, "");

describe("protocol 2", () => {
  it("is written as the manual shows it", () => {
    assert.equal(FORMS.json.writeStimulus(STIMULUS), jsonStimulus);
    assert.equal(FORMS.json.writeResponse(RESPONSE, 1), jsonResponse);
    assert.equal(FORMS.hex.writeStimulus(STIMULUS), hexStimulus);
    assert.equal(unpadded(FORMS.hex.writeResponse(RESPONSE, 1)), hexResponse);
    for (const [kind, [code, ...fields]] of Object.entries(PROTOCOL_2_LAYOUTS)) {
      const row = new RegExp(`^\\| \`${code.toString(16)}\` +\\| \`${kind}\` +\\|([^|]*)`, "m");
      assert.deepEqual(row.exec(manual)[1].match(/\w+/g) ?? [], fields.slice(code >= 0x80 ? 2 : 0));
    }
    for (const line of jsonStimulus.trim().split("\n"))
      stimulusLineSchema().parse(JSON.parse(line));
    for (const line of jsonResponse.trim().split("\n"))
      responseLineSchema().parse(JSON.parse(line));
  });

  for (const [name, form] of Object.entries(FORMS)) {
    describe(`in ${name}`, () => {
      const again = (stimulus) => readStimulus(sample(form.writeStimulus(stimulus)));

      it("is read back whole", async () => {
        assert.deepEqual(await again(STIMULUS), STIMULUS);
        assert.deepEqual(await readLog(sample(form.writeResponse(RESPONSE, 1))), RESPONSE);
      });

      it("keeps each of 1,024 bits in its place", async () => {
        const conditions = { ...CALM, payloadBits: 1024, headPayloadBits: 1024 };
        const payloads = [0, 31, 32, 255, 256, 1023].map((bit) => (1n << BigInt(bit)).toString(16));
        const packet = { ...PLAIN, flits: 6, class: 0, pauses: [0, 0, 0, 0, 0, 0], payloads };
        assert.deepEqual((await again({ ...STIMULUS, conditions, records: [packet] })).records, [
          packet,
        ]);
      });

      it("spells out what a packet leaves to a default", async () => {
        const { records } = await again({ ...STIMULUS, conditions: CALM, records: [PLAIN] });
        const payloads = ["9e3779b1", "3c6ef362"];
        assert.deepEqual(records, [{ ...PLAIN, class: 0, pauses: [0, 0], payloads }]);
      });

      const packet = (change) => ({ records: [{ ...STIMULUS.records[0], ...change }] });
      const under = (change) => ({ conditions: { ...STIMULUS.conditions, ...change } });
      const stall = (node, cycle) => ({ node, cycle, cycles: 2 });
      for (const [what, change, message] of [
        ["a class too many", packet({ class: 1 }), /class 1, but the last class is 0/],
        ["a pause before a head", packet({ pauses: [1, 0] }), /pauses before its head/],
        ["a stall outside the mesh", under({ stalls: [stall(2, 0)] }), /stall's node/],
        [
          "stalls that touch",
          under({ stalls: [stall(1, 0), stall(1, 2)] }),
          /node 1 in cycles 0 and 2/,
        ],
        ["stalls out of order", under({ stalls: [stall(1, 5), stall(0, 2)] }), /out of order/],
        ["too many bits", under({ payloadBits: 1025 }), /payloadBits/],
      ]) {
        it(`refuses ${what}`, () =>
          assertRefused(readStimulus, form.writeStimulus({ ...STIMULUS, ...change }), message));
      }

      it("refuses a head that is too wide", () =>
        assertRefused(
          readStimulus,
          form.writeStimulus(STIMULUS).replace(/0?a5/, "1a5"),
          /more than 8 bits .* flit 0/,
        ));

      it("refuses a response of the other version", () =>
        assertRefused(
          readLog,
          form.writeResponse({ ...RESPONSE, records: [], offers: undefined }, 1),
          /version must be the stimulus's, 2, not 1/,
        ));
    });
  }

  describe("a stimulus", () => itSurvivesAnyBytes(hexStimulus, readStimulus));
  describe("a response", () => itSurvivesAnyBytes(hexResponse, readLog));

  it("refuses an upper line with no deliver, and an offer that the header leaves out", async () => {
    await assertRefused(
      readLog,
      hexResponse.replace(/^81 9.*\n/m, ""),
      /:5:1: a deliver must follow/,
    );
    await assertRefused(readLog, hexResponse.replace(" 82 ", " 2 "), /offer, but the header's/);
    await assertRefused(readLog, jsonResponse.replace('"12"', "18"), /"upper" .* hexadecimal text/);
    await assert.rejects(readLog(sample(hexResponse.replace("7f 12", "7f x2"))), UnknownValue);
  });

  it("holds a model in this process to the same", () => {
    assert.deepEqual(checkResponse(STIMULUS, RESPONSE), RESPONSE);
    const { records, offers } = RESPONSE;
    assert.throws(() => checkResponse(STIMULUS, { ...RESPONSE, offers: records }), /in records/);
    assert.throws(() => checkResponse(STIMULUS, { ...RESPONSE, records: offers }), /offer, but/);
  });
});
