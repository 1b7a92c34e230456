import assert from "node:assert/strict";
import { it } from "node:test";
import { nocspec, scratchFolder } from "./run.test.helper.js";

it("judges a trace of the handshake against the handshake", async () => {
  const cwd = scratchFolder();
  const network = "--router mffbr --mesh 2x2x2 --timing handshake";
  const traffic = "--min-gap 5 --rate 0.18 --packets-per-node 20";
  await nocspec(`simulate ${network} ${traffic} --trace run.jsonl`, { cwd });
  const { status, stdout } = await nocspec("check run.jsonl --level exact", { cwd });
  assert.equal(status, 0, stdout);
});

for (const [flags, note] of [
  ["--router mffbr --packet-flits 5", /mffbr behaves here exactly as cbr does/],
  ["--router ipfbr --packet-lengths 4,5", /ipfbr treats the longer packets here as cbr does/],
  ["--router mffbr --packet-flits 4", /^$/],
  ["--router cbr --packet-flits 5", /^$/],
]) {
  it(`says whether packets can borrow under ${flags}`, async () => {
    const { stderr } = await nocspec(`simulate --mesh 2x2 --packets-per-node 2 ${flags}`);
    assert.match(stderr, note);
  });
}
