import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { gunzipSync } from "node:zlib";
import { scratchFolder } from "../../cli/run.test.helper.js";
import { csvLine, escapeMarkup, scriptJson, shellWord, terminalText } from "./escape.js";
import { OutputFile, writeAtomic } from "./output-file.js";
import { alignColumns, counted, histogramLine } from "./print.js";
import { Progress } from "./progress.js";

describe("an output file", () => {
  it("keeps the old content until it is committed", () => {
    const folder = scratchFolder({ "out.txt": "old" });
    const file = new OutputFile("out.txt", folder);
    file.write("new".repeat(50_000));
    assert.equal(fs.readFileSync(join(folder, "out.txt"), "utf8"), "old");
    file.commit();
    file.discard();
    assert.equal(fs.readFileSync(join(folder, "out.txt"), "utf8"), "new".repeat(50_000));
    assert.deepEqual(fs.readdirSync(folder), ["out.txt"]);
  });

  it("leaves nothing when it is discarded", () => {
    const folder = scratchFolder();
    const file = new OutputFile("out.txt", folder);
    file.write("x".repeat(100_000));
    file.discard();
    assert.deepEqual(fs.readdirSync(folder), []);
  });

  it("makes folders, and gzips by the name", () => {
    const folder = scratchFolder();
    writeAtomic("a/b/out.gz", "text".repeat(50_000), folder);
    const unpacked = gunzipSync(fs.readFileSync(join(folder, "a/b/out.gz")));
    assert.equal(unpacked.toString(), "text".repeat(50_000));
  });

  it("writes through a symbolic link, and keeps the file's mode", () => {
    const folder = scratchFolder({ real: "old" });
    fs.chmodSync(join(folder, "real"), 0o600);
    fs.symlinkSync("real", join(folder, "link"));
    writeAtomic("link", "new", folder);
    assert.equal(fs.readFileSync(join(folder, "real"), "utf8"), "new");
    assert.equal(fs.statSync(join(folder, "real")).mode & 0o777, 0o600);
  });

  it("says why it cannot be written", () => {
    const folder = scratchFolder({ "folder/file": "" });
    assert.throws(
      () => writeAtomic("folder", "", folder),
      /folder: cannot write it: it is a folder/,
    );
    assert.throws(() => writeAtomic("folder/file/x", "", folder), /is not a folder/);
  });
});

describe("a user's text", () => {
  it("stays text in markup and scripts", () => {
    assert.equal(escapeMarkup(`<a b="c">&'\0\n`), "&lt;a b=&quot;c&quot;&gt;&amp;&#39;\ufffd\n");
    assert.equal(escapeMarkup("😀\ud800"), "😀\ufffd");
    assert.equal(scriptJson("</script>"), '"\\u003c/script\\u003e"');
  });

  it("stays text in CSV", () => {
    assert.equal(csvLine(["=1+1", 'a,"b"', -1, null, "#x"]), `'=1+1,"a,""b""",-1,,"#x"\n`);
  });

  it("stays one word in a shell", () => {
    const words = ["plain", "", "a b", "it's", "$HOME", "`x`;*", "a\nb"];
    const printed = execFileSync("sh", ["-c", `printf '%s|' ${words.map(shellWord).join(" ")}`]);
    assert.equal(printed.toString(), `${words.join("|")}|`);
  });

  it("cannot steer a terminal", () => {
    assert.equal(terminalText("a\x1b[2J\rb\n"), "a\\u001b[2J\\u000db\n");
  });
});

describe("printing", () => {
  it("aligns columns, counts and bins", () => {
    assert.deepEqual(
      alignColumns([
        ["a", "b"],
        ["long", ""],
      ]),
      ["a     b", "long"],
    );
    assert.deepEqual([counted(1, "flit"), counted(1234567, "flit")], ["1 flit", "1,234,567 flits"]);
    assert.equal(
      histogramLine([4, 2, 0, 1, 1, 0, 0, 1, 1, 0]),
      "0: 40.0%, 1: 20.0%, 2: 0.0%, 3: 10.0%, 4-7: 20.0%, 8: 10.0%",
    );
    assert.equal(histogramLine([0]), "none");
  });

  it("shows progress on a terminal only, and erases it", (test) => {
    let now = 0;
    test.mock.method(Date, "now", () => (now += 1000));
    const shown = (isTTY) => {
      let text = "";
      const progress = new Progress({
        stderr: { isTTY, write: (more) => (text += more) },
        env: {},
      });
      progress.update("cycle 5");
      progress.clear();
      return text;
    };
    assert.equal(shown(false), "");
    assert.equal(shown(true), "\r\x1b[Kcycle 5\r\x1b[K");
  });
});
