import { ALLOCATOR_FAULTS } from "./allocator-faults.js";
import type { Fault } from "./entry.js";
import { NETWORK_FAULTS } from "./network-faults.js";
import { OOD_FAULTS } from "./ood-faults.js";
import { REORDER_FAULTS } from "./reorder-faults.js";
import { ROUTING_FAULTS } from "./routing-faults.js";
import { SELECTOR_FAULTS } from "./selector-faults.js";
import { SORTER_FAULTS } from "./sorter-faults.js";

export const FAULTS: readonly Fault[] = [
  ...OOD_FAULTS,
  ...REORDER_FAULTS,
  ...ALLOCATOR_FAULTS,
  ...ROUTING_FAULTS,
  ...SELECTOR_FAULTS,
  ...SORTER_FAULTS,
  ...NETWORK_FAULTS,
];
