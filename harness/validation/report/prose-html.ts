import { markup, table, withCode, type Content, type Markup } from "./markup.js";

/** A rule's prose, in as much of Markdown as the rules that bind are written in. */
export function proseHtml(prose: string): Markup {
  return markup`${prose.split("\n\n").map(blockHtml)}`;
}

function blockHtml(block: string): Markup {
  const items = (marker: RegExp): Content =>
    block
      .split(marker)
      .slice(1)
      .map((item) => markup`<li>${inline(item)}</li>`);
  if (block.startsWith("- ")) return markup`<ul>${items(/^- /m)}</ul>`;
  if (block.startsWith("1. ")) return markup`<ol>${items(/^\d+\. /m)}</ol>`;
  if (!block.startsWith("|")) return markup`<p>${inline(block.replace(/^> /gm, ""))}</p>`;
  const [headings, , ...rows] = block
    .split("\n")
    .map((line) => line.split("|").slice(1, -1).map(inline));
  return table(headings, rows);
}

function inline(text: string): Content {
  const parts = text.trim().replace(/\s+/g, " ").split("**");
  return parts.map((part, turn) => (turn % 2 ? markup`<b>${withCode(part)}</b>` : withCode(part)));
}
