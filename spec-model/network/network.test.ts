import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { simulate } from "../analysis/simulate.js";
import { describeBuffer } from "../analysis/stuck.js";
import { IntList } from "../rules/int-list.js";
import { Mesh } from "../rules/mesh.js";
import { resolveNetwork } from "./config.js";
import { createNetwork } from "./create-network.js";
import { DelayLine } from "./delay-line.js";
import { IndexSet } from "./index-set.js";
import { checkPackets } from "./packet.js";
import { VcNetwork } from "./vc-network.js";

describe("a network's options", () => {
  it("take the flexible-buffering paper's defaults", () => {
    assert.deepEqual(resolveNetwork({ router: "ipfbr" }), {
      router: "ipfbr",
      mesh: "8x8x8",
      routing: "xy",
      depth: 4,
      transferCycles: 1,
      orderAware: "none",
    });
  });

  it("give one spelling to a mesh", () => {
    assert.equal(resolveNetwork({ mesh: "04X4×1" }).mesh, "4x4");
  });

  for (const [options, message] of [
    [{ router: "mfbr" }, /unknown router "mfbr"; did you mean "mffbr"/],
    [{ routing: "dxy" }, /unknown routing "dxy"/],
    [{ mesh: "8" }, /written like 8x8/],
    [{ mesh: "4x0" }, /a side of 0/],
    [{ mesh: "257x256" }, /limit of 65536 routers/],
    [{ vcs: 17 }, /--vcs .* the limit is 16/],
    [{ depth: 0 }, /--depth must be a whole number from 1 to 1024, not 0$/],
    [{ depth: 1.5 }, /--depth must be a whole number/],
    [{ routing: "dyxy", vcs: 1 }, /dyxy routing needs 2 VCs/],
    [{ transferCycles: 1 }, /--transfer-cycles does not apply to baseline/],
    [{ orderAware: "both" }, /does not apply to baseline, which takes none/],
    [{ router: "dancerfly", orderAware: "none" }, /takes both or buffer or allocator/],
    [{ router: "cbr", vcs: 1 }, /--vcs does not apply to cbr/],
    [{ router: "cbr", routing: "dyxy" }, /--routing dyxy does not apply to cbr/],
    [{ router: "cbr", orderAware: "buffer" }, /takes none or allocator/],
    [{ router: "cbr", transferCycles: 0 }, /--transfer-cycles must be/],
  ]) {
    it(`refuse ${JSON.stringify(options)}`, () => {
      assert.throws(() => resolveNetwork(options), { name: "InputError", message });
    });
  }
});

const PACKET = { packet: 0, cycle: 0, src: 0, dst: 0, flits: 1, flow: 0, seq: 0 };

describe("listed packets", () => {
  const check = (...changes) =>
    checkPackets(
      Mesh.parse("2x2"),
      changes.map((change) => ({ ...PACKET, ...change })),
    );

  for (const [field, least, most, message] of [
    ["packet", 0, 2 ** 32 - 1, /a packet's id/],
    ["cycle", 0, 2 ** 31 - 1, /the cycle of packet 0/],
    ["src", 0, 3, /the source of packet 0/],
    ["dst", 0, 3, /the destination of packet 0/],
    ["flits", 1, 1024, /the flits of packet 0/],
    ["flow", 0, 2 ** 32 - 1, /the flow of packet 0/],
    ["seq", 0, 2 ** 31 - 1, /the sequence number of packet 0/],
  ]) {
    it(`have a whole ${field} from ${least} to ${most}`, () => {
      for (const value of [least, most]) assert.doesNotThrow(() => check({ [field]: value }));
      for (const value of [least - 1, least + 0.5, most + 1, NaN]) {
        assert.throws(() => check({ [field]: value }), { name: "InputError", message });
      }
    });
  }

  it("have different ids", () => {
    assert.throws(() => check({}, { cycle: 5 }), /two packets have the id 0/);
  });
});

describe("a delay line", () => {
  for (const delay of [1, 2, 5]) {
    it(`gives each cycle's items back ${delay} cycles later, while its ring wraps and grows`, () => {
      const line = new DelayLine(delay);
      const sent = [3, 0, 200, 90, 700, 1, 0, 3000].map((length, cycle) =>
        Array.from({ length }, (_, item) => cycle * 10_000 + item),
      );
      for (let cycle = 0; cycle < sent.length + delay; cycle++) {
        const due = Array.from({ length: line.advance() }, () => line.take());
        assert.deepEqual(due, sent[cycle - delay] ?? []);
        for (const item of sent[cycle] ?? []) line.send(item);
        const onTheWay = sent.slice(Math.max(0, cycle - delay + 1), cycle + 1).flat();
        assert.equal(line.isEmpty, onTheWay.length === 0);
      }
    });
  }
});

describe("a set of indices", () => {
  it("lists its members in order, across the sign bit of each word", () => {
    const set = new IndexSet(100);
    for (const node of [99, 31, 32, 0, 63, 31, 64]) set.add(node);
    set.delete(32);
    assert.deepEqual([...set.items.subarray(0, set.list())], [0, 31, 63, 64, 99]);
  });

  for (const size of [100, 100_000]) {
    it(`sorts a list of indices below ${size}, and is empty again`, () => {
      const [set, list] = [new IndexSet(size), new IntList(100)];
      for (const item of [99, 31, 32, 0, 63]) list.add(item);
      set.sort(list);
      assert.deepEqual([...list.items.subarray(0, list.count)], [0, 31, 32, 63, 99]);
      assert.equal(set.list(), 0);
    });
  }
});

describe("the order of work in a large mesh of VC routers", () => {
  it("changes no result", () => {
    let busiest = 0;
    class Backwards extends VcNetwork {
      sortWork = () => {
        for (const { items, count } of [this.waiting, this.active]) {
          items.subarray(0, count).reverse();
        }
        busiest = Math.max(busiest, this.waiting.count + this.active.count);
      };
    }
    const run = { router: "dancerfly", routing: "dyxy", mesh: "12x12x6", vcs: 4, depth: 2 };
    Object.assign(run, { rate: 1, packetFlits: 2, flowSize: 5, packetsPerNode: 20 });
    const network = (config, observer) => new Backwards(config, observer);
    assert.deepEqual(simulate({ ...run, network }), simulate(run));
    assert.ok(busiest > 4096, `${busiest} VCs are too few to be sorted`);
  });
});

describe("what waits for what", () => {
  /** Each packet is its source, destination and flits. All are created in cycle 0. */
  function networkAfter(cycles, options, packets) {
    const network = createNetwork(resolveNetwork(options), {});
    packets.forEach(([src, dst, flits], packet) =>
      network.offer({ ...PACKET, packet, src, dst, flits }),
    );
    for (let cycle = 0; cycle < cycles; cycle++) network.step();
    return network;
  }

  function waitsAfter(...setup) {
    const waits = networkAfter(...setup).waits();
    return Object.fromEntries(
      waits.map(({ buffer, waitsFor }) => [describeBuffer(buffer), waitsFor.map(describeBuffer)]),
    );
  }

  it("has a flexible head wait for the holder of its output, and a tail for its head's buffer", () => {
    const packets = [
      [1, 1, 3],
      [0, 1, 2],
    ];
    assert.deepEqual(waitsAfter(5, { router: "cbr", mesh: "2x1", depth: 1 }, packets), {
      "router 0 buffer L": ["router 1 buffer W"],
      "router 1 buffer W": ["router 1 buffer L"],
      "router 1 buffer L": [],
    });
  });

  for (const [router, flits, buffers] of [
    ["ipfbr", 4, "EWS"],
    ["ipfbr", 5, "W"],
    ["cbr", 1, "W"],
  ]) {
    it(`has a head of ${flits} flits that turns north in ${router} wait for ${buffers}`, () => {
      assert.deepEqual(waitsAfter(1, { router, mesh: "2x2", depth: 4 }, [[0, 3, flits]]), {
        "router 0 buffer L": [...buffers].map((buffer) => `router 1 buffer ${buffer}`),
      });
    });
  }

  it("has a head wait for the owner of the VC that it wants", () => {
    const packets = [
      [2, 1, 1],
      [0, 1, 1],
    ];
    assert.deepEqual(waitsAfter(7, { mesh: "3x1", vcs: 1 }, packets), {
      "router 1 port E VC 0": [],
      "router 1 port W VC 0": ["router 1 port E VC 0"],
    });
  });

  for (const [cycles, who] of [
    [3, "a packet that owns an output VC"],
    [4, "a head whose output VC has no owner"],
  ]) {
    it(`has ${who} wait for the next router`, () => {
      const packets = [
        [0, 1, 1],
        [0, 1, 1],
      ];
      assert.deepEqual(waitsAfter(cycles, { mesh: "2x1", vcs: 1 }, packets), {
        "router 0 port L VC 0": ["router 1 port W VC 0"],
      });
    });
  }

  it("has an adaptive head wait for both productive ports, but for one escape VC", () => {
    const config = resolveNetwork({ mesh: "2x2", routing: "dyxy" });
    const network = new VcNetwork(config);
    network.outputs.owned.fill(network.outputs.all, 0, 7);
    network.offer({ ...PACKET, dst: 3 });
    for (let cycle = 0; cycle < 3; cycle++) network.step();
    assert.deepEqual(network.waits()[0].waitsFor.map(describeBuffer), [
      "router 1 port W VC 0",
      "router 1 port W VC 1",
      "router 2 port S VC 1",
    ]);
  });
});
