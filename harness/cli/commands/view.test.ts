import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { nocspec, scratchFolder } from "../run.test.helper.js";

// By FLEX-1 a flit that crosses one link arrives 3 cycles after it is created.
const table = (...arrivals) =>
  "packet,cycle,src,dst,flits,flow,arrival\n" +
  arrivals.map((arrival, id) => `${id},${10 * id},0,1,1,</script><b>,${arrival}\n`).join("");

async function view(arrivals, more = "") {
  const cwd = scratchFolder({ "run.csv": table(...arrivals) });
  const result = await nocspec(`view run.csv --router cbr --mesh 2x1 ${more}`, { cwd });
  return { ...result, cwd, page: () => readFileSync(join(cwd, "trace.html"), "utf8") };
}

describe("nocspec view", () => {
  it("writes one page that holds its data as text", async () => {
    const { status, stdout, page } = await view([3, 13]);
    assert.equal(status, 0);
    assert.match(
      stdout,
      /trace\.html, with 2 events.*\n.*0 violations, and equals the golden trace/,
    );
    const data = JSON.parse(/application\/json">(.*?)<\/script>/.exec(page())[1]);
    assert.deepEqual(data.flowNames, ["</script><b>"]);
    assert.equal((await view([3, 13], "--out -")).stdout, page());
  });

  it("tells a difference in timing from a violation", async () => {
    const late = JSON.parse((await view([3, 15], "--json")).stdout);
    assert.deepEqual([late.violationCount, late.difference.cycle], [0, 13]);
    const lost = await view([3, ""], "--json");
    assert.deepEqual([lost.status, JSON.parse(lost.stdout).violationCount], [0, 1]);
  });

  it("judges the whole of a log of events, and keeps the cycles asked for", async () => {
    const cwd = scratchFolder({ "packets.csv": table(3, 13) });
    await nocspec("simulate --router cbr --mesh 2x1 --packets packets.csv --trace run.jsonl", {
      cwd,
    });
    const counts = [];
    for (const more of ["", "--from 10", "--to 0"]) {
      const result = JSON.parse((await nocspec(`view run.jsonl --json ${more}`, { cwd })).stdout);
      assert.deepEqual([result.violationCount, result.difference], [0, null]);
      counts.push(result.eventCount);
    }
    // A packet has an inject, a deliver, and at each router a store, a bid, a depart and a free.
    assert.deepEqual(counts, [20, 10, 2]);
  });

  for (const [more, message] of [
    ["--from 9 --to 5", /--from 9 is after --to 5/],
    ["--out - --json", /both use standard output/],
    ["--from 99", /nothing happens/],
    ["--out run.csv", /both name run\.csv/],
    ["--stimulus other.hex", /--stimulus does not apply/],
  ]) {
    it(`refuses ${more}`, async () => {
      const { status, stderr, cwd } = await view([3, 13], more);
      assert.deepEqual([status, existsSync(join(cwd, "trace.html"))], [2, false]);
      assert.match(stderr, message);
    });
  }
});
