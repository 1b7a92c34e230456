import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { articleOf, parseHtml } from "./article.js";
import { Links } from "./links.js";
import { markup } from "./markup.js";
import { markdownOf } from "./page.js";
import { kindPage } from "./pages/appendices.js";
import { searchIn } from "./search.js";

describe("the site's links", () => {
  function build(html, chapter = `<h2 id="OOD-3"></h2>`) {
    const links = new Links(
      new Map([["OOD-3", "spec/ood.html#OOD-3"]]),
      new Map([["features/02-ood", "spec/ood.html"]]),
    );
    const page = { url: "manual/a.html", source: "docs/a.md" };
    const article = parseHtml(html);
    links.linkRuleIds(page, article);
    const document = parseHtml(article.innerHTML);
    links.resolve(page, document);
    links.resolve({ url: "spec/ood.html" }, parseHtml(chapter));
    const hrefs = document.querySelectorAll("a").map((a) => a.getAttribute("href"));
    return { hrefs, problems: links.check((url) => url === "assets/icon.svg") };
  }

  it("are relative, whether to a rule, a file of the repository or the site's root", () => {
    const html = `<p id="top">OOD-3, UTF-16, <code>OOD-99</code> <a href="../features/02-ood/">x</a>
      <a href="/assets/icon.svg">x</a> <a href="#top">x</a> <a href="https://example.org/">x</a></p>`;
    assert.deepEqual(build(html), {
      hrefs: [
        "../spec/ood.html#OOD-3",
        "../spec/ood.html",
        "../assets/icon.svg",
        "#top",
        "https://example.org/",
      ],
      problems: [],
    });
  });

  for (const [html, problem] of [
    [`<a href="b.md">x</a>`, "broken link b.md"],
    [`<a href="/spec/none.html">x</a>`, "broken link /spec/none.html"],
    [`<a href="../features/02-ood#none">x</a>`, "broken link ../features/02-ood#none"],
    [`<a href="#none">x</a>`, "broken link #none"],
    [`<p>See OOD-99.</p>`, "no rule has the id OOD-99"],
    [`<p id="a"></p><p id="a"></p>`, "two elements have the id a"],
    [`<img src="//example.org/a.png">`, "//example.org/a.png would be loaded from the network"],
  ]) {
    it(`fail the build: ${problem}`, () => {
      assert.deepEqual(build(html).problems, [`docs/a.md: ${problem}`]);
    });
  }

  it("fail the build if a rule has no anchor", () => {
    assert.deepEqual(build("", "<p></p>").problems, ["the list of rules: broken link OOD-3"]);
  });
});

describe("the site's search", () => {
  const entry = (url, title, text) => ({ url, title, text, within: "" });
  const search = searchIn([
    entry("a#VC-10", "VC-10 Blockings", "As in VC-1, VC-1 and VC-1."),
    entry("a#VC-1", "VC-1 Pipeline", "Four cycles."),
    entry("a#VC-11", "VC-11 Defaults", "1 VC and no pipeline."),
  ]);
  const urls = (query) => search(query).map(({ url }) => url);

  it("finds a rule by its id, then what cites it, and no longer id", () => {
    assert.deepEqual(urls("vc-1"), ["a#VC-1", "a#VC-10"]);
    assert.deepEqual([urls("@VC-1")[0], urls("vc 1")[0], urls("vc1")[0]], Array(3).fill("a#VC-1"));
  });

  it("finds the start of a word, in titles first", () => {
    assert.deepEqual(urls("pipe"), ["a#VC-1", "a#VC-11"]);
  });
});

it("keeps a value within markup as text, on one line", () => {
  const name = `<script>"\n\n# x`;
  assert.equal(
    markup`<p>${[name, markup`<br>`, false, 0]}</p>`.source,
    "<p>&lt;script&gt;&quot;&#10;&#10;# x<br>0</p>",
  );
});

it("links a table's first cell to the heading or the fault that it names", () => {
  const page = { title: "Hunts", cellLinks: new Map([["size-x", "/faults.html#size-x"]]) };
  const rows = ["Area", "size-x", "size-y"].map((text) => `<tr><td>${text}</td><td>Area</td></tr>`);
  const article = articleOf(page, `<table>${rows.join("")}</table><h2 id="area">Area</h2>`);
  assert.deepEqual(
    article.querySelectorAll("td a").map((a) => [a.text, a.getAttribute("href")]),
    [
      ["Area", "#area"],
      ["size-x", "/faults.html#size-x"],
    ],
  );
});

it("shows an erratum by its first example, though a later one is shorter", () => {
  const steps = [{ keyword: "Given", text: "a meter" }];
  const scenarios = [
    { title: "It errs on four", steps: [...steps, ...steps], examples: [] },
    { title: "It is right on three", steps, examples: [] },
  ];
  const about = { id: "OOD-5", chapter: "02-ood", title: "", kind: "erratum", level: "none" };
  const rules = [{ ...about, sources: [], background: [], scenarios }];
  const text = markdownOf(kindPage("erratum", "errata", { rules }));
  assert.deepEqual(text.match(/It (errs|is right) on \w+/g), ["It errs on four"]);
});
