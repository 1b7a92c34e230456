import assert from "node:assert/strict";
import { describe, it } from "node:test";
import fc from "fast-check";
import { nocspec } from "../../cli/run.test.helper.js";
import { TABLE_FORMS, TITLED_FORMS } from "../../io/input/file-forms.test.helper.js";
import {
  assertRefused,
  itReadsEachForm,
  itRefuses,
  itSurvivesAnyBytes,
  withNotices,
} from "../../io/input/reader.test.helper.js";
import { memorySource } from "../../io/input/source.js";
import { measureArrivals } from "./measure-arrivals.js";

const sample = (text) => memorySource("sample", text);

describe("a list of arrivals", () => {
  const read = async (source) => (await measureArrivals(source)).occupancyHistogram;
  // 4 3 2 0 1 gives the occupancies 1 2 3 3 0.
  const histogram = [1, 1, 1, 2];
  const clean = "4\n3\n2\n0\n1\n";
  itReadsEachForm(TITLED_FORMS, clean, read, histogram);
  itSurvivesAnyBytes(clean, read);

  for (const text of [
    "4,3,2,0,1",
    "4; 3; 2; 0; 1;",
    "4\t3\t2\t0\t1",
    "  4   3   2\n  0   1",
    "[4, 3, 2, 0, 1]",
    '"4","3","2","0","1"',
    "4.0 3.0 2.0 0.0 1.0",
    "0xE 0xd 0xC 0xA 0xb",
    "Arrivals of run 3\n\n4 3 2 0 1",
    "# seq numbers\n4 3 2 0 1",
    "The seq of each arrival\n4 3 2 0 1",
    "time seq\n10 4\n11 3\n12 2\n13 0\n14 1",
    `seq\n${clean}`,
    "Run 3, second try\n4,\n3,\n2,\n0,\n1,",
    "104,103,102\n100,101",
    "# run -all\n# 4\n# 3\n# 2\n# 0\n# 1\n# ** Note: $finish    : tb.sv(12)\n# 1\n",
  ]) {
    it(`reads ${JSON.stringify(text)}`, async () =>
      assert.deepEqual(await read(sample(text)), histogram));
  }

  itRefuses(clean, read, [
    [clean, "# nothing\n", /^sample: it has no arrivals/],
    ["2", "2 two", /^sample:3:3: a sequence number must be a whole number, not "two"/],
    ["4", "x", /^sample:1:1: .*unknown or undriven/],
    ["4", "deliver 3 1 1 0", /^sample:1: this looks like a log of events/],
    ["4", '{"format":"nocspec-log"}', /^sample:1: this looks like a log of events/],
    ["4", "seen: 5 4", /^sample:1:1: .*not "seen:"/],
    [clean, "y\n".repeat(2000), /^sample:1001:1: .*not "y"/],
    [clean, "100,0,0\n110,0,1\n120,0,2\n", /^sample:1:1: .*table of 3 columns with no header/],
    [clean, "9 0 0 1\n12 0 1 1\n", /^sample:1:1: .*table of 4 columns with no header/],
    [clean, "0,1,9\n1,2,\n", /^sample:1:1: .*table of 3 columns with no header/],
    ["4", "c\nb\na\n4", /^sample:1:1: "c" is no title, but a hexadecimal or undefined value/],
    ["4", "Run A\nFF\n4", /^sample:2:1: "FF" is no title/],
    ["4", "UUUU\n4", /^sample:1:1: "UUUU" is no title/],
    ["4", "NaN\n4", /^sample:1:1: "NaN" is no title/],
    ["4", "#N/A\n4", /^sample:1:1: .*not "#N\/A"/],
    ["2", "2\nDone", /^sample:4:1: .*not "Done"/],
    ["3", "-3", /^sample:2:1: .*negative/],
    ["3", "9007199254740993", /^sample:2:1: .*too large to hold exactly/],
    [clean, "0,1\n0,0\n", /^sample:1:1: this looks like a table of 2 columns/],
    [clean, "a,b,c\n1,2,3\n4,5,6\n", /^sample:2:1: .*"a,b,c" names no seq column/],
    [clean, "id,sent,came\n0,1,9\n1,2,\n", /^sample:2:1: .*"id,sent,came" names no seq column/],
    [clean, "id,sent,came\n0,1,9\n", /^sample:2:1: .*"id,sent,came" names no seq column/],
    [clean, "a,b,c\nin cycles\n1,2,3\n4,5,6\n", /^sample:3:1: .*"a,b,c" names no seq column/],
    [clean, "# id src dst\n1 2 3\n4 5 6\n", /^sample:2:1: .*"id src dst" names no seq column/],
    [clean, '999\n"1,001"\n"1,000"\n', /^sample:2:1: .*1,001.* may be one number or several/],
  ]);
});

describe("a table of arrivals", () => {
  const read = async (source) => {
    const { ood, meanPeak, worstFlow } = await measureArrivals(source);
    return { ood, meanPeak, worstFlow };
  };
  const clean = "flow,seq\n映像,2\n7,1\n映像,1\n7,0\n映像,0\n";
  itReadsEachForm(TABLE_FORMS, clean, read, { ood: 2, meanPeak: 1.5, worstFlow: "映像" });
  itSurvivesAnyBytes(clean, read);
  itRefuses(clean, read, [
    ["7,1", "7", /^sample:3:2: the row is short/],
    [clean, "src,seq\n0,0\ninf,1", /^sample:3:1: src must be a whole number/],
    [clean, "src,seq\ninf,0\n0,1", /^sample:3:1: src has names and numbers/],
  ]);
});

describe("two flows, one of them reversed", () => {
  const table = (header, a, b) =>
    [header, ...[0, 1, 2, 3].map((n) => `${a},${n}`), ...[3, 2, 1, 0].map((n) => `${b},${n}`)].join(
      "\n",
    );

  for (const [header, a, b] of [
    ["src,dest,seq", "0,6", "0,5"],
    ["source,dst,seq", "1,6", "2,6"],
    ["source,seq", "cpu", "gpu"],
    ["flow_id,seq", "a", "b"],
    ["src_x,src_y,dst_x,dst_y,seq", "0,0,1,2", "0,0,2,1"],
    ["flow,seq", "total", "sum"],
  ]) {
    it(`are told apart by ${header}`, async () => {
      const { result, notices } = await withNotices(measureArrivals, table(header, a, b));
      assert.deepEqual([result.ood, result.flows, notices], [3, 2, ""]);
    });
  }

  it("are merged only with a word on standard error", async () => {
    const { status, stderr } = await nocspec("ood -", { stdin: table("channel,seq", "a", "b") });
    assert.equal(status, 0);
    assert.match(stderr, /^nocspec: standard input:1: note: ignored the column "channel"; if it/);
  });
});

describe("what ood passes over or doubts", () => {
  for (const [text, arrivals, notice] of [
    ["flow,seq\na,1\na,0\nTotal,1\n", 2, /^4: "Total" is passed over as a sum/],
    ["flow,seq\na,1\n# a,2\n# a,3\na,0\n", 2, /^3: "# a,2" is .* a comment, and so is 1 more$/],
    ["flow,flow_id,seq\na,b,0\n", 1, /^1: column "flow_id" is ignored, in favour of "flow"$/],
    ["cycle,seq\n9,0\n5,1\n", 2, /^3: the rows' order is taken .* call it arrival$/],
    ["x x\nflow seq\na 0\n", 1, /^1: "x x" is passed over as a title$/],
    ["got 2\n1\n0\n", 2, /^1: "got 2" is passed over as a title$/],
    ["1\n# 2\n0\n", 2, /^2: "# 2" is passed over as a comment$/],
    ["100,0,0\n110,0,1\n120,0\n", 8, /^1: the lines are read as one list/],
    ["# 1\n# 0\n", 2, /^0: every line starts with "#", which is taken for the prefix/],
    ["65534 65535 0 1 2", 5, /^0: the numbers seem to wrap .* --seq-bits 16$/],
    ["flow,seq\na,14\na,15\na,0\n", 3, /^0: the numbers of flow "a" seem .* --seq-bits 4$/],
    ["7 0 1 2 3 4 5 6", 8, /^$/],
    ["5 4 3\n2 1 0\n", 6, /^$/],
    ["packet,cycle,src,dst,flits,flow,seq,arrival,note\n0,0,0,1,1,0,0,9,a\n", 1, /^$/],
  ] as const) {
    it(`says ${notice} of ${JSON.stringify(text)}`, async () => {
      const { result, notices } = await withNotices(measureArrivals, text);
      assert.equal(result.arrivals, arrivals);
      assert.match(notices, notice);
    });
  }
});

describe("numbers that wrap", () => {
  it("are in order across the wrap, once their width is given", async () => {
    const { stdout, stderr } = await nocspec("ood - --seq-bits 16 --json", {
      stdin: "65534 65535 0 1 2",
    });
    assert.deepEqual([JSON.parse(stdout).ood, stderr], [0, ""]);
  });

  it("give what the whole numbers give, if none is half their range late", () =>
    fc.assert(
      fc.asyncProperty(
        fc.nat(15),
        fc.array(fc.nat(6), { minLength: 1, maxLength: 60 }),
        fc.boolean(),
        fc.boolean(),
        async (start, delays, hasFirst, isTimed) => {
          const sent = delays.map((delay, at) => ({ seq: start + at, arrival: at + delay }));
          const rows = isTimed ? sent : sent.toSorted((a, b) => a.arrival - b.arrival);
          const file = (range) =>
            sample(
              [isTimed ? "seq,arrival" : "seq"]
                .concat(rows.map((row) => `${row.seq % range}${isTimed ? `,${row.arrival}` : ""}`))
                .join("\n"),
            );
          const first = hasFirst ? start : undefined;
          assert.deepEqual(
            await measureArrivals(file(16), { first, seqBits: 4 }),
            await measureArrivals(file(Infinity), { first }),
          );
        },
      ),
      { seed: 1, numRuns: 100 },
    ));

  it("must fit their width", () =>
    assertRefused(
      (source) => measureArrivals(source, { seqBits: 2 }),
      "3\n4",
      /^sample:2:1: seq 4/,
    ));
});
