import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { parse } from "csv-parse/sync";
import jStat from "jstat";
import { PACKAGE_ROOT } from "../io/package-root.js";
import { nocspec, scratchFolder } from "./run.test.helper.js";

const DATA = join(PACKAGE_ROOT, "data/booksim");
const MESH = "topology = mesh; k = 2; routing_function = dor; sample_period = 10;\n";
const NOXIM = `mesh_dim_x: 4
mesh_dim_y: 4
buffer_depth: 4
routing_algorithm: XY
min_packet_size: 2
max_packet_size: 6
packet_injection_rate: 0.01
simulation_time: 300
stats_warm_up_time: 100
`;

function run(command, text, flags = "") {
  return nocspec(`${command} --config a.cfg ${flags}`, { cwd: scratchFolder({ "a.cfg": text }) });
}

describe("simulate --config, against BookSim2", () => {
  // The two runs of adaptive routing used a function that BookSim2 does not ship.
  const runs = readdirSync(join(DATA, "options")).filter((file) => /^(?!route-).*cfg$/.test(file));
  for (const file of runs) {
    it(`gives every arrival of options/${file}`, async () => {
      const trace = readFileSync(join(DATA, "options", file.replace(/cfg$/, "csv")), "utf8");
      const args = `simulate --config options/${file} --packets - --deliveries -`;
      const { stdout } = await nocspec(args, { cwd: DATA, stdin: trace.replace(/,\w+$/gm, "") });
      assert.equal(stdout, trace);
    });
  }

  const rows = parse(readFileSync(join(DATA, "configurations.csv")), { columns: true, cast: true });
  for (const name of new Set(rows.map(({ configuration }) => configuration))) {
    it(`agrees with ${name}.cfg, to three standard errors over the seeds`, async (test) => {
      const theirs = rows.filter(({ configuration }) => configuration === name);
      const ours = [];
      for (let seed = 1; seed <= 10; seed++) {
        const args = `simulate --config ${name}.cfg --seed ${seed} --no-flow-tracking --json`;
        ours.push(JSON.parse((await nocspec(args, { cwd: DATA })).stdout));
      }
      const figures = { averageLatency: "average_latency", acceptedRate: "accepted_rate" };
      for (const [key, column] of Object.entries(figures)) {
        const sides = [ours.map((each) => each[key]), theirs.map((row) => row[column])];
        const [mean, expected] = sides.map((values) => jStat.mean(values));
        const errors = sides.map((values) => jStat.stdev(values, true) / Math.sqrt(values.length));
        const text = `${key} ${mean} ± ${errors[0]} against ${expected} ± ${errors[1]}`;
        test.diagnostic(text);
        assert.ok(Math.abs(mean - expected) <= 3 * Math.hypot(...errors), text);
      }
    });
  }
});

describe("simulate --config", () => {
  const usual = "baseline 2x2, depth 8, xy, vcs 16, routing-delay 1";
  const window = "seed 0, 30 cycles of warm-up and 70 measured";
  for (const [settings, flags, ...expected] of [
    ["", "", `${usual}\n`, `uniform at 0.1, 1-flit packets, ${window}`],
    ["packet_size = 4; injection_rate = 0.02;", "", "at 0.08, 4-flit packets"],
    ["packet_size = 4; injection_rate = 0.02;", "--packet-flits 2", "at 0.04, 2-flit packets"],
    ["packet_size = 4; injection_rate_uses_flits = 1;", "", "at 0.1, 4-flit packets"],
    ["packet_size = {{1,5}}; packet_size_rate = {{3,1}};", "", "at 0.2, packets of 1=3,5 flits"],
    ["packet_size = 20;", "--rate 0.3", "at 0.3, 20-flit packets"],
    ["buf_size = 12; num_vcs = 3;", "", "depth 4, xy, vcs 3"],
    ["traffic = hotspot({{1,2},{3,1}});", "", "with hot spots 1=0.75,2 at"],
    ["traffic = hotspot(1);", "--traffic bitcomp", "bitcomp at"],
    ["traffic = taper64;", "--traffic bitcomp", "bitcomp at"],
    ["injection_process = on_off;", "", "in bursts of 2 cycles and silences of 2"],
    ["injection_process = on_off;", "--burst-off 8", "in bursts of 2 cycles and silences of 8"],
    ["injection_process = on_off({-1,0.1,0.5});", "", "bursts of 10 cycles and silences of 40"],
    ["wait_for_tail_credit = 1;", "--no-wait-for-tail-credit --routing-delay 0", "vcs 16\n"],
    [
      "routing_function = romm;",
      "--routing dyxy --router dancerfly",
      "dancerfly 2x2, depth 8, dyxy",
    ],
    ["", "--router cbr --packets-per-node 2", "cbr 2x2, depth 8\n", "2 packets a node"],
  ]) {
    it(`takes BookSim2's ${settings || "defaults"} ${flags}`, async () => {
      const { stdout, stderr } = await run("simulate", MESH + settings, flags);
      for (const text of expected) assert.ok(stdout.includes(text), stdout + stderr);
    });
  }

  it("lets BookSim2's nodes send to themselves, unless told not to", async () => {
    const hops = async (flags) =>
      JSON.parse((await run("simulate", `${MESH}traffic = transpose;`, `--json ${flags}`)).stdout)
        .averageHops;
    assert.ok((await hops("")) < 2);
    assert.equal(await hops("--no-include-self"), 2);
  });

  it("names the settings that have no effect", async () => {
    const { status, stderr } = await run("simulate", `${MESH}sim_count = 3;\nsim_power = 1;`);
    assert.equal(status, 0);
    assert.match(stderr, /a.cfg:2: note: these settings have no effect here: sim_count, sim_power/);
  });

  it("takes Noxim's mesh, lengths, rate in packets and length of run", async () => {
    const { stdout, stderr } = await run("simulate", NOXIM);
    assert.match(stdout, /baseline 4x4, depth 4, xy, vcs 1\n/);
    assert.match(
      stdout,
      /uniform at 0.04, packets of 2-6 flits, seed 1, 100 cycles .* 200 measured/,
    );
    assert.match(stderr, /whose timing differs/);
  });

  // A source is on for 1 / (1 - 0.51) cycles and off for 1 / 0.01, so it makes 0.02 packets a cycle.
  it("takes Noxim's chance of a second packet as a burst", async () => {
    const { stdout } = await run("simulate", `${NOXIM}probability_of_retransmission: 0.51`);
    assert.match(stdout, /at 0.08 in bursts of 2.04082 cycles and silences of 100,/);
  });

  it("takes Noxim's table, whose rows may leave their rate to the configuration", async () => {
    const table = `${NOXIM}traffic_distribution: TRAFFIC_TABLE_BASED\ntraffic_table_filename: t.txt`;
    const cwd = scratchFolder({ "a.yaml": table, "t.txt": "% src dst pir\n0 5 0.005\n3 12\n" });
    assert.match((await nocspec("simulate --config a.yaml", { cwd })).stdout, /t.txt at 0.04, /);
  });

  for (const [text, message] of [
    [`${MESH}speculative = 1;`, "2: the model lacks speculative = 1; it has only 0"],
    [`${MESH}alloc_iters = 2; noq = 1;`, "alloc_iters = 2; it has only 1. It also needs noq = 0"],
    [`${MESH}output_speedup = 2;`, "2: the model lacks output_speedup = 2"],
    [`${MESH}buffer_policy = shared;`, "2: the model lacks buffer_policy = shared"],
    [`${MESH}routing_function = min_adapt;`, "2: the model lacks routing_function = min_adapt"],
    [`${MESH}traffic = randperm;`, "2: the model lacks traffic = randperm"],
    [`${MESH}traffic = hotspot;`, "2: the model lacks traffic = hotspot"],
    [`${MESH}use_read_write = 1;`, "2: the model lacks use_read_write = 1"],
    [`${MESH}sim_type = batch;`, "2: the model lacks sim_type = batch"],
    [`${MESH}internal_speedup = 0.5;`, "2: --internal-speedup must be from 1 to 16"],
    [`${MESH}packet_size = 20;`, "the default injection_rate comes to 2 flits a node a cycle"],
    [`${MESH}injection_process = on_off; burst_r1 = 1.0;`, "2: on_off needs just one"],
    [`${MESH}num_vc = 2;`, '2: BookSim2 has no setting "num_vc"; the nearest is num_vcs'],
    ["k = 4; routing_function = dor;", 'topology must be mesh, not "torus"'],
    [NOXIM.replace("XY", "ODD_EVEN"), "4: the model lacks routing_algorithm: ODD_EVEN"],
    [`${NOXIM}traffic_distribution: TRAFFIC_LOCAL`, "10: the model lacks traffic_distribution"],
    [`${NOXIM}max_volume_to_be_drained: 9`, "10: the model lacks max_volume_to_be_drained: 9"],
  ]) {
    it(`refuses, with ${message}`, async () => {
      const { status, stderr } = await run("simulate", text);
      assert.equal(status, 2);
      assert.ok(stderr.includes(message), stderr);
    });
  }
});

describe("check, on a network with BookSim2's options", () => {
  const busy = "--mesh 3x3 --rate 0.8 --packet-lengths 1-3 --warmup 0 --cycles 60 --trace -";
  const checked = async (options) => {
    const { stdout: stdin } = await nocspec(`simulate ${busy} ${options}`);
    return nocspec("check - --level exact", { stdin });
  };

  for (const options of [
    "--input-speedup 2 --router dancerfly --routing dyxy",
    "--input-speedup 3 --vcs 4 --routing-delay 2 --credit-delay 1 --wait-for-tail-credit",
    "--route-once --routing footprint",
  ]) {
    it(`passes the trace of ${options}`, async () => {
      const { status, stdout } = await checked(options);
      assert.equal(status, 0, stdout);
    });
  }

  it("refuses the events of a router that takes several steps in a cycle", async () => {
    const { status, stderr } = await checked("--internal-speedup 2");
    assert.equal(status, 2);
    assert.match(stderr, /internal speed-up/);
  });

  it("holds BookSim2's arrivals to their own configuration at exact", async () => {
    const status = async (config) =>
      (
        await nocspec(`check tail-credit.csv --config ${config}.cfg --level exact`, {
          cwd: join(DATA, "options"),
        })
      ).status;
    assert.deepEqual([await status("tail-credit"), await status("routing-delay-1")], [0, 1]);
  });
});

describe("sweep --config", () => {
  const text = `${MESH}traffic = bitcomp; packet_size = 2; wait_for_tail_credit = 1; seed = 5;`;
  const report = async (flags) => {
    const all = `--seeds 1 --no-saturation --no-plots --jobs 1 --json ${flags}`;
    return JSON.parse((await run("sweep", text, all)).stdout);
  };

  it("runs what simulate would", async () => {
    const [{ parameters, loads }] = (await report("")).curves;
    const alone = JSON.parse((await run("simulate", text, "--json")).stdout);
    assert.deepEqual(parameters, alone.parameters);
    assert.deepEqual(
      loads.map(({ rate, runs }) => [rate, runs[0].averageLatency]),
      [[0.2, alone.averageLatency]],
    );
  });

  it("gives the options of VCs only to the routers that have them", async () => {
    const { plan, curves } = await report("--router cbr,baseline --rate 0.1,0.3");
    assert.deepEqual(plan.rates, [0.1, 0.3]);
    const waits = curves.map(({ parameters }) => parameters.waitForTailCredit);
    assert.deepEqual(waits, [undefined, true]);
  });

  it("hands a flag that turns an option off to Slurm's shards, once", async () => {
    const cwd = scratchFolder({ "a.cfg": text });
    await nocspec("sweep --config a.cfg --no-wait-for-tail-credit --slurm 2 --out s", { cwd });
    const script = readFileSync(join(cwd, "s/sweep.sbatch"), "utf8");
    assert.deepEqual(script.match(/--\S*(?:config|tail)[\w=.-]*/g), [
      "--config=a.cfg",
      "--no-wait-for-tail-credit",
    ]);
  });
});
