import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { scratchFolder } from "../../harness/cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { EXACT_RULES } from "../../spec-model/conformance/judging/judge.js";
import { pageMakers } from "./page-tables.js";
import { gapsInPaperMap, PAPER_MAP_FILE, paperMapPage } from "./paper-map.js";
import { PAPERS } from "./papers.js";
import { readSection, readSpecification } from "./read-features.js";
import { danglingIds, readIssuedIds } from "./rule-ids.js";
import { readRunnables } from "./scenarios.js";
import { STEPS_PAGE, stepsPage } from "./steps-page.js";
import { allRules, findRule } from "../../harness/formats/rules/rules.js";
import { partInWords, rulesOf } from "../../harness/formats/rules/specification.js";

const UPDATE = "run `npm run spec:update`";

describe("the specification", () => {
  const chapters = readSpecification();
  const rules = rulesOf(chapters);
  const ids = rules.map(({ id }) => id);
  const idsWhere = (test) => rules.filter(test).map(({ id }) => id);

  it("gives each id to one rule", () => {
    assert.deepEqual(
      ids.filter((id, at) => ids.indexOf(id) !== at),
      [],
    );
  });

  it("keeps every id that it ever gave, and lists each new one", () => {
    const issued = readIssuedIds(PACKAGE_ROOT);
    const missing = (wanted, from) => wanted.filter((id) => !from.includes(id)).join(" ");
    assert.equal(missing(issued, ids), "", `ids are permanent: ${missing(issued, ids)}`);
    assert.equal(missing(ids, issued), "", `new: ${missing(ids, issued)}; ${UPDATE}`);
  });

  it("opens each chapter with prose, and states each rule in prose", () => {
    assert.deepEqual(
      chapters.filter(({ sections }) => sections[0].prose === "").map(({ id }) => id),
      [],
    );
    assert.deepEqual(
      idsWhere(({ prose }) => prose === ""),
      [],
    );
  });

  it("has a scenario for each rule, and no scenario that cannot run or asserts nothing", () => {
    const isIdle = ({ steps, examples }) =>
      !steps.some(({ keyword }) => keyword === "Then") ||
      examples.some(({ table }) => table.length < 2);
    assert.deepEqual(
      idsWhere(({ scenarios }) => scenarios.length === 0 || scenarios.some(isIdle)),
      [],
    );
  });

  it("has a check or a vector for each rule that binds at unit or rules", () => {
    const folder = join(PACKAGE_ROOT, "spec-model/conformance");
    const code = readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => /(?<!\.test)\.ts$/.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8"));
    const manifest = readFileSync(join(PACKAGE_ROOT, "vectors/manifest.json"), "utf8");
    const named = new Set([...code, manifest].join().match(/[A-Z]+-\d+/g));
    assert.deepEqual(
      idsWhere(({ id, level }) => ["unit", "rules"].includes(level) && !named.has(id)),
      [],
    );
  });

  it("gives the level exact to just the rules that the judge keeps for it", () => {
    assert.deepEqual(new Set(idsWhere(({ level }) => level === "exact")), EXACT_RULES);
  });

  it("has every rule that any file cites", () => {
    assert.deepEqual(danglingIds(PACKAGE_ROOT, ids), []);
  });

  it("covers every part of both papers, and cites no other", () => {
    assert.deepEqual(gapsInPaperMap(rules), []);
  });

  it("is what the paper map was generated from", () => {
    const page = readFileSync(join(PACKAGE_ROOT, PAPER_MAP_FILE), "utf8");
    assert.ok(page === paperMapPage(rules), `${PAPER_MAP_FILE} is out of date; ${UPDATE}`);
  });

  it("is what the build gave to the commands", () => {
    assert.deepEqual(
      allRules().map(({ id, title }) => [id, title]),
      rules.map(({ id, title }) => [id, title]),
    );
    assert.equal(findRule("NET-12").level, "exact");
    assert.equal(findRule("constructor"), undefined);
  });
});

const FILE = "features/01-demo/demo.feature";

function feature(tags, scenarioTags = "") {
  return `Feature: Demo
  Opening.

  Background:
    Given a start

  ${tags}
  Rule: A title
    First line.

    - an item
      that goes on

    ${scenarioTags}
    Scenario Outline: A case
      Then it is <n>:
        | a | b |
      And it says:
        """
        text
        """

      Examples: Small
        | n |
        | 1 |
`;
}

describe("the reader of features", () => {
  it("reads a rule whole", () => {
    const tags = "@OOD-3 @level-unit @dancerfly-3.1 @flexible-buffering-fig-2 @decision @erratum";
    const { title, prose, rules } = readSection(feature(tags, "@slow"), FILE);
    assert.deepEqual([title, prose], ["Demo", "Opening."]);
    assert.deepEqual(rules, [
      {
        id: "OOD-3",
        title: "A title",
        chapter: "01-demo",
        level: "unit",
        kind: "erratum",
        sources: [
          { paper: "dancerfly", part: "3.1" },
          { paper: "flexible-buffering", part: "fig-2" },
        ],
        prose: "First line.\n\n- an item\n  that goes on",
        file: FILE,
        line: 8,
        background: [{ keyword: "Given", text: "a start" }],
        scenarios: [
          {
            title: "A case",
            prose: "",
            line: 15,
            steps: [
              { keyword: "Then", text: "it is <n>:", table: [["a", "b"]] },
              { keyword: "And", text: "it says:", docString: "text" },
            ],
            examples: [{ title: "Small", table: [["n"], ["1"]] }],
          },
        ],
      },
    ]);
  });

  const good = "@OOD-3 @level-unit @decision";
  for (const [fault, text, message] of [
    ["no id", feature("@level-unit @decision"), /demo.feature:8: .*exactly one id/],
    ["two ids", feature(`${good} @OOD-4`), /exactly one id/],
    ["no level", feature("@OOD-3 @decision"), /exactly one of @level-unit/],
    ["two levels", feature(`${good} @level-none`), /exactly one of @level-unit/],
    ["no source", feature("@OOD-3 @level-unit"), /needs a source/],
    ["a misspelt part", feature(`${good} @dancerfly-figure-1`), /figure-1 is not a tag/],
    ["an erratum in no paper", feature(`${good} @erratum`), /part of the paper that is wrong/],
    ["two kinds", feature(`${good} @dancerfly-1 @erratum @finding`), /not both/],
    ["a stray tag on a scenario", feature(good, "@fast"), /:15: .*only @slow, not @fast/],
    ["a scenario under no rule", "Feature: F\n  Example: E\n", /:2: .*under a Rule/],
    ["an empty file", "", /has no Feature/],
    ["broken Gherkin", "Rule: R\n", /demo.feature: Parser errors/],
  ]) {
    it(`refuses ${fault}`, () => {
      assert.throws(() => readSection(text, FILE), { name: "InputError", message });
    });
  }
});

describe("the checks of the specification", () => {
  it("find a dangling id by file and line, but not in what is built", () => {
    const root = scratchFolder({
      "page.md": "OOD-1 and UTF-8\nsee OOD-12, FOOD-2",
      "dist/page.js": "OOD-13",
    });
    assert.deepEqual(danglingIds(root, ["OOD-1"]), ["page.md:2: OOD-12"]);
  });

  it("find a part with no rule, and a tag with no part", () => {
    const tags = "@OOD-3 @level-unit @dancerfly-3.1 @dancerfly-fig-10";
    const gaps = gapsInPaperMap(readSection(feature(tags), FILE).rules);
    const about = (tag) => gaps.filter((gap) => gap.includes(`@dancerfly-${tag}`)).length;
    assert.deepEqual(["3.1", "3.2", "fig-5", "fig-10"].map(about), [0, 1, 0, 1]);
  });

  it("list each paper's algorithms, tables and figures without a gap", () => {
    const counts = { dancerfly: [2, 2, 9], "flexible-buffering": [0, 5, 19] };
    for (const [paper, { parts }] of Object.entries(PAPERS)) {
      const numbered = ["Algorithm", "Table", "Fig."].flatMap((kind, at) =>
        Array.from({ length: counts[paper][at] }, (_, number) => `${kind} ${number + 1}`),
      );
      const listed = parts.map(([part]) => partInWords(part));
      assert.deepEqual(
        listed.filter((name) => !name.startsWith("§")),
        numbered,
      );
    }
  });
});

describe("the manual", () => {
  it("lists the steps as they are", () => {
    const page = readFileSync(join(PACKAGE_ROOT, STEPS_PAGE), "utf8");
    assert.ok(page === stepsPage(readRunnables()), `${STEPS_PAGE} is out of date; ${UPDATE}`);
  });

  it("has the tables that the code would make", async () => {
    for (const [path, make] of await pageMakers()) {
      const page = readFileSync(join(PACKAGE_ROOT, path), "utf8");
      assert.ok(page === make(page), `${path} is out of date; ${UPDATE}`);
    }
  });
});
