import { basename } from "node:path/posix";
import { InputError } from "../../../spec-model/input-error.js";
import type { Page } from "../page.js";
import { filesIn, textOf } from "../repository.js";

/** Where generated blocks go in a written page. Without it, they go at the end. */
const PLACE = "<!-- generated -->";

/** A Markdown file as a page. Its first heading is the title. */
export function writtenPage(source: string, url: string, generated: Page["blocks"] = []): Page {
  const text = textOf(source);
  const heading = /^# (.+)\n/m.exec(text);
  if (!heading) throw new InputError(`start the page with a line "# Title"`, { file: source });
  const [before, after] = text.replace(heading[0], "").split(PLACE);
  const blocks = [before, ...generated, after];
  return { url, title: heading[1].replaceAll("`", ""), blocks, source, standsFor: [source] };
}

/**
 * docs/*.md, but for those that stand elsewhere on the site, in the order of the README's last
 * table. One that the table does not name comes after the rest.
 */
export function manualPages(elsewhere: readonly Page[]): Page[] {
  const table =
    textOf("README.md")
      .match(/^(\|.*\n)+/gm)
      ?.at(-1) ?? "";
  const order: readonly string[] = table.match(/docs\/[\w-]+\.md/g) ?? [];
  const rank = (file: string): number => order.indexOf(file) + 1 || Infinity;
  return filesIn("docs")
    .filter((file) => /^docs\/[^/]+\.md$/.test(file))
    .filter((file) => !elsewhere.some(({ source }) => source === file))
    .sort((a, b) => rank(a) - rank(b) || 0)
    .map((file) => writtenPage(file, `manual/${basename(file, ".md")}.html`));
}
