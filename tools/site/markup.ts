import {
  Markup,
  markup as escaping,
  type Content,
} from "../../harness/validation/report/markup.js";

export { code, table, withCode } from "../../harness/validation/report/markup.js";
export { Markup, type Content };

/** The report's template, kept to one line: a blank one would end an HTML block within Markdown. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const oneLine = parts.map((part) => part.replace(/\s*\n\s*/g, " "));
  return new Markup(escaping(Object.assign(oneLine, { raw: parts.raw }), ...values).source.trim());
}

export function link(href: string, text: Content): Markup {
  return markup`<a href="${href}">${text}</a>`;
}

export function joined(items: readonly Content[], separator: Content = ", "): Content {
  return items.map((item, turn) => [turn > 0 && separator, item]);
}

type Tone = "good" | "bad" | "partial" | "plain";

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
