import { Given, Then, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { flawInOrder } from "../spec-model/analysis/deadlock/check-order.js";
import { networkOf } from "../spec-model/analysis/deadlock/design-network.js";
import {
  resolveDesign,
  type DesignOptions,
  type FlexibleDesign,
} from "../spec-model/analysis/deadlock/design.js";
import { LinkSearch } from "../spec-model/analysis/deadlock/link-search.js";
import { dimensionOrderOfLinks } from "../spec-model/analysis/deadlock/links.js";
import {
  analyzeDeadlock,
  findOrder,
  type Deadlocked,
} from "../spec-model/analysis/deadlock/prove.js";
import { allowing, NO_RESTRICTIONS } from "../spec-model/analysis/deadlock/tables.js";
import { DEADLOCK_WITNESSES } from "../spec-model/analysis/deadlock/witnesses.js";
import type { Deadlock } from "../spec-model/analysis/stuck.js";
import type { Packet } from "../spec-model/network/packet.js";
import { Mesh } from "../spec-model/rules/mesh.js";
import { opposite, PORT_NAMES } from "../spec-model/rules/ports.js";
import { TABLE_2, type Restrictions } from "../spec-model/rules/restrictions.js";
import { number, port, ports, rows } from "./support/parse.js";
import { Run } from "./support/run.js";
import type { SpecWorld } from "./support/world.js";

class Changes {
  options: DesignOptions = {};
  deadlock?: Deadlock;
}

function change(world: SpecWorld, options: DesignOptions): void {
  Object.assign(world.state(Changes).options, options);
}

function optionsOf(world: SpecWorld): DesignOptions {
  return { ...world.network, ...world.state(Changes).options };
}

/** A 2D mesh ignores the rows and next hops of Table 2 that Table 1 lacks. */
function tableOf(world: SpecWorld): Restrictions {
  return world.state(Changes).options.restrictions ?? TABLE_2;
}

/** The packets leave the changed network stuck, which therefore has no proof; the specified one drains. */
function expectDeadlock(
  network: DesignOptions,
  changes: DesignOptions,
  packets: readonly Packet[],
): Deadlock {
  const packetFlits = Math.max(...packets.map(({ flits }) => flits));
  const design = resolveDesign({ ...network, ...changes, packetFlits });
  const { deadlock, delivered } = new Run({ ...network, packets, network: networkOf(design) })
    .result;
  expect(deadlock, "the deadlock").not.to.equal(null);
  expect(delivered, "packets delivered").to.be.below(packets.length);
  expect(findOrder(design), "a proof").to.equal(undefined);
  expect(new Run({ ...network, packets }).deliveries).to.have.length(packets.length);
  return deadlock as Deadlock;
}

function expectFound(world: SpecWorld): Deadlocked {
  const verdict = analyzeDeadlock(optionsOf(world)) as Deadlocked;
  expect(verdict.deadlockFree).to.equal(false);
  expectDeadlock(world.network, world.state(Changes).options, verdict.packets);
  return verdict;
}

function flawIn(world: SpecWorld, order: string): string | undefined {
  const links = order
    .split(" ")
    .map((link) => ({ node: number(link.slice(0, -1)), port: port(link.slice(-1)) }));
  return flawInOrder(resolveDesign(optionsOf(world)), links);
}

Given("no restrictions", function (this: SpecWorld) {
  change(this, { restrictions: NO_RESTRICTIONS });
});

Given("these restrictions:", function (this: SpecWorld, table: DataTable) {
  const entries = rows(table, ["buffer", "next hops"]).map((row) => [
    row.buffer,
    ports(row["next hops"]).map((hop) => PORT_NAMES[hop]),
  ]);
  change(this, { restrictions: Object.fromEntries(entries) });
});

Given(
  "buffer {port} may also hold next hop {port}",
  function (this: SpecWorld, buffer: number, hop: number) {
    change(this, {
      restrictions: allowing(tableOf(this), [[PORT_NAMES[buffer], PORT_NAMES[hop]]]),
    });
  },
);

Given(
  "buffer {port} may not hold next hop {port}",
  function (this: SpecWorld, buffer: number, hop: number) {
    const row = tableOf(this)[PORT_NAMES[buffer]]?.filter((name) => name !== PORT_NAMES[hop]);
    change(this, { restrictions: { ...tableOf(this), [PORT_NAMES[buffer]]: row } });
  },
);

Given("packets of up to {int} flits", function (this: SpecWorld, packetFlits: number) {
  change(this, { packetFlits });
});

Given("a head is admitted on one free slot", function (this: SpecWorld) {
  change(this, { admission: "one-slot" });
});

Given("there is no escape VC", function (this: SpecWorld) {
  change(this, { escapeVc: false });
});

Then("the order {string} is a proof", function (this: SpecWorld, order: string) {
  expect(flawIn(this, order)).to.equal(undefined);
});

Then(
  "the order {string} fails, as {string}",
  function (this: SpecWorld, order: string, flaw: string) {
    expect(flawIn(this, order)).to.equal(flaw);
  },
);

Then("the order of dimension-order routing is a proof", function (this: SpecWorld) {
  const design = resolveDesign(optionsOf(this));
  expect(flawInOrder(design, dimensionOrderOfLinks(Mesh.parse(design.mesh)))).to.equal(undefined);
});

Then(
  /^it is proved free of deadlock(, but not)? for packets of any length$/,
  function (this: SpecWorld, not: string | null) {
    expect(analyzeDeadlock(optionsOf(this))).to.include({ deadlockFree: true, anyLength: !not });
  },
);

Then(
  "it is proved free of deadlock if buffer {port} alone may also hold next hop {port}",
  function (this: SpecWorld, buffer: number, hop: number) {
    expect(TABLE_2[PORT_NAMES[buffer]], "Table 2").not.to.include(PORT_NAMES[hop]);
    const restrictions = allowing(TABLE_2, [[PORT_NAMES[buffer], PORT_NAMES[hop]]]);
    const verdict = analyzeDeadlock({ ...this.network, restrictions });
    expect(verdict).to.include({ deadlockFree: true, anyLength: true });
  },
);

Then("packets are found that deadlock it", function (this: SpecWorld) {
  expect(expectFound(this).deadlock.ring.length, "buffers in the ring").to.be.above(1);
});

Then("one packet is found that no buffer may take", function (this: SpecWorld) {
  const { packets, deadlock } = expectFound(this);
  expect(packets).to.have.length(1);
  expect(deadlock.waits.map(({ waitsFor }) => waitsFor)).to.deep.equal([[]]);
});

Then("a search of effort {float} leaves it undecided", function (this: SpecWorld, effort: number) {
  expect(analyzeDeadlock({ ...optionsOf(this), effort }).deadlockFree).to.equal(null);
});

Then("the stimulus {string} deadlocks it", function (this: SpecWorld, name: string) {
  const [witness] = DEADLOCK_WITNESSES.filter((each) => each.name === name);
  expect(witness?.network, `the network of ${name}`).to.deep.equal(this.network);
  const changes = this.state(Changes);
  changes.deadlock = expectDeadlock(this.network, changes.options, witness.packets);
});

Then("each named stimulus deadlocks its faulty router, and the specified router drains it", () => {
  expect(DEADLOCK_WITNESSES.length).to.be.above(0);
  for (const { network, fault, packets } of DEADLOCK_WITNESSES)
    expectDeadlock(network, fault, packets);
});

Then("routers {numbers} wait for each other in turn", function (this: SpecWorld, nodes: number[]) {
  const waits = this.state(Changes).deadlock?.waits ?? [];
  const isRing = (ring: readonly number[]): boolean =>
    ring.every((from, step) =>
      waits.some(
        ({ buffer, waitsFor }) =>
          buffer.node === from &&
          waitsFor.some(({ node }) => node === ring[(step + 1) % ring.length]),
      ),
    );
  expect(isRing(nodes) || isRing(nodes.toReversed()), "a ring, one way or the other").to.equal(
    true,
  );
});

Then(
  "each of these buffers may hold a packet that may wait for the next, and the last for the first:",
  function (this: SpecWorld, table: DataTable) {
    const { mesh, arrivals } = new LinkSearch(resolveDesign(optionsOf(this)) as FlexibleDesign);
    const ring = rows(table, ["router", "buffer", "next hop"]).map((row) => ({
      node: number(row.router),
      buffer: port(row.buffer),
      hop: port(row["next hop"]),
    }));
    ring.forEach(({ node, buffer, hop }, step) => {
      const next = ring[(step + 1) % ring.length];
      const held = arrivals[node].filter(
        (each) => each.hop === hop && (each.buffers >> buffer) & 1,
      );
      const taken = arrivals[next.node].filter(
        (each) => each.port === opposite(hop) && (each.buffers >> next.buffer) & 1,
      );
      expect(mesh.neighbour(node, hop)).to.equal(next.node);
      expect(held.length, `packets held at router ${node}`).to.be.above(0);
      expect(taken.length, `packets taken at router ${next.node}`).to.be.above(0);
    });
  },
);
