/** What the Verilog and the VHDL mesh bench must both do under protocol 2, around the templates. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { readDescription } from "../../harness/formats/description/description.js";
import { CommandAdapter } from "../../harness/validation/adapters/command-adapter.js";
import { CALM } from "../../spec-model/network/conditions.js";
import { resolveNetwork } from "../../spec-model/network/config.js";
import {
  assertCaught,
  assertPasses,
  IMPLEMENTATIONS,
  plant,
  validateIn,
} from "./simulate.test.helper.js";
import { requireTools } from "./tools.js";

requireTools("iverilog", "ghdl", "verilator", "make", "g++");

/** For each language: the places in its template that the tests change. */
const VERILOG = {
  template: join(IMPLEMENTATIONS, "templates/verilog"),
  patch: (from, to) => ({ file: "wrapper.sv", from, to }),
  width: (bits) => ({ file: "wrapper.sv", from: "PAYLOAD_BITS 32", to: `PAYLOAD_BITS ${bits}` }),
  unknownInHeads: [
    [".inject_tail (tail),", ".inject_tail (tail), .inject_head(head),"],
    ["wire tail;", "wire tail, head;"],
    ["dst_x[7:0], data}", "dst_x[7:0], head ? {{BITS-4{1'bx}}, data[3:0]} : data}"],
  ],
  named: [
    [
      "nocspec_endpoint #(.NODE(NODE), .PAYLOAD_BITS(BITS))",
      "nocspec_full_endpoint #(.NODE(NODE), .PAYLOAD_BITS(0), .NAMED(1))",
    ],
    [".inject_data ", ".inject_name "],
    [".eject_data ", ".eject_name "],
    [".PAYLOAD_BITS(BITS), .STORE", ".NAMED(1), .STORE"],
  ],
  noProbes: [[", .STORE(1), .DEPART(1), .FREE(1), .BLOCK(1)", ""]],
  classAsPayload: [
    [".inject_data ", ".inject_class "],
    ["nocspec_endpoint", "nocspec_full_endpoint"],
  ],
  stuckHighBit: [["dst_x[7:0], data}", "dst_x[7:0], 1'b0, data[BITS-2:0]}"]],
  neverTaken: [
    [".eject_ready (out_ready[LOCAL]),", ""],
    ["(out_valid[LOCAL])", "(1'b0)"],
    ["wire tail;", "wire tail; assign out_ready[LOCAL] = 0;"],
  ],
};

const VHDL = {
  template: join(IMPLEMENTATIONS, "templates/vhdl"),
  patch: (from, to) => ({ file: "wrapper.vhd", from, to }),
  width: (bits) => ({
    file: "example_router.vhd",
    from: "positive := 32",
    to: `positive := ${bits}`,
  }),
  unknownInHeads: [
    ["inject_tail  => tail,", "inject_tail => tail, inject_head => head,"],
    ["signal tail ", "signal head, tail "],
    ["& data;", "& (data xor (data'high downto 4 => head and 'X') & \"0000\");"],
  ],
  named: [
    ["PAYLOAD_BITS => PAYLOAD_BITS", "PAYLOAD_BITS => 0, NAMED => true"],
    ["inject_data ", "inject_name "],
    ["eject_data ", 'eject_data => "X", eject_name '],
    ["blocks => true", "blocks => true, named => true"],
  ],
  noProbes: [[", stores => true, departs => true, frees => true, blocks => true", ""]],
  classAsPayload: [["inject_data  => data", "std_logic_vector(inject_class) => data"]],
  stuckHighBit: [["& data;", "& '0' & data(data'high - 1 downto 0);"]],
  neverTaken: [
    ["eject_ready  => out_ready(LOCAL),", ""],
    ["=> out_valid(LOCAL)", "=> '0'"],
    ["  -- 3.", "out_ready(LOCAL) <= '0'; --"],
  ],
};

const MESH = resolveNetwork({ router: "cbr", mesh: "2x1", depth: 4 });

/** A packet from node 0 to node 1. */
function packet(id, cycle, payloads, more = {}) {
  const flits = payloads.length;
  return {
    kind: "packet",
    packet: id,
    cycle,
    src: 0,
    dst: 1,
    flits,
    flow: 0,
    seq: id,
    payloads,
    ...more,
  };
}

async function answer(folder, simulator, records, conditions, budget = 100) {
  const adapter = new CommandAdapter(await readDescription(folder), {
    env: process.env,
    simulator,
  });
  const stimulus = {
    subject: "mesh",
    parameters: MESH,
    budget,
    records,
    conditions: { ...CALM, ...conditions },
  };
  const entry = { id: "own", subject: "mesh", parameters: MESH, packetFlits: 1, levels: ["rules"] };
  return adapter.answer(entry, stimulus).finally(() => adapter.close());
}

/** The endpoints' events, as `kind cycle packet.flit`. */
function told({ records, offers }) {
  return [...records.filter(({ kind }) => kind === "inject" || kind === "deliver"), ...offers]
    .sort((a, b) => a.cycle - b.cycle)
    .map(({ kind, cycle, packet, flit }) => `${kind} ${cycle} ${packet}.${flit}`);
}

function declaring(design) {
  const from = '"cyclesPerFlit"';
  return { file: "nocspec.json", from, to: `${JSON.stringify(design).slice(1, -1)}, ${from}` };
}

const BUSY = "--id mesh/cbr/3x3/unsteady,mesh/cbr/3x3/reset-in-motion";

for (const [simulator, language] of [
  ["icarus", VERILOG],
  ["verilator", VERILOG],
  ["ghdl", VHDL],
]) {
  const { template, width } = language;
  const changed = (name) => language[name].map(([from, to]) => language.patch(from, to));

  describe(`the mesh bench under ${simulator}`, () => {
    // The template's router offers a flit to the next node's sink two cycles after its injection.
    it("pauses, stalls and resets in the cycles that the stimulus gives", async () => {
      const packets = [
        packet(7, 1, ["a", "b"], { pauses: [0, 3] }),
        packet(8, 10, ["c", "d", "e"], { pauses: [0, 0, 9] }),
        packet(9, 11, ["f"]),
        packet(5, 15, ["0"]),
      ];
      const stalls = [
        { node: 1, cycle: 2, cycles: 3 },
        { node: 1, cycle: 12, cycles: 6 },
      ];
      const resets = [{ cycle: 13, cycles: 2 }];
      const response = await answer(template, simulator, packets, { stalls, resets });
      assert.deepEqual(told(response), [
        ...["inject 1 7.0", "offer 3 7.0", "offer 4 7.0", "inject 5 7.1", "deliver 5 7.0"],
        ...["deliver 7 7.1", "inject 10 8.0", "inject 11 8.1", "offer 12 8.0"],
        ...["inject 15 5.0", "offer 17 5.0", "deliver 18 5.0"],
      ]);
      assert.equal(response.status, "done");
    });

    it("holds a packet back while a like payload is in the network", async () => {
      const packets = [packet(0, 0, ["1", "1"]), packet(1, 0, ["1"]), packet(2, 0, ["2"])];
      const response = await answer(template, simulator, packets, {});
      const order = told(response).map((event) => event.replace(/ \d+/, ""));
      assert.deepEqual(order.slice(0, 6), [
        ...["inject 0.0", "inject 0.1", "deliver 0.0", "deliver 0.1", "inject 1.0", "inject 2.0"],
      ]);
      const stores = response.records.filter(
        ({ kind, packet }) => kind === "store" && packet === 0,
      );
      assert.deepEqual(stores.map(({ node, flit }) => [node, flit]).sort(), [
        [0, 0],
        [0, 1],
        [1, 0],
        [1, 1],
      ]);
    });

    // Each of the others would need a build of its own.
    if (simulator === "verilator") return;

    it("gives a packet's class, and logs a payload that it cannot name", async () => {
      const folder = plant(template, ...changed("classAsPayload"));
      const { records } = await answer(folder, simulator, [packet(0, 0, ["a"], { class: 2 })], {
        classes: 3,
      });
      assert.deepEqual(
        records.filter(({ kind }) => kind === "deliver"),
        [{ kind: "deliver", cycle: 2, node: 1, packet: 0xffffffff, flit: 0, data: 2 }],
      );
    });

    it("ends a stuck run early, but not within a stall", async () => {
      const folder = plant(template, ...changed("neverTaken"));
      const payloads = Array.from({ length: 4 }, (_, flit) => `1${flit}`);
      const packets = [packet(0, 0, payloads), packet(1, 0, ["2"])];
      const stalls = [{ node: 1, cycle: 0, cycles: 4000 }];
      const { status, records } = await answer(folder, simulator, packets, { stalls }, 1e9);
      assert.equal(status, "budget");
      // The second head is refused to the end: 2,000 + 256 × (2 + 1 + 1) cycles after the stall.
      assert.ok(Math.abs(records.at(-1).cycle - 7024) <= 2, `it ended in ${records.at(-1).cycle}`);
    });

    it("carries 300 bits, and sees the highest stuck", async () => {
      const wide = plant(
        template,
        width(300),
        declaring({ payloadBits: 300, headPayloadBits: 40 }),
      );
      assertPasses(await validateIn(wide, BUSY));
      assertCaught(await validateIn(plant(wide, ...changed("stuckHighBit")), BUSY), "END-6");
    });

    it("refuses an endpoint that is narrower than the stimulus", async () => {
      const { results } = await validateIn(plant(template, declaring({ payloadBits: 33 })), BUSY);
      assert.match(results[0].output, /PAYLOAD_BITS=32, the stimulus needs 33/);
    });

    const NARROW = {
      "8 bits, and heads of 4 whose others are unknown": [
        width(8),
        declaring({ payloadBits: 8, headPayloadBits: 4 }),
        ...changed("unknownInHeads"),
      ],
      "heads without a payload, and no probes": [
        declaring({ headPayloadBits: 0 }),
        ...changed("noProbes"),
      ],
      "1 bit": [width(1), declaring({ payloadBits: 1 })],
      "no payload, if the wrapper names them": [
        width(64),
        declaring({ payloadBits: 0 }),
        ...changed("named"),
      ],
    };
    for (const [what, patches] of Object.entries(NARROW)) {
      it(`names flits of ${what}`, async () => {
        assertPasses(await validateIn(plant(template, ...patches), BUSY));
      });
    }
  });
}

describe("the Verilog sink buffer", () => {
  it("lets a router send by a ready for each VC", async () => {
    const buffer = `wire [BITS-1:0] taken; wire valid, ready; wire [1:0] room;
      nocspec_sink_buffer #(.VCS(2), .DEPTH(3)) sink (
        .clk, .reset, .valid(out_valid[LOCAL] && room[1]), .vc(1), .data(out_flit[FLIT*LOCAL+:BITS]),
        .ready(room), .eject_valid(valid), .eject_ready(ready), .eject_data(taken));
      assign out_ready[LOCAL] = room[1];`;
    const patches = [
      ["(out_valid[LOCAL])", "(valid)"],
      ["(out_ready[LOCAL])", "(ready)"],
      ["(out_flit[FLIT*LOCAL+:BITS])", "(taken)"],
      ["wire tail;", `wire tail; ${buffer}`],
    ].map(([from, to]) => VERILOG.patch(from, to));
    assertPasses(await validateIn(plant(VERILOG.template, ...patches), BUSY));
  });
});
