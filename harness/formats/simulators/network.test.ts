import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { LINE_FORMS, TEXT_FORMS } from "../../io/input/file-forms.test.helper.js";
import {
  itReadsEachForm,
  itRefuses,
  itSurvivesAnyBytes,
} from "../../io/input/reader.test.helper.js";
import { memorySource } from "../../io/input/source.js";
import { networkOf } from "./network.js";
import { CONFIG_LIMIT, readSimulatorConfig } from "./read-config.js";

const read = async (source, given = {}) => networkOf(await readSimulatorConfig(source), given);

describe("the network in a configuration of BookSim2", () => {
  const clean = "topology = mesh;\nk = 4; n=3; // a cube; k = 9;\nrouting_function = dor;\n";
  const usual = { mesh: "4x4x4", vcs: 16, depth: 8 };
  const forms = { ...TEXT_FORMS, comments: (text) => LINE_FORMS["padded lines"](`// a\n${text}`) };
  itReadsEachForm(forms, clean, read, { network: usual, design: {} });
  itSurvivesAnyBytes(clean, read);

  for (const [more, network, design, given] of [
    ["k = 5; n = 1;", { mesh: "5x1" }, {}],
    ["traffic = hotspot({1,2},{3,4}); watch_out = out//a.txt; k = 2;// b", { mesh: "2x2x2" }, {}],
    ["num_vcs = 2; buf_size = 9;", { vcs: 2, depth: 4 }, {}],
    [
      "num_vcs = 2; buf_size = 9; buffer_policy = shared;",
      { vcs: 2, depth: 5 },
      { sharedBuffers: true },
    ],
    ["input_speedup = 2; internal_speedup = 1.5;", {}, { speedup: 4 }],
    ["routing_function = min_adapt;", {}, { routes: "minimal" }],
    ["num_vcs = 64;", { vcs: 4 }, {}, { vcs: 4 }],
  ] as const) {
    it(`reads ${more}`, async () =>
      assert.deepEqual(await read(memorySource("sample", clean + more), given), {
        network: { ...usual, ...network },
        design,
      }));
  }

  itRefuses(clean, read, [
    ["topology = mesh;", "", /^sample: topology must be mesh, not "torus", which BookSim2 assumes/],
    ["mesh;", "mesh", /^sample:1:1: a setting is written key = value; with its semicolon/],
    ["n=3", "n=4", /^sample:2: n must be a whole number from 1 to 3/],
    ["k = 4", "k = 41", /^sample:2: mesh 41x41x41 is past the limit/],
    ["dor", "valiant", /^sample:3: routing_function must take shortest paths/],
    [clean, "src,dst\n", /^sample: this is no configuration of BookSim2/],
    [/$/, " ".repeat(CONFIG_LIMIT.BookSim2), /^sample: it is past the limit of 8388608/],
  ]);
});

describe("the network in a configuration of Noxim", () => {
  const clean = `# k = 4
mesh_dim_x: 4
mesh_dim_y: 3
buffer_depth: 2
routing_algorithm: "ODD_EVEN"
Hubs:
  defaults:
    buffer_depth: [0, 1]
`;
  itReadsEachForm(TEXT_FORMS, clean, read, {
    network: { mesh: "4x3", vcs: 1, depth: 2 },
    design: { routes: "odd-even" },
  });
  itSurvivesAnyBytes(clean, read, 100);
  itRefuses(clean, read, [
    ["buffer_depth: 2\n", "", /^sample: it does not set buffer_depth/],
    ["mesh_dim_y", "mesh_dim_x", /^sample:3: mesh_dim_x is set already, on line 2/],
    ["3", "three", /^sample:3: mesh_dim_y must be a whole number/],
    ["1]", "1", /^sample:\d+:\d+: this is not YAML/],
    ["[0, 1]", "[".repeat(20_000), /^sample.*: this is not YAML/],
    [/$/, "use_winoc: true", /^sample:9: use_winoc adds radio links/],
    [/$/, "topology: OMEGA", /^sample:9: topology must be MESH/],
    [/$/, " ".repeat(CONFIG_LIMIT.Noxim), /^sample: it is past the limit of 262144/],
  ]);
});
