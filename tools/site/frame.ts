import { packageVersion } from "../../harness/io/package-root.js";
import { markup, type Content, type Markup } from "./markup.js";
import { SECTIONS, type Page } from "./page.js";

/** A line of "On this page". */
export interface Heading {
  readonly id: string;
  readonly text: string;
  readonly rule: boolean;
}

/** What surrounds an article. Its links are from the site's root, as a page's are. */
export function frame(
  page: Page,
  pages: readonly Page[],
  article: Markup,
  headings: readonly Heading[],
): Markup {
  const home = page.url === "index.html";
  const root = "../".repeat(page.url.split("/").length - 1);
  return markup`<!doctype html>
    <html lang="en" data-root="${root}">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${home ? page.title : `${page.title} · nocspec`}</title>
      <link rel="icon" href="/assets/icon.svg">
      <link rel="stylesheet" href="/assets/highlight.css">
      <link rel="stylesheet" href="/assets/site.css">
      <script src="/assets/site.js"></script>
      ${page.script && markup`<script defer src="/assets/${page.script}"></script>`}
    </head>
    <body class="${page.wide ? "wide" : ""}">
      <a class="skip" href="#site-content">Skip to the text</a>
      <header class="masthead">
        <button id="site-menu-button" aria-controls="site-menu" aria-expanded="false">Menu</button>
        <a class="brand" href="/index.html"><img src="/assets/icon.svg" alt="">nocspec</a>
        <span class="version">${packageVersion()}</span>
        <div class="search" role="search">
          <input id="site-search" type="search" placeholder="Search  ( / )" aria-label="Search"
            role="combobox" aria-controls="site-results" aria-expanded="false" autocomplete="off">
          <div id="site-results" role="listbox" aria-label="Results" hidden></div>
        </div>
        <button id="site-theme-button" aria-label="Switch between light and dark" title="Light or dark"></button>
      </header>
      <nav id="site-menu" aria-label="Site">${navigation(page, pages)}</nav>
      <main id="site-content">
        <article>${article}</article>
        ${neighbours(page, pages)}
      </main>
      ${!page.wide && headings.length > 1 && contents(headings)}
    </body>
    </html>`;
}

function navigation(shown: Page, pages: readonly Page[]): Content {
  // A page that is not listed belongs to the index of its folder.
  const folderIndex = `${shown.url.split("/")[0]}/index.html`;
  const current = shown.section ? shown : pages.find(({ url }) => url === folderIndex);
  return SECTIONS.map((section) => {
    const items = pages
      .filter((page) => page.section === section)
      .map(
        (page) =>
          markup`<li><a href="/${page.url}" aria-current="${page === current ? "page" : "false"}">${
            page.number && markup`<span>${page.number}</span>`
          }${page.label ?? page.title}</a></li>`,
      );
    return markup`<h2>${section}</h2><ul>${items}</ul>`;
  });
}

function neighbours(current: Page, pages: readonly Page[]): Content {
  const listed = SECTIONS.flatMap((section) => pages.filter((page) => page.section === section));
  const place = listed.indexOf(current);
  const step = (page: Page | undefined, rel: string, word: string): Content =>
    page &&
    markup`<a rel="${rel}" href="/${page.url}"><small>${word}</small>${page.label ?? page.title}</a>`;
  return (
    place >= 0 &&
    markup`<nav class="neighbours" aria-label="Previous and next page">
      ${step(listed[place - 1], "prev", "Previous")}${step(listed[place + 1], "next", "Next")}</nav>`
  );
}

function contents(headings: readonly Heading[]): Markup {
  const items = headings.map(({ id, text, rule }) => {
    const label = rule
      ? markup`<b>${id}</b>${text.slice(id.length)}`
      : markup`<span>${text}</span>`;
    return markup`<li><a href="#${id}">${label}</a></li>`;
  });
  return markup`<nav id="site-contents" aria-label="On this page"><h2>On this page</h2><ul>${items}</ul></nav>`;
}
