import { Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { NONE, PORT_NAMES, W } from "../spec-model/rules/ports.js";
import { buffersByNextHop, TABLE_2 } from "../spec-model/rules/restrictions.js";
import {
  BITONIC,
  BITONIC_8,
  ODD_EVEN,
  ODD_EVEN_8,
  runNetwork,
  sortBuffers,
  type LabelledOccupancy,
  type SortingNetwork,
} from "../spec-model/rules/sorter.js";
import { readOccupancies, selectorOf } from "./selection.steps.js";
import { ports } from "./support/parse.js";
import type { SpecWorld } from "./support/world.js";

type Answer = readonly LabelledOccupancy[];

class Sorter {
  given: number[] = [];
  answer: Answer = [];
}

const ALLOWED = buffersByNextHop(TABLE_2);

function networkOf(name: string): SortingNetwork {
  expect(name).to.be.oneOf(["odd-even", "bitonic"]);
  return name === "bitonic" ? BITONIC : ODD_EVEN;
}

/** Every list of `length` numbers from 0 to `most`. */
function allInputs(most: number, length = 6): number[][] {
  const base = most + 1;
  return Array.from({ length: base ** length }, (_, code) =>
    Array.from({ length }, (_, place) => Math.floor(code / base ** place) % base),
  );
}

function isRising(values: readonly number[]): boolean {
  return values.every((value, place) => place === 0 || values[place - 1] <= value);
}

function unsortedBits(network: SortingNetwork, wires = 6): number[][] {
  return allInputs(1, wires).filter((bits) => !isRising(runNetwork(network, bits, (bit) => bit)));
}

function firstAllowed(answer: Answer, nextHop: number): number {
  return answer.find(({ buffer }) => (ALLOWED[nextHop] >> buffer) & 1)?.buffer ?? NONE;
}

/** `holds` is asked of every input up to `most`, through each network. */
function expectOfAll(most: number, holds: (answer: Answer, given: number[]) => boolean): void {
  const counterexample = allInputs(most).find((given) =>
    [ODD_EVEN, BITONIC].some((network) => !holds(sortBuffers(given, network), given)),
  );
  expect(counterexample, "occupancies for which it fails").to.equal(undefined);
}

When("the sorter is given:", function (this: SpecWorld, table: DataTable) {
  const sorter = this.state(Sorter);
  sorter.given = readOccupancies(table);
  sorter.answer = sortBuffers(sorter.given);
});

When("it compares occupancies alone", function (this: SpecWorld) {
  const sorter = this.state(Sorter);
  sorter.answer = sortBuffers(sorter.given, ODD_EVEN, ({ occupancy }) => occupancy);
});

Then("it answers:", function (this: SpecWorld, table: DataTable) {
  const actual = this.state(Sorter).answer.map(({ buffer, occupancy }) => {
    return { buffer: PORT_NAMES[buffer], occupancy: String(occupancy) };
  });
  expect(actual).to.deep.equal(table.transpose().hashes());
});

Then(
  "the first buffer in its answer that may hold next hop {port} is {port}",
  function (this: SpecWorld, nextHop: number, buffer: number) {
    expect(firstAllowed(this.state(Sorter).answer, nextHop)).to.equal(buffer);
  },
);

Then("the {word} network has {int} elements: {string}", function (name, count, elements) {
  expect(networkOf(name)).to.have.length(count);
  const wires = networkOf(name).map((element) => element.join("-"));
  expect(wires.join(" ")).to.equal(elements);
});

Then("the {word} network sorts all 64 inputs of zeros and ones", function (name: string) {
  expect(unsortedBits(networkOf(name))).to.deep.equal([]);
});

Then("without any one of its elements the {word} network fails", function (name: string) {
  const network = networkOf(name);
  const spare = network.filter((_, at) => unsortedBits(network.toSpliced(at, 1)).length === 0);
  expect(spare).to.deep.equal([]);
});

for (const [name, network] of Object.entries({ "odd-even": ODD_EVEN_8, bitonic: BITONIC_8 })) {
  Then(
    `on eight wires the ${name} network has {int} elements, and sorts all 256 inputs of zeros and ones`,
    (elements: number) => {
      expect(network).to.have.length(elements);
      expect(unsortedBits(network, 8)).to.deep.equal([]);
    },
  );
}

Then("each of the bitonic network's {int} stages uses all eight wires", (stages: number) => {
  for (let stage = 0; stage < stages; stage++) {
    const wires = BITONIC_8.slice(4 * stage, 4 * stage + 4).flat();
    expect(wires, `stage ${stage}`).to.have.members([0, 1, 2, 3, 4, 5, 6, 7]);
  }
});

const FOR_ALL = "for all occupancies up to {int}, both networks give";

Then(`${FOR_ALL} rising occupancies`, function (most: number) {
  expectOfAll(most, (answer) => isRising(answer.map(({ occupancy }) => occupancy)));
});

Then(`${FOR_ALL} each buffer once, with its occupancy`, function (most: number) {
  expectOfAll(
    most,
    (answer, given) =>
      answer.length === given.length &&
      given.every((held, at) => answer.find(({ buffer }) => buffer === at)?.occupancy === held),
  );
});

Then(`${FOR_ALL} ties in the order {ports}`, function (most: number, order: number[]) {
  expect(order).to.have.members(ports("E W N S U D"));
  expectOfAll(most, (answer) =>
    answer.slice(1).every(({ buffer, occupancy }, at) => {
      const before = answer[at];
      return before.occupancy !== occupancy || order.indexOf(before.buffer) < order.indexOf(buffer);
    }),
  );
});

Then(`${FOR_ALL} the choice of {router} first`, function (most: number, router: string) {
  const selector = selectorOf(router, 3, most);
  expectOfAll(most, (answer, given) => {
    selector.occupancy.set(given);
    const withRoom = answer.filter(({ occupancy }) => occupancy < most);
    return PORT_NAMES.every(
      (_, nextHop) => firstAllowed(withRoom, nextHop) === selector.select(0, W, nextHop, 1),
    );
  });
});
