import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { scratchFolder } from "../../cli/run.test.helper.js";
import { initImplementation } from "./init.js";
import { validate } from "../validate.js";

describe("a template", () => {
  it("in TypeScript stalls, pauses and resets", async () => {
    const folder = scratchFolder();
    await initImplementation("typescript", folder);
    const ids = ["mesh/cbr/3x3/reset-when-full", "mesh/cbr/hard/every-pause"];
    const report = await validate(folder, { ids });
    assert.deepEqual([report.passed, report.failed], [2, 0]);
  });

  it("of a sorter conforms in Python and in TypeScript", async () => {
    for (const language of ["python", "typescript"]) {
      const folder = scratchFolder();
      await initImplementation(language, folder, ".", { block: "sorter" });
      assert.equal((await validate(folder, { strict: true })).verdict, "conforms");
    }
  });

  it("of a block that it lacks is refused", async () => {
    const init = (block) => initImplementation("cpp", join(scratchFolder(), "x"), ".", { block });
    await assert.rejects(init("routing"), /only a sorter/);
    await assert.rejects(init("sortre"), /sorter/);
  });
});
