import { element, fill } from "../../../harness/viewer/browser/dom.js";
import { searchIn, type SearchEntry } from "../search.js";

declare global {
  interface Window {
    /** Set by `assets/entries.js`: a script, since a page opened from a file cannot fetch. */
    nocspecEntries?: SearchEntry[];
  }
}

const MOST_RESULTS = 12;
const EXCERPT_LENGTH = 150;

/** @param root The way from this page to the site's root. */
export function setUpSearch(root: string): void {
  const input = document.getElementById("site-search") as HTMLInputElement;
  const results = document.getElementById("site-results") as HTMLElement;
  let loading: Promise<(query: string) => SearchEntry[]> | undefined;
  let current = 0;

  const open = (shown: boolean): void => {
    results.hidden = !shown;
    input.ariaExpanded = String(shown);
  };
  const select = (place: number): void => {
    const options = [...results.querySelectorAll("a")];
    current = Math.max(0, Math.min(options.length - 1, place));
    options.forEach((option, turn) => (option.ariaSelected = String(turn === current)));
    options.at(current)?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", options.at(current)?.id ?? "");
  };
  const update = async (): Promise<void> => {
    const search = await (loading ??= load(root));
    const query = input.value.trim();
    const options = search(query)
      .slice(0, MOST_RESULTS)
      .map(({ url, title, within, text }, turn) =>
        element(
          "a",
          { href: root + url, id: `result-${turn}`, role: "option", tabindex: -1 },
          element("b", {}, title),
          element("small", {}, within),
          element("span", {}, excerpt(text, query)),
        ),
      );
    fill(results, ...options, options.length === 0 && element("p", {}, `Nothing has “${query}”.`));
    open(query !== "");
    select(0);
  };

  input.onfocus = input.oninput = update;
  input.onblur = results.onclick = () => open(false);
  results.onmousedown = (event) => event.preventDefault();
  input.onkeydown = async (event) => {
    if (event.key === "Escape") input.blur();
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      select(current + (event.key === "ArrowDown" ? 1 : -1));
    }
    if (event.key === "Enter") {
      await loading;
      document.getElementById(`result-${current}`)?.click();
    }
  };
  document.addEventListener("keydown", (event) => {
    const target = event.composedPath()[0] as HTMLElement;
    if (event.key !== "/" || target.matches("input, textarea, select")) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}

function load(root: string): Promise<(query: string) => SearchEntry[]> {
  return new Promise((resolve) => {
    const onload = (): void => resolve(searchIn(window.nocspecEntries ?? []));
    document.head.append(element("script", { src: `${root}assets/entries.js`, onload }));
  });
}

/** The text around the query's first word, from the start of a word. */
function excerpt(text: string, query: string): string {
  const found = text.toLowerCase().indexOf(query.toLowerCase().split(" ")[0]);
  const start = found < EXCERPT_LENGTH / 2 ? 0 : text.lastIndexOf(" ", found - 30) + 1;
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? "… " : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}
