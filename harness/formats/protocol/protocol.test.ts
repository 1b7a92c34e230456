import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { RECORD_LAYOUTS } from "../../../spec-model/conformance/records.js";
import { resolveNetwork } from "../../../spec-model/network/config.js";
import { HEX_FORMS, TITLED_FORMS } from "../../io/input/file-forms.test.helper.js";
import {
  assertRefused,
  itReadsEachForm,
  itSurvivesAnyBytes,
} from "../../io/input/reader.test.helper.js";
import { memorySource } from "../../io/input/source.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { MESH, SORTED_HEX, SORTER } from "../../validation/samples.test.helper.js";
import { goldenResponse } from "../vectors/store.js";
import { FORMS } from "./files.js";
import { UnknownValue } from "./hex.js";
import { readResponse } from "./read-response.js";
import { readStimulus } from "./read-stimulus.js";
import { responseLineSchema, stimulusLineSchema } from "./schemas.js";

const manual = readFileSync(join(PACKAGE_ROOT, "docs/protocol.md"), "utf8");
const [hexStimulus, hexResponse, jsonStimulus, jsonResponse] = [
  ...manual.matchAll(/```text\n((?:4e4f|\{)[^`]*)```/g),
].map((match) => match[1]);

const SELECTOR = {
  subject: "selector",
  parameters: resolveNetwork({ router: "mffbr", mesh: "3x3x3", depth: 4 }),
  budget: 0,
  records: [{ kind: "select", port: 1, nextHop: 5, flits: 1 }],
};
const CHOICE = {
  subject: "selector",
  events: [],
  status: "done",
  records: [{ kind: "choice", buffer: 4 }],
};

const readSorted = (source) => readResponse(source, SORTER.stimulus);
const readChoice = (source) => readResponse(source, SELECTOR);
const readLog = (source) => readResponse(source, MESH.stimulus);
const log = (events: string, ...lines: string[]) =>
  [`4e4f4352 1 7 2 ${events} 0 0 0`, ...lines, `ffffffff ${lines.length} 0 0 0 0 0 0`].join("\n");

describe("the manual", () => {
  it("shows the files that are written", () => {
    assert.equal(FORMS.hex.writeStimulus(SORTER.stimulus), hexStimulus);
    assert.equal(FORMS.hex.writeResponse(goldenResponse(SORTER), 1), hexResponse);
    assert.equal(FORMS.json.writeStimulus(SELECTOR), jsonStimulus);
    assert.equal(FORMS.json.writeResponse(CHOICE, 1), jsonResponse);
  });

  it("gives each record's code, and its fields in column order", () => {
    for (const [kind, [code, ...fields]] of Object.entries(RECORD_LAYOUTS)) {
      const row = new RegExp(`^\\| \`${code.toString(16)}\` +\\| \`${kind}\` +\\|([^|]*)`, "m");
      const listed = row.exec(manual)[1].match(/\w+/g) ?? [];
      assert.deepEqual(code >= 0x80 ? ["cycle", "node", ...listed] : listed, fields, kind);
    }
  });

  it("shows JSON that the schemas take", () => {
    const lines = (text) =>
      text
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));
    for (const line of lines(jsonStimulus)) stimulusLineSchema().parse(line);
    for (const line of lines(jsonResponse)) responseLineSchema().parse(line);
    assert.equal(responseLineSchema().safeParse({ kind: "choice", buffer: -1 }).success, false);
  });
});

describe("a response in hex", () => {
  itReadsEachForm(
    { ...HEX_FORMS, ...TITLED_FORMS },
    hexResponse,
    readSorted,
    goldenResponse(SORTER),
  );
  itSurvivesAnyBytes(hexResponse, readSorted);

  const lines = SORTED_HEX.trim().split("\n");
  const changed = (from, to) => SORTED_HEX.replace(from, to);
  const REFUSED = {
    "an empty file": ["\n", /^sample: the response is empty/],
    "only words": ["Segmentation fault\n", /no header, only text such as "Segmentation fault"/],
    "no header": [lines.slice(1).join("\n"), /^sample:1:1: a response starts with 4e4f4352/],
    "a copy of the stimulus": [hexStimulus, /this is a stimulus/],
    "a newer version": [changed("00000001", "00000003"), /^sample:1:10: version 3 .* newer/],
    "a block's response of version 2": [changed("00000001", "00000002"), /block's .* version 1/],
    "another subject": ["4e4f4352 1 5 1 0 0 0 0\nffffffff 0 0 0 0 0 0 0", /is for selector/],
    "another stimulus's count": [changed("06 00000001", "06 00000002"), /stimulus's, 1, not 2/],
    "no end record": [lines.slice(0, -1).join("\n"), /^sample:7: .* 6 records, with no end/],
    "a lost line": [lines.toSpliced(2, 1).join("\n"), /^sample:7:1: .* counts 6, but .* 5/],
    "too few answers": [`${lines[0]}\nffffffff 0 0 0 0 0 0 0`, /asks for 6 answers, .* has 0/],
    "a line after the end": [SORTED_HEX + lines[1], /^sample:9:1: there is more after the end/],
    "a short row": [changed(lines[1], "68 1 0"), /^sample:2:7: a line has 8 words, and this has 3/],
    "slipped columns": [changed(lines[1], "68 0 1 1 0 0 0 0"), /^sample:2:8: an unused word/],
    "an unknown code": [changed("00000068", "00000069"), /^sample:2:1: no record has the code/],
    "another block's record": [changed("00000068", "00000058"), /choice, but sorter answers with/],
    "a word of 33 bits": [changed("68 00000001", "68 100000001"), /^sample:2:10: .* 32 bits/],
    "a negative number": [changed("68 00000001", "68 -1"), /^sample:2:10: .* not "-1"/],
    "an unknown status": [changed("ff 00000006 00000000", "ff 6 3"), /no status has the code 3/],
  };
  for (const [name, [text, message]] of Object.entries(REFUSED)) {
    it(`refuses ${name}`, () => assertRefused(readSorted, text, message));
  }

  it("holds a mesh's log to its header, and to cycle order", async () => {
    await assertRefused(readLog, log("1"), /must include deliver/);
    await assertRefused(readLog, log("82"), /not a set of events/);
    await assertRefused(
      readLog,
      log("2", "80 0 0 0 0 0 0 0"),
      /an inject, but the header's events/,
    );
    const backwards = log("3", "80 5 0 0 0 0 0 0", "80 4 0 0 1 0 0 0");
    await assertRefused(readLog, backwards, /^sample:3:1: cycle 4 follows 5/);
  });

  for (const word of ["xxxxxxxx", "0000000Z", "0x000001", "X"]) {
    it(`takes ${word} for an unknown value, and says where`, async () => {
      const text = log("2", `81 c 3 0 0 ${word} 0 0`);
      await assert.rejects(readLog(memorySource("sample", text)), UnknownValue);
      await assertRefused(readLog, text, /"data" of a deliver record in cycle 12 at router 3/);
    });
  }

  it("reads 0x as a prefix if the header has it too", async () => {
    const prefixed = memorySource("sample", SORTED_HEX.replace(/\w+/g, "0x$&"));
    assert.deepEqual(await readSorted(prefixed), goldenResponse(SORTER));
  });
});

describe("a response in JSON", () => {
  itReadsEachForm(TITLED_FORMS, jsonResponse, readChoice, CHOICE);
  itSurvivesAnyBytes(jsonResponse, readChoice);

  it("reads 4.0 as 4, and passes over other keys", async () => {
    const text = jsonResponse.replace('"buffer":4', '"note":"é","buffer":4.0');
    assert.deepEqual(await readChoice(memorySource("sample", text)), CHOICE);
  });

  for (const value of ["-1", "4.5", "4294967296", '"4"', "null", "true"]) {
    it(`refuses ${value} in a field`, () =>
      assertRefused(
        readChoice,
        jsonResponse.replace(":4}", `:${value}}`),
        /^sample:2:1: "buffer"/,
      ));
  }

  it("refuses a newer version, an unknown kind and an end with no status", async () => {
    await assertRefused(readChoice, jsonResponse.replace('"version":1', '"version":3'), /newer/);
    await assertRefused(readChoice, jsonResponse.replace('"choice"', '"toString"'), /known "kind"/);
    await assertRefused(readChoice, jsonResponse.replace(',"status":"done"', ""), /status/);
  });
});

describe("a stimulus", () => {
  describe("in hex", () => {
    itReadsEachForm({ ...HEX_FORMS, ...TITLED_FORMS }, hexStimulus, readStimulus, SORTER.stimulus);
    itSurvivesAnyBytes(FORMS.hex.writeStimulus(MESH.stimulus), readStimulus);
  });

  describe("in JSON", () => {
    itReadsEachForm(TITLED_FORMS, jsonStimulus, readStimulus, SELECTOR);
    itSurvivesAnyBytes(FORMS.json.writeStimulus(MESH.stimulus), readStimulus);
  });

  it("has each parameter of a VC router in its own word", async () => {
    const parameters = resolveNetwork({
      router: "dancerfly",
      mesh: "5x6x7",
      routing: "footprint",
      vcs: 3,
      depth: 20,
      orderAware: "allocator",
    });
    const stimulus = { subject: "mesh", parameters, budget: 256, records: [] };
    const text = FORMS.hex.writeStimulus(stimulus);
    assert.deepEqual(
      text
        .replace(/\b0+\B/g, "")
        .split("\n")
        .slice(1, 3),
      ["1 1 5 6 7 14 3 2", "2 1 2 100 0 0 0 0"],
    );
    assert.deepEqual(await readStimulus(memorySource("sample", text)), stimulus);
  });

  it("refuses a node outside the mesh, an id given twice and a wrong count", async () => {
    const text = FORMS.json.writeStimulus(MESH.stimulus);
    await assertRefused(readStimulus, text.replace('"dst":3', '"dst":4'), /^sample:2:1: the dest/);
    await assertRefused(readStimulus, text.replace('"packet":1', '"packet":0'), /^sample:3:1: two/);
    await assertRefused(readStimulus, text.replace('"count":2', '"count":3'), /header counts 3/);
    await assertRefused(readStimulus, text.replace(/.*\n$/, ""), /no end record/);
  });
});
