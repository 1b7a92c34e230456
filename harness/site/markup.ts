import { escapeMarkup } from "../output/escape.js";

/** HTML or SVG that is safe to insert as it is. */
export class Markup {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/**
 * A template whose values are escaped, unless they are Markup. The result is one line, since a
 * blank line would end an HTML block within Markdown.
 */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const pieces = parts.map((part, turn) => part.replace(/\s*\n\s*/g, " ") + render(values[turn]));
  return new Markup(pieces.join("").trim());
}

function render(value: Content): string {
  if (value instanceof Markup) return value.text;
  if (typeof value === "object") return value.map(render).join("");
  if (value === false || value === undefined) return "";
  return escapeMarkup(String(value)).replace(/\r\n?|\n/g, "&#10;");
}

/** Plain text, but for `code` between backticks. */
export function withCode(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, turn) => (turn % 2 ? code(part) : part));
}

export function code(text: string): Markup {
  return markup`<code>${text}</code>`;
}

export function link(href: string, text: Content): Markup {
  return markup`<a href="${href}">${text}</a>`;
}

export function joined(items: readonly Content[], separator: Content = ", "): Content {
  return items.map((item, turn) => [turn > 0 && separator, item]);
}

export function table(
  headings: readonly Content[],
  rows: readonly (readonly Content[])[],
  className: string = "",
): Markup {
  const head = headings.map((heading) => markup`<th>${heading}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`);
  return markup`<table class="${className}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

export type Tone = "good" | "bad" | "partial" | "plain";

export function badge(text: string, tone: Tone = "plain"): Markup {
  return markup`<span class="badge ${tone}">${text}</span>`;
}

/** A list that shows its first few items, and the rest on request. */
export function shortList(items: readonly Content[], shown: number = 3): Content {
  if (items.length <= shown + 1) return joined(items);
  const rest = items.slice(shown);
  return markup`${joined(items.slice(0, shown))}
    <details class="more"><summary>and ${rest.length} more</summary>${joined(rest)}</details>`;
}
