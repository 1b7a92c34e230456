import { ODD_EVEN, sortBuffers } from "../../spec-model/rules/sorter.js";
import { faultsOf, type Fault } from "./entry.js";

const unit = faultsOf("mffbr", "unit");
const exact = faultsOf("mffbr", "exact");

export const SORTER_FAULTS: readonly Fault[] = [
  exact("unstable-sorter", "SORT-7", "the key is the occupancy alone", {
    sortBuffers: (inputs) => sortBuffers(inputs, ODD_EVEN, ({ occupancy }) => occupancy),
  }),
  unit("element-missing", "SORT-1", "the last compare-and-swap element is left out", {
    sortBuffers: (inputs) => sortBuffers(inputs, ODD_EVEN.slice(0, -1)),
  }),
  unit("labels-left-behind", "SORT-2", "occupancies are swapped without their labels", {
    sortBuffers: (inputs) =>
      sortBuffers(inputs).map(({ occupancy }, buffer) => ({ buffer, occupancy })),
  }),
  unit("key-too-narrow", "SORT-1", "the key has no bit for a full buffer of 8", {
    sortBuffers: (inputs) =>
      sortBuffers(inputs.map((occupancy) => occupancy & 7)).map(({ buffer }) => {
        return { buffer, occupancy: inputs[buffer] };
      }),
  }),
];
