import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { measureArea, ROUTERS } from "./area.js";
import { synthesize } from "./synthesize.js";
import { requireTools } from "./tools.js";

requireTools("yosys");

describe("synthesis", () => {
  it("counts a timer's eight flip-flops, and drops them when its strap is 1", async () => {
    const timer = (cycles: number) =>
      synthesize({ top: "transfer_timer", parameters: {}, straps: { transfer_cycles: cycles } });
    assert.equal((await timer(200)).flipFlops, 8);
    assert.equal((await timer(1)).flipFlops, 0);
  });

  it("gives a one-write buffer five more ways in, whatever its depth", async () => {
    const chosen = ROUTERS.filter(({ router }) => /^one-write (cbr|ipfbr)$/.test(router));
    const [cbr, ipfbr] = (await measureArea({ flitBits: 128, depth: 3 }, chosen)).rows;
    const ways = 5 * 6 * 128;
    assert.ok(ipfbr.cells > cbr.cells + ways && ipfbr.cells < cbr.cells + 3 * ways);
  });

  it("finds no latch or loop in either router, and sets a policy against its baseline", async () => {
    const chosen = ROUTERS.filter(({ router }) => ["cbr", "mffbr"].includes(router));
    const [cbr, mffbr] = (await measureArea({ flitBits: 58, depth: 2 }, chosen)).rows;
    assert.ok(cbr.flipFlops > 7 * 2 * 58, "seven buffers of two flits");
    assert.equal(cbr.overheadPercent, 0);
    assert.ok(mffbr.cells > cbr.cells + 5 * 6 * 2 * 58, "five more ways into each shared slot");
    assert.equal(mffbr.paperPercent, 20.84);

    const parameters = { FLIT_BITS: 58, DEPTH: 2, VCS: 1 };
    const vcRouter = await synthesize({ top: "vc_router", parameters, straps: {} });
    assert.ok(vcRouter.flipFlops > 7 * 2 * 58);
  });
});
