import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { answer } from "../../spec-model/conformance/judging/answer.js";
import { nocspec, scratchFolder } from "../cli/run.test.helper.js";
import { FailingTraces } from "../validation/report/failing-traces.js";
import { writeReports } from "../validation/report/write-reports.js";
import { validate } from "../validation/validate.js";
import { openCorpus } from "../formats/vectors/store.js";
import { launchChromium, visit } from "./chromium.test.helper.js";
import { viewerPage } from "./page.js";
import { simulatedTrace } from "./simulated-trace.js";

const HOSTILE = "<script>alert(1)</script><img src=x onerror=alert(2)>";

describe("the trace viewer", () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  const open = (cwd, use) => visit(browser, `${pathToFileURL(cwd)}/`, "trace.html", use);
  const show = (trace, use) => open(scratchFolder({ "trace.html": viewerPage(trace) }), use);
  const cycle = async (page) =>
    Number(await page.getByLabel("Cycle", { exact: true }).inputValue());
  const text = (page, selector) => page.locator(selector).innerText();
  const picture = (page) => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const press = async (page, keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };

  // By FLEX-1 the packet is stored in router 0, 1, 3 and 7 in cycles 0 to 3, and arrives in 5.
  const packets = [{ packet: 42, cycle: 0, src: 0, dst: 7, flits: 1, flow: 9, seq: 0 }];
  const { trace } = simulatedTrace("one packet", { router: "cbr", mesh: "2x2x2", packets });

  it("steps, plays and selects from the keyboard", () =>
    show(trace, async (page) => {
      const start = await picture(page);
      await press(page, "ArrowRight ArrowRight");
      assert.equal(await cycle(page), 2);
      assert.notEqual(await picture(page), start);
      assert.match(await text(page, ".router"), /Router 3[^]*\nS\s+42\s+1\/4/);
      await press(page, "ArrowRight u");
      assert.match(await text(page, ".router"), /Router 7[^]*\nD\s+42\s+1\/4/);
      await press(page, "Home d");
      assert.equal(await picture(page), start);
      await press(page, "Space");
      await page.getByRole("button", { name: "Play" }).waitFor();
      assert.equal(await cycle(page), 5);
    }));

  it("shows a pause, a stall and a reset, which empties the buffers", () => {
    const flit = { node: 0, packet: 1, flit: 0 };
    const records = [
      {
        kind: "packet",
        packet: 1,
        cycle: 0,
        src: 0,
        dst: 0,
        flits: 2,
        flow: 0,
        seq: 0,
        pauses: [0, 9],
      },
      { kind: "inject", cycle: 0, ...flit },
      { kind: "store", cycle: 0, ...flit, port: 6, buffer: 6 },
      { kind: "packet", packet: 2, cycle: 6, src: 0, dst: 0, flits: 1, flow: 0, seq: 1 },
    ];
    const conditions = {
      stalls: [{ node: 0, cycle: 2, cycles: 1 }],
      resets: [{ cycle: 3, cycles: 2 }],
    };
    const parameters = { ...trace.parameters, mesh: "1x1" };
    return show({ ...trace, parameters, records, conditions }, async (page) => {
      const pictures = new Set();
      for (const shown of [
        /L\s+1\.0\s+1\/4\s+The source pauses in cycles 1 to 2\.\s+No event/,
        /1\/4\s+The sink stalls in cycle 2\.\s+The source pauses/,
        /L\s+0\/4\s+Reset is asserted in cycles 3 to 4\.\s+No event/,
      ]) {
        await press(page, "ArrowRight");
        assert.match(await text(page, ".router"), shown);
        pictures.add(await picture(page));
      }
      assert.equal(pictures.size, 3);
      // Cycles 3 to 4 of 6.
      const band = page.locator(".timeline .reset");
      assert.match(await band.getAttribute("style"), /left: 50%; width: 16\.6/);
      await press(page, "End");
      assert.match(await text(page, ".router"), /L\s+0\/4\s+1 packet waiting/);
    });
  });

  it("follows a packet and its flow from the keyboard", () =>
    show(trace, async (page) => {
      await press(page, "f 4 2 Enter ] ] ]");
      assert.equal(await cycle(page), 3);
      assert.match(await text(page, ".follow"), /1 flit from 0 to 7[^]*5\s+router 7: delivered/);
      await page.getByRole("button", { name: "flow 9" }).press("Enter");
      assert.match(await text(page, ".follow"), /Flow 9[^]*1 arrived, with OOD 0/);
      await press(page, "Escape");
      assert.equal(await page.locator(".follow").count(), 0);
    }));

  it("shows link load, and selects the router that is clicked", () =>
    show(trace, async (page) => {
      await press(page, "h h");
      assert.match(await text(page, ".legend"), /0\.17 flits a cycle/);
      const { width, height } = await page.locator("canvas").boundingBox();
      await page.locator("canvas").click({ position: { x: width * 0.9, y: height * 0.3 } });
      assert.match(await text(page, ".router h3"), /Router 7\s+at \(1, 1, 1\)/);
    }));

  it("jumps to each violation and to the first difference, and keeps names as text", async () => {
    const rows = ["0,0,0,1,1,4", "1,10,0,1,1,8", "2,20,0,1,1,23", "2,20,0,1,1,30"];
    const log = [
      "packet,cycle,src,dst,flits,arrival,flow",
      ...rows.map((row) => `${row},"${HOSTILE}"`),
    ];
    const name = "<img src=x onerror=alert(3)>.csv";
    const cwd = scratchFolder({ [name]: log.join("\n") });
    await nocspec(["view", name, "--router", "cbr", "--mesh", "2x1"], { cwd });
    await open(cwd, async (page) => {
      const mark = async () => [await text(page, ".mark h3"), await cycle(page)];
      assert.deepEqual(await mark(), ["NET-5 is broken", 8]);
      await press(page, "v");
      assert.deepEqual(await mark(), ["NET-2 is broken", 30]);
      await press(page, "g");
      assert.deepEqual(await mark(), ["First difference from the golden trace", 3]);
      await page.getByRole("button", { name: "2 violations" }).click();
      assert.deepEqual(await mark(), ["NET-5 is broken", 8]);
      await page.getByRole("button", { name: `flow ${HOSTILE}` }).click();
      assert.ok((await text(page, ".follow h3")).includes(`Flow ${HOSTILE}`));
      assert.equal(await text(page, "h2"), name);
      assert.ok(await page.getByLabel("Link load").isDisabled());
    });
  });

  it("does not pass off a violation outside its cycles as one within them", () => {
    const violations = [{ rule: "NET-5", message: "early", cycle: 1, node: 1 }];
    return show({ ...trace, from: 3, violations }, async (page) => {
      assert.equal(await page.locator(".mark").count(), 0);
      await press(page, "v");
      assert.match(await text(page, ".mark"), /in cycle 1, outside this trace/);
    });
  });

  it("opens a failure from the report of validate", async () => {
    const losesLast = (stimulus) => {
      const response = answer(stimulus);
      const last = response.records.findLast(({ kind }) => kind === "deliver");
      return { ...response, records: response.records.filter((record) => record !== last) };
    };
    const corpus = await openCorpus();
    const vector = await corpus.load(corpus.entries.find(({ subject }) => subject === "mesh").id);
    const traces = new FailingTraces();
    const model = { name: HOSTILE, answer: losesLast };
    const report = await validate(model, { vectors: [vector], onResponse: traces.add });
    const folder = scratchFolder();
    writeReports(report, folder, { traces });
    await visit(browser, `${pathToFileURL(folder)}/`, "index.html", async (page) => {
      assert.ok((await text(page, "h1")).includes(HOSTILE));
      await page.getByText("Open in the trace viewer").click();
      assert.equal(await text(page, ".mark h3"), "NET-1 is broken");
      const end = await cycle(page);
      await press(page, "ArrowLeft");
      assert.equal(await cycle(page), end - 1);
    });
  });

  it("shows a log that names routers, ports and packets that do not exist", () => {
    const wild = [
      { kind: "store", cycle: 1, node: 99, packet: 5, flit: 3, port: 9, buffer: 40 },
      { kind: "depart", cycle: 1, node: 3, packet: 5, flit: 3, port: 9, vc: 40 },
      { kind: "depart", cycle: 1, node: 99, packet: 6, flit: 0, port: 1, vc: 0 },
    ];
    const violations = [{ rule: "NET-11", message: HOSTILE, cycle: 1, node: 99, packet: 5 }];
    return show({ ...trace, records: [...trace.records, ...wild], violations }, async (page) => {
      await press(page, "h");
      assert.equal(await text(page, ".mark p"), HOSTILE);
      assert.match(await text(page, ".router"), /packet 5 flit 3 departs by 9/);
    });
  });

  it("reaches any cycle of 100,000 events, and reports how fast", async (test) => {
    const big = simulatedTrace("big", { rate: 0.3, warmup: 0, cycles: 200 }).trace;
    const events = big.records.filter(({ kind }) => kind !== "packet");
    assert.ok(events.length >= 100_000);
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "trace.html"), viewerPage(big));
    await open(cwd, async (page) => {
      await press(page, "h");
      const times = await page.getByLabel("Timeline").evaluate((slider) => {
        const pen = slider.getRootNode().querySelector("canvas").getContext("2d");
        const goTo = (to) => {
          const start = performance.now();
          slider.value = to;
          slider.dispatchEvent(new Event("input"));
          // Reading a pixel waits for the drawing.
          pen.getImageData(0, 0, 1, 1);
          return performance.now() - start;
        };
        const spread = (cycleOf) => {
          const sorted = Array.from({ length: 100 }, (_, n) => goTo(cycleOf(n))).sort(
            (a, b) => a - b,
          );
          return `median ${sorted[50].toFixed(0)} ms, longest ${sorted[99].toFixed(0)} ms`;
        };
        const opens = performance.getEntriesByType("navigation")[0].domContentLoadedEventEnd;
        return `opens in ${opens.toFixed(0)} ms; a step: ${spread((n) => 50 + n)}; a jump: ${spread((n) => (n * 137) % 200)}`;
      });
      test.diagnostic(`${events.length} events: ${times}`);
      await press(page, "End");
      assert.equal(await cycle(page), events.at(-1).cycle);
    });
  });
});
