import type { NetworkConfig } from "../../network/config.js";
import type { Block } from "../records.js";
import { allocatorBench } from "./allocator.js";
import type { BlockBench } from "./block.js";
import { oodBench } from "./ood.js";
import { reorderBench } from "./reorder.js";
import { routingBench } from "./routing.js";
import { selectorBench } from "./selector.js";
import { sorterBench } from "./sorter.js";

/** A stimulus's subject fixes its kinds of record and its family of router. */
export const BENCHES: Readonly<Record<Block, BlockBench<Block, NetworkConfig>>> = {
  ood: oodBench,
  reorder: reorderBench,
  allocator: allocatorBench,
  routing: routingBench,
  selector: selectorBench,
  sorter: sorterBench,
};
