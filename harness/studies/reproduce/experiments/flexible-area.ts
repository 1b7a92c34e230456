import { increaseOf } from "../../estimates/estimate.js";
import { finding, type Experiment } from "../experiment.js";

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
    "synthesised VHDL of its own with Quartus, so the sizes are not expected to agree. Here six ports may " +
    "write one buffer in a cycle (SELECT-10), which costs area that the paper's arbiters (§5.5.2) do not.",
  findings: ({ areas }) =>
    STATED.map(([router, other, value, source]) =>
      finding(
        {
          id: `area-${router}-against-${other}`,
          source,
          quantity: `Increase in area: ${router} against ${other}`,
          unit: "%",
          claim: { kind: "change", value },
        },
        Promise.resolve(areas && increaseOf([areas[other]], [areas[router]])),
      ),
    ),
  charts: () => [],
};
