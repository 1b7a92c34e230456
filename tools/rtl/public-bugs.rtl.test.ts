/** Bugs that public projects shipped and mended, each re-created in the Verilog template's router. */
import { join } from "node:path";
import { describe, it } from "node:test";
import { assertCaught, IMPLEMENTATIONS, plant, validateIn } from "./simulate.test.helper.js";
import { requireTools } from "./tools.js";

requireTools("iverilog");

const TEMPLATE = join(IMPLEMENTATIONS, "templates/verilog");

/** So that a stalled sink's bugs are not caught merely by the promise of steady offers. */
const ONLY_FAIR = { file: "nocspec.json", from: ', "steadyOffers": true', to: "" };

/** `from` reads as `to`. Each is caught by `vector`, and `rule` is the first that it breaks there. */
const BUGS = [
  {
    bug: "an output arbitrates again when its packet's sender pauses (EttusResearch/uhd#296)",
    from: "locked ? last : next",
    to: "locked && asking[last] ? last : next",
    vector: "3x3/pauses",
    rule: "NET-7",
  },
  {
    bug: "an output that is asked while its receiver stalls locks to the wrong input (optimsoc/optimsoc#165)",
    from: "{source[o], !(send[o] && flit[FLIT-1])}",
    to: "{send[o] ? source[o] : last, !(send[o] && flit[FLIT-1])}",
    vector: "3x3/fig-5",
    rule: "NET-10",
  },
  {
    bug: "a FIFO is popped although the receiver is not ready (FPGA-MAFIA/fpga_mafia#269)",
    from: "count != 0 && send[port]",
    to: "count != 0 && (port == 4 ? out_valid[port] : send[port])",
    vector: "3x3/stalls",
    rule: "NET-1",
  },
  {
    bug: "coordinates are too narrow for the mesh (sld-columbia/esp#26)",
    from: "to_x = front[i][FLIT-17+:8]",
    to: "to_x = front[i][FLIT-17+:3]",
    vector: "hard/side-x",
    rule: "ROUTE-1",
  },
  {
    bug: "an arbiter starves its last input (codes-org/codes#237)",
    from: "later != 0 ? later : asking",
    to: "asking",
    vector: "hard/fair-to-one",
    rule: "PROMISE-2",
  },
];

describe("a public bug is caught:", () => {
  for (const { bug, from, to, vector, rule } of BUGS) {
    it(bug, async () => {
      const folder = plant(TEMPLATE, { file: "example_router.sv", from, to }, ONLY_FAIR);
      assertCaught(await validateIn(folder, `--id mesh/cbr/${vector}`), rule);
    });
  }
});
