import { parse, type HTMLElement } from "node-html-parser";
import type { Heading } from "./frame.js";
import { link, markup, Markup } from "./markup.js";
import type { Page } from "./page.js";
import type { SearchEntry } from "./search.js";

/** A cell or a piece of code such as `13.5 ± 3.1` or `--wait-for-tail-credit` is not broken. */
const SHORT = /^(?:.{0,15}|\S{0,28})$/;

/** In characters. A longer cell is not squeezed to a word a line. */
const LONG_CELL = 30;

export function parseHtml(html: string): HTMLElement {
  return parse(html, { blockTextElements: { script: true, style: true } });
}

/** A page's text under its title, without what only TypeDoc's own scripts would make work. */
export function articleOf(page: Page, html: string): HTMLElement {
  const number = page.number && markup`<span class="number">${page.number}.</span> `;
  const article = parseHtml(markup`<h1>${number}${page.title}</h1>`.source + html);
  for (const element of article.querySelectorAll("pre > button, .tsd-anchor-icon, svg use")) {
    (element.closest("svg") ?? element).remove();
  }
  if (page.source !== undefined) nameHeadings(article);
  for (const heading of article.querySelectorAll("h2[id], h3[id]")) {
    const anchor = markup`<a class="permalink" href="#${heading.id}" aria-label="Link to this heading"></a>`;
    heading.insertAdjacentHTML("beforeend", anchor.source);
  }
  for (const cell of article.querySelectorAll("td")) {
    if (SHORT.test(cell.text)) cell.classList.add("short");
    else if (cell.text.length > LONG_CELL && !cell.querySelector("details"))
      cell.classList.add("long");
  }
  for (const code of article.querySelectorAll("code")) {
    if (code.parentNode?.tagName !== "PRE" && SHORT.test(code.text)) code.classList.add("short");
  }
  if (page.cellLinks) linkCells(page.cellLinks, article);
  for (const table of article.querySelectorAll("table")) {
    if (table.parentNode?.classList.contains("table")) continue;
    table.replaceWith(`<div class="table">${table.outerHTML}</div>`);
  }
  for (const code of article.querySelectorAll(".listing code, pre > code.sh, pre > code.js"))
    spanLines(code);
  return article;
}

/** So that a line can be linked to or indented where it wraps, and is copied with its end. */
function spanLines(code: HTMLElement): void {
  const withIds = code.closest(".listing") !== null;
  const lines = code.innerHTML.trimEnd().split(/<br\s*\/?>|\n/);
  code.innerHTML = lines
    .map((line, turn) => `<span ${withIds ? `id="L${turn + 1}"` : 'class="line"'}>${line}\n</span>`)
    .join("");
}

function linkCells(cellLinks: ReadonlyMap<string, string>, article: HTMLElement): void {
  const sections = headingsOf(article).map(({ id, text }) => [text, `#${id}`] as const);
  const targets = new Map([...sections, ...cellLinks]);
  for (const cell of article.querySelectorAll("td:first-child")) {
    const href = targets.get(cell.text);
    if (href && !cell.querySelector("a"))
      cell.innerHTML = link(href, new Markup(cell.innerHTML)).source;
  }
}

/** As a repository's host names them, so that one link serves both. TypeDoc leaves out `code`. */
function nameHeadings(article: HTMLElement): void {
  const seen = new Map<string, number>();
  for (const heading of article.querySelectorAll(".tsd-anchor-link")) {
    const words = heading.text.trim().toLowerCase();
    const slug = words.replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-");
    const earlier = seen.get(slug) ?? 0;
    seen.set(slug, earlier + 1);
    heading.setAttribute("id", earlier === 0 ? slug : `${slug}-${earlier}`);
  }
}

export function headingsOf(article: HTMLElement): Heading[] {
  return article.querySelectorAll("h2[id]").map(({ id, text, parentNode }) => ({
    id,
    text: text.trim(),
    rule: parentNode?.classList.contains("rule") ?? false,
  }));
}

/** Parts of a page that would only clutter a search. */
const UNSEARCHED =
  "h1, script, svg, .tags, .facts, .examples, .matrix, .vectors, .faults, .listing, .tsd-sources, .tsd-index-group";

/** One entry for the page's opening, one for each heading, and one for each vector or fault. */
export function searchEntriesOf(page: Page, article: HTMLElement): SearchEntry[] {
  const copy = parseHtml(article.innerHTML);
  const rows = copy.querySelectorAll("td > code[id]").map(({ id, parentNode }) => {
    const about = parentNode?.closest(".vectors")
      ? parentNode.nextElementSibling
      : parentNode?.querySelector("small");
    return {
      url: `${page.url}#${id}`,
      title: id,
      within: page.title,
      text: about?.text ?? "",
      minor: true,
    };
  });
  for (const element of copy.querySelectorAll(UNSEARCHED)) element.remove();
  const within = page.section ?? (page.url.startsWith("api/") ? "API" : "Source");
  const minor = page.section === undefined;
  const parts = copy.innerHTML.split(/(?=<h2 )/, page.repeats ? 1 : undefined).map((part) => {
    const section = parseHtml(part);
    const heading = section.querySelector("h2[id]")?.remove();
    const text = section.structuredText.replace(/\s+/g, " ").trim();
    return heading
      ? {
          url: `${page.url}#${heading.id}`,
          title: heading.text.trim(),
          within: page.title,
          text,
          minor,
        }
      : { url: page.url, title: page.title, within, text, minor };
  });
  return [...parts, ...rows];
}
