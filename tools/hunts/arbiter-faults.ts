/* Faults that need one exact set of rivals. No vector is written for them, so they are not in the catalogue. */
import { junctionsOf } from "../../spec-model/conformance/bins/ways.js";
import { targetOf } from "../../spec-model/conformance/fitting/target.js";
import { resolveNetwork } from "../../spec-model/network/config.js";
import { members, sizeOf } from "../../spec-model/rules/bits.js";
import { PORT_NAMES } from "../../spec-model/rules/ports.js";
import { randomFor } from "../../spec-model/traffic/named-random.js";
import { bug, inWormhole } from "../catalogue/bugs/bug.js";
import type { Bug } from "../catalogue/entry.js";
import { Router } from "../catalogue/plain/router.js";

const MESH = "3x3x3";
const DRAWN = 6;

/** An entry of an arbiter's truth table: an output, and the inputs that ask for it, as bits. */
type Entry = readonly [output: number, inputs: number];

function everyEntry(): Entry[] {
  const target = targetOf(resolveNetwork({ router: "cbr", mesh: MESH }), {}, 2);
  const entries = new Map<string, Entry>();
  for (const { output, inputs } of junctionsOf(target)) {
    for (let set = inputs; set > 0; set = (set - 1) & inputs) {
      if (sizeOf(set) > 1) entries.set(`${output} ${set}`, [output, set]);
    }
  }
  return [...entries.values()];
}

function wrongAt([output, inputs]: Entry): Bug {
  class OneWrongEntry extends Router {
    override step(): void {
      const [lane] = this.lanes[output];
      const rivals = this.occupied.filter(
        (queue) => !queue.lane && this.route(queue.flits[0], queue.port)[0] === output,
      );
      const asking = rivals.reduce((set, { port }) => set | (1 << port), 0);
      if (asking === inputs && !lane.isOwned) {
        for (const queue of rivals.slice(0, 2)) queue.lane = Object.assign(lane, { isOwned: true });
      }
      super.step();
    }
  }
  const names = members(inputs).map((port) => PORT_NAMES[port]);
  const id = `${names.join("")} ask for ${PORT_NAMES[output]}`;
  const fault = bug(id, "NET-7", "two of them are given the output", { Router: OneWrongEntry });
  return { ...inWormhole(fault), parameters: { mesh: MESH } };
}

/** Drawn evenly from every entry with two inputs or more, so that none is chosen for its result. */
export const ARBITER_FAULTS: readonly Bug[] = randomFor("arbiter faults")
  .shuffled(everyEntry())
  .slice(0, DRAWN)
  .map(wrongAt);
