import { counted } from "../../../harness/io/output/print.js";
import type { SiteContent } from "../content.js";
import { link, markup } from "../markup.js";
import { API_URL, type Page, type Section } from "../page.js";
import { filesIn } from "../repository.js";
import { kindPage, ruleIndexPage } from "./appendices.js";
import { chapterPages } from "./chapters.js";
import { faultsPage, implementationsPage, reportPages } from "./results.js";
import { passedBadge } from "./scenario.js";
import { fileLists, sourcesFor, type Sources } from "./sources.js";
import { toolPages } from "./tools.js";
import { chapterUrl, CONVENTIONS_URL } from "./urls.js";
import { vectorsPage } from "./vectors.js";
import { manualPages, writtenPage } from "./written.js";

/** Every page of the site, in the order of its navigation. */
export function sitePages(content: SiteContent): Sources {
  const within = (section: Section, pages: readonly Page[]): Page[] =>
    pages.map((page) => ({ ...page, section }));
  const appendices = [
    kindPage("erratum", "errata", content),
    kindPage("finding", "findings", content),
    kindPage("decision", "decisions", content),
    writtenPage("docs/paper-map.md", "spec/paper-map.html"),
    ruleIndexPage(content),
    vectorsPage(content),
  ].map((page, turn) => ({ ...page, number: String.fromCharCode("A".charCodeAt(0) + turn) }));
  const measured = (name: string): Page => writtenPage(`docs/${name}.md`, `results/${name}.html`);
  const results = [
    implementationsPage(content),
    measured("strength"),
    faultsPage(content),
    ...reportPages(content),
    measured("speed"),
    measured("area"),
  ];
  const readme = writtenPage("README.md", "manual/getting-started.html");
  const start = { ...readme, title: "Getting started" };
  const model = writtenPage("docs/site/model.md", "source/index.html", fileLists("spec-model"));
  const pages = [
    ...within("Specification", [
      homePage(content),
      writtenPage("docs/site/conventions.md", CONVENTIONS_URL),
      ...chapterPages(content),
    ]),
    ...within("Appendices", appendices),
    ...within("Try it", toolPages()),
    ...within("Manual", [start, ...manualPages([...appendices, ...results])]),
    ...within("Results", results),
    ...within("Code", [
      {
        url: API_URL,
        title: "Library API",
        blocks: [],
      },
      { ...model, source: "README.md", standsFor: ["spec-model"] },
    ]),
  ];
  const features = content.chapters.flatMap(({ sections }) => sections.map(({ file }) => file));
  const sources = sourcesFor(pages, [...filesIn("spec-model"), ...features]);
  return { pages: [...pages, ...sources.pages], copies: sources.copies };
}

function homePage({ chapters, rules, vectors, hardVectors }: SiteContent): Page {
  const result = passedBadge(rules.flatMap(({ scenarios }) => scenarios));
  const items = chapters.map(({ id, title }) => {
    const count = rules.filter(({ chapter }) => chapter === id).length;
    return markup`<li value="${parseInt(id, 10)}">${link(`/${chapterUrl(id)}`, title)} <small>${counted(count, "rule")}</small></li>`;
  });
  const page = writtenPage("docs/site/index.md", "index.html", [
    markup`<ol class="chapters">${items}</ol>`,
    markup`<p>${counted(rules.length, "rule")}, ${counted(vectors.length, "stored vector")} and ${hardVectors.length} hard ones.
      When this site was built: ${result}</p>`,
  ]);
  return { ...page, label: "Introduction" };
}
