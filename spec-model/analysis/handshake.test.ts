import { describe, it } from "node:test";
import { expect } from "chai";
import { resolveNetwork } from "../network/config.js";
import { simulate } from "./simulate.js";

describe("the handshake's options", () => {
  it("leave a network as it was when they are the defaults", () => {
    expect(resolveNetwork({ router: "cbr", timing: "fixed" })).to.not.have.property("timing");
  });

  const handshake = { router: "mffbr", mesh: "2x2", timing: "handshake" };
  for (const [options, message] of [
    [{ ...handshake, transferCycles: 4 }, /leave out --transfer-cycles/],
    [{ ...handshake, orderAware: "allocator" }, /leave out --order-aware/],
    [{ ...handshake, router: "baseline" }, /--timing does not apply to baseline/],
    [{ ...handshake, minGap: 5, rate: 0.21 }, /--rate can be at most 0.2,/],
  ]) {
    it(`are refused with ${message}`, () => expect(() => simulate(options)).to.throw(message));
  }
});

it("shares a paced node's packets among its edges by bandwidth: 1,000 as 3 to 1", () => {
  const edges = [
    { src: 0, dst: 1, mbps: 30 },
    { src: 0, dst: 2, mbps: 10 },
  ];
  const created = [];
  simulate({
    ...{ router: "cbr", mesh: "2x2", traffic: { tasks: ["a", "b", "c"], edges } },
    ...{ minGap: 5, rate: 0.15, packetsPerNode: 1000, onCreate: (packet) => created.push(packet) },
  });
  // The edges add up to 0.2, so every gap is 5. The count's standard deviation is 14.
  expect(created.at(-1).cycle).to.equal(4995);
  expect(created.filter(({ dst }) => dst === 1).length).to.be.closeTo(750, 42);
});
