import { Given, Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { InputError } from "../spec-model/input-error.js";
import type { Packet } from "../spec-model/network/packet.js";
import { Mesh } from "../spec-model/rules/mesh.js";
import { DVOPD } from "../spec-model/traffic/dvopd.js";
import { Random } from "../spec-model/traffic/random.js";
import { RandomTraffic } from "../spec-model/traffic/random-traffic.js";
import { allPackets } from "../spec-model/traffic/traffic.js";
import { resolveTraffic } from "../spec-model/traffic/traffic-config.js";
import { expectValue } from "./support/network.steps.js";
import { list, number, options, rows } from "./support/parse.js";
import { Run } from "./support/run.js";
import type { SpecWorld } from "./support/world.js";

/** Enough packets from each node to reach every destination of the examples' patterns. */
function draw(traffic: string, size: string): Packet[] {
  const mesh = Mesh.parse(size);
  const config = resolveTraffic(mesh, { traffic, rate: 1, packetsPerNode: 50 });
  return allPackets(new RandomTraffic(mesh, config));
}

function destinationsOf(packets: readonly Packet[], node: number): number[] {
  return [...new Set(packets.filter(({ src }) => src === node).map(({ dst }) => dst))];
}

function grouped(
  packets: readonly Packet[],
  key: (packet: Packet) => string,
): Map<string, Packet[]> {
  const groups = new Map<string, Packet[]>(packets.map((packet) => [key(packet), []]));
  for (const packet of packets) groups.get(key(packet))?.push(packet);
  return groups;
}

/** The table has a row for each pair of nodes between which a packet goes, and no other. */
function expectCounts(packets: readonly Packet[], table: DataTable, from?: number): void {
  const pairs = grouped(packets, ({ src, dst }) => `${src} to ${dst}`);
  const expected = rows(table, list("src dst packets"));
  const names = expected.map(({ src, dst }) => `${from ?? src} to ${dst}`);
  expect([...pairs.keys()]).to.have.members(names);
  names.forEach((name, row) => expectValue(name, pairs.get(name)?.length, expected[row].packets));
}

Given("tasks {numbers} sit on nodes {numbers}", function (this: SpecWorld, tasks, nodes) {
  expect(tasks).to.deep.equal([...nodes.keys()]);
  this.network = { ...this.network, placement: nodes };
});

When(
  "these edges of a task graph are offered with {options}:",
  function (this: SpecWorld, text: string, table: DataTable) {
    const edges = rows(table, list("src dst mbps")).map(({ src, dst, mbps }) => {
      return { src: number(src), dst: number(dst), mbps: number(mbps) };
    });
    const ends = [...new Set(edges.flatMap(({ src, dst }) => [src, dst]))].sort((a, b) => a - b);
    const traffic = {
      tasks: ends.map(String),
      edges: edges.map(({ src, dst, mbps }) => ({
        src: ends.indexOf(src),
        dst: ends.indexOf(dst),
        mbps,
      })),
    };
    const load = options(text, list("rate warmup cycles"));
    this.runs.push(new Run({ ...this.network, traffic, ...load }));
  },
);

Then(
  "under {word} traffic on a {mesh} mesh, node {int} sends to exactly {numbers}",
  function (traffic: string, mesh: string, node: number, destinations: number[]) {
    expect(destinationsOf(draw(traffic, mesh), node)).to.have.members(destinations);
  },
);

Then("node {int} has sent to exactly {numbers}", function (this: SpecWorld, node, destinations) {
  expect(destinationsOf(this.run.packets, node)).to.have.members(destinations);
});

Then("{word} traffic on a {mesh} mesh is refused with {string}", function (traffic, mesh, reason) {
  expect(() => draw(traffic, mesh)).to.throw(InputError, reason);
});

Then("every packet has {int} flits", function (this: SpecWorld, length: number) {
  expect([...new Set(this.run.packets.map(({ flits }) => flits))]).to.deep.equal([length]);
});

Then("the packets of each length number exactly:", function (this: SpecWorld, table: DataTable) {
  const lengths = grouped(this.run.packets, ({ flits }) => String(flits));
  const expected = rows(table, list("flits packets"));
  expect([...lengths.keys()]).to.have.members(expected.map(({ flits }) => flits));
  for (const { flits, packets } of expected)
    expectValue(flits, lengths.get(flits)?.length, packets);
});

Then(
  "the share of packets whose source creates another in the next cycle is {}",
  function (this: SpecWorld, share: string) {
    const { packets } = this.run;
    const created = new Set(packets.map(({ src, cycle }) => `${src} ${cycle}`));
    const followed = packets.filter(({ src, cycle }) => created.has(`${src} ${cycle + 1}`));
    expectValue("the share", followed.length / packets.length, share);
  },
);

Then(
  "there are {int} flows, each between one pair of nodes and numbered in order from 0",
  function (this: SpecWorld, count: number) {
    const flows = grouped(this.run.packets, ({ flow }) => String(flow));
    expect(flows.size).to.equal(count);
    for (const flow of flows.values()) {
      expect(grouped(flow, ({ src, dst }) => `${src} ${dst}`).size).to.equal(1);
      expect(flow.map(({ seq }) => seq)).to.deep.equal([...flow.keys()]);
    }
  },
);

Then(
  "the packets of node {int} have the sequence numbers {numbers}",
  function (this: SpecWorld, node: number, expected: number[]) {
    const sent = this.run.packets.filter(({ src }) => src === node);
    expect(sent.map(({ seq }) => seq)).to.deep.equal(expected);
  },
);

Then("the packets between nodes number exactly:", function (this: SpecWorld, table: DataTable) {
  expectCounts(this.run.packets, table);
});

Then("the packets from node {int} number exactly:", function (this: SpecWorld, node, table) {
  const sent = this.run.packets.filter(({ src }) => src === node);
  expectCounts(sent, table, node);
});

Then("the packets created are exactly:", function (this: SpecWorld, table: DataTable) {
  const actual = this.run.packets.map(({ packet, cycle, src, dst }) => {
    return { packet: `${packet}`, cycle: `${cycle}`, src: `${src}`, dst: `${dst}` };
  });
  expect(actual).to.deep.equal(table.hashes());
});

Then("both runs created the same packets", function (this: SpecWorld) {
  const [first, second] = this.runs;
  expect(first.packets.length).to.be.above(0);
  expect(second.packets).to.deep.equal(first.packets);
});

Then(
  "the built-in graph has {int} tasks and {int} MB in a second over all its edges",
  function (tasks: number, total: number) {
    expect(DVOPD.tasks).to.have.length(tasks);
    expect(DVOPD.edges.reduce((sum, { mbps }) => sum + mbps, 0)).to.equal(total);
  },
);

Then("seed {int} yields the words {numbers}", function (seed: number, words: number[]) {
  const random = new Random(seed);
  expect(words.map(() => random.word())).to.deep.equal(words);
});
