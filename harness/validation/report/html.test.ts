import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { allRules } from "../../formats/rules/rules.js";
import { altered, MESH } from "../samples.test.helper.js";
import { validate } from "../validate.js";
import { coverageHtml } from "./coverage-html.js";
import { htmlReport } from "./html.js";
import { proseHtml } from "./prose-html.js";

describe("a report's page", () => {
  it("marks the last event of a packet that is lost, and lists the broken rule first", async () => {
    const losing = altered((r) => (r.kind === "deliver" && r.packet === 1 ? undefined : r));
    const page = htmlReport(await validate(losing, { vectors: [MESH] }));
    assert.match(page, /<mark>packet 1 flit 0 departs by L<\/mark>/);
    assert.match(page, /Verdict by rule[^]*?<tbody><tr><td><a href="#finding-1">NET-1</);
  });

  it("opens the groups of bins that have a hole, and puts them first", () => {
    const bins = [
      { group: "Buffers", row: "full", name: "E", hits: 2 },
      { group: "Turns", row: "corner", name: "E→L", hits: 1 },
      { group: "Turns", row: "corner", name: "L→E", hits: 0 },
    ];
    const { source } = coverageHtml({ hit: 2, total: 3, bins });
    assert.match(source, /"group" open><summary>Turns .*1 of 2.*\n.*"group"><summary>Buffers /);
  });

  it("sets a rule's prose, and keeps its text as text", () => {
    const prose = "A **`span`** is\n<b>.\n\n- one\n  line\n- two\n\n| a |\n| - |\n| `b` |";
    assert.equal(
      proseHtml(prose).source,
      "<p>A <b><code>span</code></b> is &lt;b&gt;.</p><ul><li>one line</li><li>two</li></ul>" +
        '<div class="table"><table><thead><tr><th scope="col">a</th></tr></thead>' +
        "<tbody><tr><td><code>b</code></td></tr></tbody></table></div>",
    );
  });

  it("leaves no Markdown in any rule that can be broken", () => {
    const raw = allRules()
      .filter(({ level }) => level !== "none")
      .filter(({ prose }) => /[`|\\]|\*\*|\]\(| - /.test(proseHtml(prose).source));
    assert.deepEqual(
      raw.map(({ id }) => id),
      [],
    );
  });
});
