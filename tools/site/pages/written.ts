import { basename } from "node:path/posix";
import { InputError } from "../../../spec-model/input-error.js";
import type { Page } from "../page.js";
import { filesIn, textOf } from "../repository.js";

/** Where generated blocks go in a written page. Without it, they go at the end. */
const PLACE = "<!-- generated -->";

/** The manual's pages in reading order. One that is not named here comes after them. */
// prettier-ignore
const MANUAL_ORDER = [
  "validate-your-router", "levels", "implementations", "validate", "benches", "protocol", "vectors", "logs",
  "viewer", "simulate", "deadlock", "mapping", "sweep", "reproduce", "commands", "input", "library",
  "limits", "architecture", "adding-a-rule",
];

/** A Markdown file as a page. Its first heading is the title. */
export function writtenPage(source: string, url: string, generated: Page["blocks"] = []): Page {
  const text = textOf(source);
  const heading = /^# (.+)\n/m.exec(text);
  if (!heading) throw new InputError(`start the page with a line "# Title"`, { file: source });
  const [before, after] = text.replace(heading[0], "").split(PLACE);
  const blocks = [before, ...generated, after];
  return { url, title: heading[1].replaceAll("`", ""), blocks, source, standsFor: [source] };
}

/** docs/*.md, but for those that stand elsewhere on the site. */
export function manualPages(elsewhere: readonly Page[]): Page[] {
  const nameOf = (file: string): string => basename(file, ".md");
  const rank = (file: string): number => MANUAL_ORDER.indexOf(nameOf(file)) + 1 || Infinity;
  return filesIn("docs")
    .filter((file) => /^docs\/[^/]+\.md$/.test(file))
    .filter((file) => !elsewhere.some(({ source }) => source === file))
    .sort((a, b) => rank(a) - rank(b) || 0)
    .map((file) => writtenPage(file, `manual/${nameOf(file)}.html`));
}
