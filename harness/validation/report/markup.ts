import { escapeMarkup } from "../../io/output/escape.js";

/** HTML that is safe as it stands. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template in which everything but Markup is escaped, so that a user's text stays text. */
export function markup(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(parts.reduce((source, part, at) => source + render(contents[at - 1]) + part));
}

export function code(text: string): Markup {
  return markup`<code>${text}</code>`;
}

/** Plain text, but for `code` between backticks. */
export function withCode(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, turn) => (turn % 2 ? code(part) : part));
}

/** It stands in a box that scrolls if the table is too wide. */
export function table(
  headings: readonly Content[],
  rows: readonly (readonly Content[])[],
  className?: string,
): Markup {
  const head = headings.map((heading) => markup`<th scope="col">${heading}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`);
  const named = className && markup` class="${className}"`;
  return markup`<div class="table"><table${named}><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return "";
  if (typeof content === "object") return content.map(render).join("");
  // Within Markdown, a blank line would end the HTML.
  return escapeMarkup(String(content)).replace(/\r\n?|\n/g, "&#10;");
}
