import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { scratchFolder } from "../../cli/run.test.helper.js";
import { copyTemplate, initImplementation } from "./init.js";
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

describe("a template's folder", () => {
  const implementations = scratchFolder({
    "templates/python/template.json": '{"next": ["Go"]}',
    "templates/python/nocspec.json": "own",
    "templates/python/lib/a.py": "shared",
    "templates/python/lib/__pycache__/a.pyc": "cache",
  });

  it("is copied without caches", async () => {
    const cwd = scratchFolder();
    const written = await copyTemplate(implementations, "python", "new folder", cwd);
    assert.deepEqual(written, { files: ["lib/a.py", "nocspec.json"], next: ["Go"] });
    assert.equal(readFileSync(join(cwd, "new folder/lib/a.py"), "utf8"), "shared");
  });

  it("writes nothing if one of its files is there, or cannot be written", async () => {
    for (const [name, message] of [
      ["nocspec.json", /there already/],
      ["lib", /cannot write it/],
    ]) {
      const folder = scratchFolder({ [name]: "mine" });
      await assert.rejects(copyTemplate(implementations, "python", folder, "."), message);
      assert.deepEqual(readdirSync(folder), [name]);
      assert.equal(readFileSync(join(folder, name), "utf8"), "mine");
    }
  });
});
