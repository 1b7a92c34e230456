import type { Subject } from "../support/subject.js";
import { ALLOCATOR } from "./allocator.js";
import { CHANGED_NETWORK, LINK_SEARCH } from "./changed-network.js";
import { NAMED_STIMULI, PROVER } from "./deadlock.js";
import { DECLARATION, DECLARED_ROUTES, DEFAULTS, NEAREST_NETWORK } from "./designs.js";
import { GEOMETRY, ROUND_ROBIN } from "./geometry.js";
import { MAPPER } from "./mapper.js";
import { NETWORK } from "./network.js";
import { NETWORK_METER, OOD_METER, QUEUE_SORTING } from "./order.js";
import { PACKET } from "./packet.js";
import { RESTRICTIONS } from "./restrictions.js";
import { ROUTING } from "./routing.js";
import { SELECTOR } from "./selector.js";
import { SHARES } from "./shares.js";
import { SORTER, SORTING_NETWORK } from "./sorter.js";
import { GENERATOR, PATTERN } from "./traffic.js";

export { NETWORK };

/** In the order of the chapters. */
export const SUBJECTS: readonly Subject[] = [
  GEOMETRY,
  ROUND_ROBIN,
  OOD_METER,
  NETWORK_METER,
  QUEUE_SORTING,
  ALLOCATOR,
  ROUTING,
  DEFAULTS,
  RESTRICTIONS,
  SELECTOR,
  SORTER,
  SORTING_NETWORK,
  SHARES,
  PACKET,
  NETWORK,
  PROVER,
  NAMED_STIMULI,
  LINK_SEARCH,
  CHANGED_NETWORK,
  GENERATOR,
  PATTERN,
  MAPPER,
  DECLARED_ROUTES,
  DECLARATION,
  NEAREST_NETWORK,
];
