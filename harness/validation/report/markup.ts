import { escapeMarkup } from "../../io/output/escape.js";

/** HTML that is safe as it stands. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template in which everything but Markup is escaped, so that a user's text stays text. */
export function markup(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(parts.reduce((source, part, at) => source + render(contents[at - 1]) + part));
}

/** The first row is the heading. */
export function table([heading, ...rows]: readonly (readonly Content[])[]): Markup {
  const head = heading.map((cell) => markup`<th scope="col">${cell}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<div class="table"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return "";
  return typeof content === "object" ? content.map(render).join("") : escapeMarkup(String(content));
}
