import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  assertRefused,
  itSurvivesAnyBytes,
  withNotices,
} from "../../io/input/reader.test.helper.js";
import { memorySource } from "../../io/input/source.js";
import { checkLog } from "./check-log.js";
import { measureArrivals } from "./measure-arrivals.js";

const UVM = "UVM_INFO tb.sv(10) @ 100ns: uvm_test_top.env.agent[0] [MON] ";
const UVM_END = `
--- UVM Report Summary ---

** Report counts by severity
UVM_INFO :    4
UVM_ERROR :    0
** Report counts by id
[MON]     3
[RNTST]     1`;
const QUESTA_START = `vsim work.tb
# Start time: 10:02:33 on May 25,2021
# //  Questa Sim-64
# Loading sv_std.std
# Loading work.tb(fast)
add wave -position insertpoint sim:/tb/clk
run -all`;
const QUESTA_TIME = "#    Time: 30 ns  Iteration: 1  Instance: /tb";
const QUESTA_END = `# ** Note: $finish    : tb.sv(12)\n${QUESTA_TIME}\n# Errors: 0, Warnings: 0`;
const VERILATOR_END = `- tb.sv:2: Verilog $finish
- S i m u l a t i o n   R e p o r t: Verilator 5.032 2025-01-01
- Verilator: $finish at 0s; walltime 0.001 s; speed 0.000 s/s
- Verilator: cpu 0.001 s on 1 threads; alloced 9 MB`;

/** What stands above the records, around each, and below them. */
const TRANSCRIPTS: Record<string, readonly [string, (record: string) => string, string]> = {
  UVM: ["UVM_INFO @ 0: reporter [RNTST] Running test...", (text) => UVM + text, UVM_END],
  GHDL: ["", (text) => `tb.vhd:12:5:@100ns:(report note): ${text}`, "simulation finished @1us"],
  Questa: [QUESTA_START, (text) => `# ${text}`, QUESTA_END],
  "Questa's VHDL": [QUESTA_START, (text) => `# ** Note: ${text}\n${QUESTA_TIME}`, QUESTA_END],
  "UVM in Questa": [QUESTA_START, (text) => `# ${UVM}${text}`, UVM_END.replaceAll("\n", "\n# ")],
  Verilator: ["", (text) => text, VERILATOR_END],
  "Verilator's $info": ["", (text) => `[0] -Info: tb.sv:1: TOP.tb: ${text}`, VERILATOR_END],
  "Icarus's $info": ["", (text) => `INFO: tb.sv:1: ${text}\n      Time: 0 Scope: tb`, ""],
};

const judge = (source) => checkLog(source, { router: "cbr", mesh: "2x1" });
const ROWS = "packet 1 0 0 1 1 0 0\ndeliver 3 1 1 0 7c1e3db1";

const FILES = [
  ["event rows", judge, ROWS],
  [
    "an event table",
    judge,
    "event cycle node packet flit source dest flits\npacket 0 - 1 - 0 1 1\ndeliver 3 1 1 0 - - -",
  ],
  ["a delivery table", judge, "packet,cycle,src,dst,flits,arrival\n0,0,0,1,1,9"],
  [
    "JSON Lines",
    judge,
    `{"format":"nocspec-log","version":1,"events":["deliver"]}
{"kind":"packet","packet":0,"cycle":0,"src":0,"dst":1,"flits":1,"flow":0,"seq":0}
{"kind":"end","count":1,"status":"done"}`,
  ],
  ["a list of arrivals", measureArrivals, "2\n0\n1"],
  ["a table of arrivals", measureArrivals, "flow,seq\na,1\na,0"],
] as const;

for (const [simulator, [start, around, end]] of Object.entries(TRANSCRIPTS)) {
  describe(`a transcript of ${simulator}`, () => {
    const transcript = (text: string) => [start, ...text.split("\n").map(around), end].join("\n");
    for (const [name, read, clean] of FILES) {
      it(`gives ${name} as the clean file does, and names another message`, async () => {
        const expected = await read(memorySource("sample", clean));
        assert.deepEqual(await withNotices(read, transcript(clean)), {
          result: expected,
          notices: "",
        });
        const { result, notices } = await withNotices(read, transcript(`${clean}\nDone in 9 ns`));
        assert.deepEqual(result, expected);
        assert.match(notices, /^\d+: "Done in 9 ns" is passed over as no record$/);
      });
    }
    itSurvivesAnyBytes(transcript(ROWS), judge, 40);
  });
}

describe("lines that might be events", () => {
  it("are named if they are sentences or comments", async () => {
    const text = `${ROWS}\npacket 1 has left the mesh\n# deliver 4 1 1 0 0\n${VERILATOR_END}`;
    const { result, notices } = await withNotices(judge, text);
    assert.equal(result.eventCount, 1);
    assert.match(notices, /^3: "packet 1 has left the mesh" is .*\n4: .* as a comment$/);
  });

  for (const [text, message] of [
    [`${ROWS}\nTest passed`, /^sample:3:1: "Test passed" is no event/],
    [`${ROWS}\ndelivr 4 1 1 0 0\n${VERILATOR_END}`, /^sample:3:1: unknown event "delivr"/],
    [`${ROWS}\ndeliver x x x x x\n${VERILATOR_END}`, /^sample:3:9: .*unknown or undriven/],
    [`[5] deliver 2 1 1 0 0\n${ROWS}`, /^sample:1:1: "\[5\] " stands before an event/],
    [ROWS.replace(/^/gm, "T=5: "), /^sample:1: "T=5: " stands before an event/],
    [`${UVM}packet 1 0 0 9 1 0 0`, /^sample:1:74: dst 9 is outside/],
  ] as const) {
    it(`are refused with ${message}`, () => assertRefused(judge, text, message));
  }
});
