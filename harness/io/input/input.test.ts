import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { z } from "zod";
import { scratchFolder } from "../../cli/run.test.helper.js";
import { csvLine } from "../output/escape.js";
import { LINE_FORMS, TABLE_FORMS, TEXT_FORMS } from "./file-forms.test.helper.js";
import { readJson } from "./json.js";
import { readLines, readText, TEXT_LIMIT } from "./lines.js";
import { parseDecimal, parseHex, parseWhole } from "./numbers.js";
import { assertRefused, itReadsEachForm, itSurvivesAnyBytes } from "./reader.test.helper.js";
import { fileSource, memorySource } from "./source.js";
import { readTable } from "./table.js";

async function linesOf(source) {
  const lines = [];
  await readLines(source, (text) => lines.push(text));
  return lines;
}

describe("lines", () => {
  for (const [name, form] of Object.entries(TEXT_FORMS)) {
    it(`reads ${name} alike when it comes a byte at a time`, async () => {
      const stdin = [...form("a é\n名前 😀\nz\n")].map((byte) => Uint8Array.of(byte));
      const lines = await linesOf(fileSource("-", { cwd: ".", stdin }));
      assert.deepEqual(lines.map((line) => line.trim()).filter(Boolean), ["a é", "名前 😀", "z"]);
    });
  }

  it("counts a CRLF that is split between chunks as one ending", async () => {
    const stdin = ["one line\r", "\n", "\ntwo\r", "\r\n"];
    assert.deepEqual(await linesOf(fileSource("-", { cwd: ".", stdin })), [
      "one line",
      "",
      "two",
      "",
    ]);
  });

  it("names a missing file and a folder", async () => {
    const cwd = scratchFolder({ "folder/file": "" });
    await assert.rejects(linesOf(fileSource("nope", { cwd })), /nope: cannot read it: there is no/);
    await assert.rejects(linesOf(fileSource("folder", { cwd })), /folder: .* it is a folder/);
  });

  it("refuses gzip that is cut off, even in its last byte, or damaged", async () => {
    const packed = gzipSync("1\n2\n3\n".repeat(100));
    await assertRefused(linesOf, packed.subarray(0, 20), /^sample: .*gzip data is cut off/);
    await assertRefused(linesOf, packed.subarray(0, -1), /gzip data is cut off/);
    packed[packed.length - 6] ^= 1;
    await assertRefused(linesOf, packed, /gzip data is damaged/);
  });

  it("says what a workbook is, and where a legacy code page starts", async () => {
    await assertRefused(linesOf, Buffer.from("504b030414000600", "hex"), /save it as CSV/);
    await assertRefused(readText, Buffer.from("a\ncafé", "latin1"), /^sample:2:4: .* as UTF-8/);
  });

  it("stops at the limit of an endless line", async () => {
    const piece = "x".repeat(TEXT_LIMIT / 4);
    const endless = {
      name: "endless",
      async *text() {
        for (;;) yield piece;
      },
    };
    await assert.rejects(linesOf(endless), /endless:1: the line is past the limit/);
    await assert.rejects(readText(endless), /endless: it is past the limit/);
  });
});

describe("numbers", () => {
  it("reads each spelling of a whole number", () => {
    for (const text of [
      "12",
      "012",
      "+12",
      "12.",
      "12.0",
      "12,00",
      "1.2E+01",
      "120e-1",
      "0xC",
      "１２",
    ]) {
      assert.equal(parseWhole("n", text), 12, text);
    }
    assert.equal(parseWhole("n", "-0"), 0);
    assert.equal(parseWhole("n", "9007199254740991"), 2 ** 53 - 1);
  });

  for (const [text, message] of [
    ["", /n is empty/],
    ["12.5", /whole number, not "12.5"/],
    ["12.00000000000000000001", /whole number/],
    ["1e-400", /whole number/],
    ["12abc", /whole number/],
    ["Infinity", /whole number/],
    ["X", /unknown or undriven/],
    ["-3", /must not be negative/],
    ["1,000", /ambiguous: write 1000 or 1$/],
    ["12.000", /ambiguous: write 12000 or 12$/],
    ["9007199254740993", /too large to hold exactly/],
    ["1e400", /too large to hold exactly/],
  ]) {
    it(`refuses "${text}" as a whole number`, () =>
      assert.throws(() => parseWhole("n", text), message));
  }

  it("reads a decimal comma, unless it may group thousands", () => {
    const texts = ["0,5", "362,25", "0,125", "1.500", ".5", "1e3"];
    assert.deepEqual(
      texts.map((text) => parseDecimal("n", text)),
      [0.5, 362.25, 0.125, 1.5, 0.5, 1000],
    );
    assert.throws(() => parseDecimal("n", "1,500"), /write 1500 or 1.5$/);
    assert.throws(() => parseDecimal("n", "1.234", true), /write 1234 or 1.2340$/);
    assert.throws(() => parseDecimal("n", "1.234,5"), /must be a number/);
    assert.throws(() => parseDecimal("n", "1e999"), /too large/);
  });

  it("reads hexadecimal in either case, up to 32 bits", () => {
    assert.deepEqual(
      ["0000001f", "1F", "0x1f"].map((text) => parseHex("n", text)),
      [31, 31, 31],
    );
    assert.throws(() => parseHex("n", "100000000"), /limit of 32 bits/);
    assert.throws(() => parseHex("n", "1g"), /hexadecimal/);
  });
});

describe("tables", () => {
  const read = async (source) => {
    const rows = [];
    const columns = {
      required: ["task", "count", "load"],

      names: ["task"],
    };
    await readTable(source, columns, (row) =>
      rows.push([row.name("task"), row.whole("count"), row.decimal("load")]),
    );
    return rows;
  };
  const clean = "task,count,load\nrun length,12,0.5\n解码,3,362.25\n";
  const rows = [
    ["run length", 12, 0.5],
    ["解码", 3, 362.25],
  ];
  itReadsEachForm(TABLE_FORMS, clean, read, rows);
  itSurvivesAnyBytes(clean, read, 500);

  for (const [name, text] of Object.entries({
    "a title that names the columns": `task count load\n${clean}`,
    "a comment that names the columns": clean.replace("\n", "\n# load count task\n"),
    "a title as wide as a row": `Run,3,of May\n${clean}`,
    "a title of a word and numbers":
      'Mesh 4 4\ntask count load\n"run length" 12 0.5\n解码 3 362.25',
    "a spreadsheet's sep= line": `sep=,\n${clean}`,
    "an index column with no heading": ",task,count,load\n0,run length,12,0.5\n1,解码,3,362.25\n",
    "an extra column named like an alias":
      "task_id,task,count,load\n0,run length,12,0.5\n1,解码,3,362.25\n",
    "the header again": clean.replace("解码", "task,count,load\n解码"),
    "bars and a rule": "|task|count|load|\n|---|---|---|\n|run length|12|0.5|\n|解码|3|362.25|\n",
    "a notice between rows": clean.replace("解码", "VCD info: dumpfile a.vcd opened\n解码"),
    "a simulator's notices": `VCD info: dumpfile opened\n${clean}- tb.v:40: Verilog $finish\n`,
  })) {
    it(`reads ${name}`, async () =>
      assert.deepEqual(await read(memorySource("sample", text)), rows));
  }

  for (const [text, message] of [
    ["", /^sample: no header names the columns task, count, load$/],
    ["task,count\na,1\n", /^sample:1:1: the header lacks load/],
    ["1,2,3\ntask,count,load\n", /^sample:1: no header/],
    ["a,1,0.5\ntask,count,load\nz,2,3\n", /^sample:1:1: .* a row, but is above the header/],
    ["\na 1 2\nb 1 2\ntask count load\nz 2 3\n", /^sample:2:1: .* a row, but is above the header/],
    ["task,count,COUNT,load\n", /^sample:1:12: two columns give count/],
    ["task,count,load\na,1\n", /^sample:2:4: the row is short: 2 cells, where the header has 3/],
    ["task,count,load\na,1,0,5\n", /^sample:2:7: the row is long/],
    ['task,count,load\n"a, b",  x1,2\n', /^sample:2:10: count must be a whole number/],
    ["task  count  load\na     1      heavy\n", /^sample:2:14: load must be a number/],
    ["task;count;load\na;1;1.500\n", /^sample:2:5: load "1.500" is ambiguous/],
    ['task,count,load\na,1,"2\nb,1,2\n', /^sample:2:5: this quote is never closed/],
    ["task,count,load\n#1,1,2\n", /^sample:2:1: this may be a row or a comment/],
    ["task,count,load\n,1,2\n", /^sample:2:1: task is empty/],
    [Buffer.from("task,count,load\ncafé,1,2\n", "latin1"), /^sample:2:1: .* as UTF-8/],
  ]) {
    it(`refuses ${JSON.stringify(String(text))}`, () => assertRefused(read, text, message));
  }

  it("reads back any name that csvLine wrote, which a CSV parser sees as no formula", () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: fc.constantFrom(..."ab'\"=+-@#/,; é") }), async (name) => {
        fc.pre(name === name.trim() && name !== "");
        const text = `task,count,load\n${csvLine([name, 1, 2])}`;
        assert.deepEqual(await read(memorySource("sample", text)), [[name, 1, 2]]);
        assert.doesNotMatch(parse(text)[1][0], /^[=+@-]/);
      }),
      { seed: 1, numRuns: 300 },
    ));
});

describe("JSON", () => {
  const schema = z.strictObject({ format: z.string(), version: z.int(), sizes: z.array(z.int()) });
  const read = (source) => readJson(source, schema, { format: "sample", version: 2 });
  const clean = '{\n"format": "sample",\n"version": 1,\n"sizes": [1, 2.0]\n}\n';
  itReadsEachForm(LINE_FORMS, clean, read, { format: "sample", version: 1, sizes: [1, 2] });
  itSurvivesAnyBytes(clean, read);

  for (const [from, to, message] of [
    [clean, " ", /^sample: it is empty/],
    ["1,\n", "1\n", /^sample:4:1: bad JSON: comma expected/],
    ["]\n}\n", "", /^sample:4:17: bad JSON: .* at the end/],
    ["2.0", '"2"', /^sample:4:14: "sizes\[1\]": expected number/],
    ["sizes", "size", /^sample:4:1: unknown key "size"; the nearest is "sizes"$/],
    [',\n"sizes": [1, 2.0]', "", /^sample:1:1: "sizes" is missing/],
    ["]", '], "sizes": []', /^sample:4:20: "sizes" is given twice/],
    ['"version": 1', '"version": 3', /version 3 of sample is newer than this nocspec/],
    ['"sample"', '"other"', /"format" must be "sample", not "other"/],
    ["[", "[".repeat(50_000), /^sample: it is nested too deeply/],
  ]) {
    it(`refuses with ${message}`, () => assertRefused(read, clean.replace(from, to), message));
  }
});
