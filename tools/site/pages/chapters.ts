import { dirname } from "node:path/posix";
import type { Chapter } from "../../../harness/formats/rules/specification.js";
import type { SiteContent } from "../content.js";
import { pictures } from "../figures/index.js";
import type { Picture } from "../figures/svg.js";
import { markup, type Markup } from "../markup.js";
import type { Page } from "../page.js";
import { ruleBlocks } from "./rule.js";
import { chapterUrl } from "./urls.js";

/** One page for each folder of features/. */
export function chapterPages(content: SiteContent): Page[] {
  const drawn = pictures();
  const ids = new Set([...content.chapters, ...content.rules].map(({ id }) => id));
  for (const id of drawn.keys()) {
    if (!ids.has(id)) throw new Error(`a picture belongs to ${id}, which is no rule or chapter`);
  }
  return content.chapters.map((chapter) => chapterPage(chapter, drawn, content));
}

function chapterPage(
  { id, title, sections }: Chapter,
  drawn: ReadonlyMap<string, readonly Picture[]>,
  content: SiteContent,
): Page {
  const number = String(parseInt(id, 10));
  let count = 0;
  const figures = (of: string): Markup[] =>
    (drawn.get(of) ?? []).map(
      ({ caption, drawing }) => markup`<figure><div class="table">${drawing}</div>
        <figcaption><b>Figure ${number}.${++count}.</b> ${caption}</figcaption></figure>`,
    );
  const blocks = sections.flatMap((section, turn) => {
    const [lead, ...rest] = section.prose.split("\n\n");
    return [
      turn > 0 && `## ${section.title}`,
      lead,
      ...(turn === 0 ? figures(id) : []),
      ...rest,
      ...section.rules.flatMap((rule) => ruleBlocks(rule, figures(rule.id), content)),
    ];
  });
  const files = sections.map(({ file }) => file);
  const standsFor = [dirname(files[0]), ...files];
  return {
    url: chapterUrl(id),
    title,
    number,
    section: "Specification",
    blocks,
    source: files[0],
    standsFor,
  };
}
