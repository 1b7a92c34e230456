import assert from "node:assert/strict";
import type { StimulusRecord } from "../../spec-model/conformance/records.js";
import { ask } from "../support/bench.js";
import { flowPacket } from "../support/parse.js";
import { step } from "../support/step.js";

class OneVc {
  router = "baseline";
  readonly records: StimulusRecord<"reorder">[] = [];
  /** By packet id. */
  readonly packets: { name: string; flits: number }[] = [];
  held = 0;

  push(name: string, flit: number, flits: number): void {
    if (flit === 0) this.packets.push({ name, flits });
    const packet = this.packets.length - 1;
    this.records.push({ kind: "push", packet, flit, flits, ...flowPacket(name) });
    this.held++;
  }

  pop(count: number): void {
    for (let left = count; left > 0; left--) this.records.push({ kind: "pop" });
    this.held -= count;
  }
}

export const QUEUE_STEPS = [
  step("an empty {first-in-first-out|order-aware} buffer", "One VC.", (world, kind: string) => {
    world.state(OneVc).router = kind === "order-aware" ? "dancerfly" : "baseline";
  }),
  step(
    "[flit[s] {numbers} of the {number}-flit ]packet[s] {packets} enter[s]",
    "`a3` is packet 3 of flow a. It has one flit unless the step says more.",
    (world, entering: number[] | undefined, flits: number | undefined, names: string[]) => {
      for (const name of names) {
        for (const flit of entering ?? [0]) world.state(OneVc).push(name, flit, flits ?? 1);
      }
    },
  ),
  step("{number} flit[s] leave[s]", "From the front.", (world, count: number) =>
    world.state(OneVc).pop(count),
  ),
  step(
    "the flits leave in the order {packets}",
    "Empties it, and lists all that ever left. `a3.1` is flit 1 of a longer packet.",
    (world, expected: string[]) => {
      const vc = world.state(OneVc);
      vc.pop(vc.held);
      const left = ask("reorder", { router: vc.router }, vc.records).map(({ packet, flit }) => {
        const { name, flits } = vc.packets[packet];
        return flits === 1 ? name : `${name}.${flit}`;
      });
      assert.deepEqual(left, expected);
    },
  ),
];
