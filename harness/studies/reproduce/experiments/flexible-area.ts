import { increaseOf } from "../../estimates/estimate.js";
import { finding, type Experiment, type Figure } from "./experiment.js";
import { PAPER_ROUTERS } from "./flexible-setup.js";

/** What the names of the one-write routers start with, in an area report. */
const ONE_WRITE = "one-write ";

/** A router, another, the percentage by which the paper has the first larger, and where. */
const STATED = [
  ["mffbr", "cbr", 20.84, "Table 5"],
  ["mffbr-yz", "cbr", 9.81, "Table 5"],
  ["ipfbr", "cbr", 13.09, "Table 5"],
  ["rrfbr", "cbr", 13.09, "Table 5"],
  ["mffbr", "rrfbr", 8, "§5.5.6"],
] as const;

export const flexibleArea: Experiment = {
  title: "Area",
  paper: "flexible-buffering",
  covers: "Table 5",
  method:
    "Cells after synthesis of this project's Verilog routers, from `reports/area.json`. The paper " +
    "synthesised VHDL of its own with Quartus, for an FPGA, so the sizes need not agree.",
  reason:
    "§5.5.2 puts an arbiter before each buffer, so the routers measured write one flit to a buffer in a " +
    "cycle. The reference lets six ports do so (SELECT-10).",
  findings: ({ areas }) =>
    STATED.map(([router, other, value, source]) => {
      const figure = (prefix: string): Figure =>
        Promise.resolve(areas && increaseOf([areas[prefix + other]], [areas[prefix + router]]));
      // A report may have one design only.
      const hasBoth = !areas || PAPER_ROUTERS.every((name) => ONE_WRITE + name in areas);
      return finding(
        {
          id: `area-${router}-against-${other}`,
          source,
          quantity: `Increase in area: ${router} against ${other}`,
          unit: "%",
          claim: { kind: "change", value },
          repeats: other === "cbr" ? undefined : `area-${router}-against-cbr`,
        },
        figure(hasBoth ? ONE_WRITE : ""),
        hasBoth ? { "six writes a cycle": figure("") } : {},
      );
    }),
  charts: () => [],
};
