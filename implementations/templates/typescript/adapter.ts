// Runs a model of a mesh on one nocspec vector: adapter <stimulus> <response>
import { Bench, type EventKind } from "./nocspec.js";

// YOUR MODEL (1 of 3): import it.
import { ExampleNetwork } from "./example-network.js";

// YOUR MODEL (2 of 3): the kinds of event that it logs. "deliver" is enough to start with, and each
// further kind lets more rules be checked.
const EVENTS: EventKind[] = [
  "inject",
  "deliver",
  "store",
  "depart",
  "free",
  "bid",
  "block",
  "offer",
];

// YOUR MODEL (3 of 3): give the bench something with `reset()` and `step()`. It takes flits with
// bench.offered and bench.inject, and gives them back with bench.eject.
const bench = new Bench(process.argv.slice(2), EVENTS);
bench.run(new ExampleNetwork(bench));
