import { Markup, markup as escaping } from "../../harness/validation/report/markup.js";

export { Markup };
export type Content = Parameters<typeof escaping>[1];

/** The report's template, kept to one line: a blank one would end an HTML block within Markdown. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const oneLine = parts.map((part) => part.replace(/\s*\n\s*/g, " "));
  const { source } = escaping(Object.assign(oneLine, { raw: parts.raw }), ...values);
  return new Markup(source.trim().replace(/\r\n?|\n/g, "&#10;"));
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
