import { posix } from "node:path";
import { TextNode, type HTMLElement } from "node-html-parser";
import { RULE_ID, seriesOf, type Page } from "./page.js";

/** Text in these is never made a link. */
const UNLINKED = new Set(["A", "H1", "H2", "H3", "H4", "SCRIPT", "SVG", "SUMMARY", "BUTTON"]);

const HAS_SCHEME = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** The file or folder of the repository that a link in `source` names, if it names one. */
export function repositoryPath(href: string, source: string): string | undefined {
  if (HAS_SCHEME.test(href) || /^[#/]/.test(href)) return undefined;
  return posix.join(posix.dirname(source), decodeURI(href.split("#")[0])).replace(/\/$/, "");
}

/** Makes the links of each page, and at the end finds those that lead nowhere. */
export class Links {
  private readonly problems: string[] = [];
  private readonly anchors = new Map<string, ReadonlySet<string>>();
  private readonly used: { from: string; href: string; url: string; anchor?: string }[] = [];
  private readonly series: ReadonlySet<string>;

  /**
   * @param rules Where each rule stands: `spec/ood.html#OOD-3`.
   * @param files What stands on the site for each file or folder of the repository.
   */
  constructor(
    private readonly rules: ReadonlyMap<string, string>,
    private readonly files: ReadonlyMap<string, string>,
  ) {
    this.series = new Set([...rules.keys()].map(seriesOf));
    for (const [id, href] of rules) this.use("the list of rules", id, href);
  }

  /** Links each rule id. One that no rule has is a fault in prose; in code it may be an example. */
  linkRuleIds(page: Page, element: HTMLElement, inCode: boolean = false): void {
    for (const child of element.childNodes) {
      if (child instanceof TextNode) {
        child.rawText = child.rawText.replace(RULE_ID, (id) => {
          const href = this.rules.get(id);
          if (href) return `<a class="id" href="/${href}">${id}</a>`;
          if (!inCode && this.series.has(seriesOf(id)))
            this.report(page, `no rule has the id ${id}`);
          return id;
        });
      } else {
        const { tagName } = child as HTMLElement;
        if (!tagName || UNLINKED.has(tagName)) continue;
        this.linkRuleIds(page, child as HTMLElement, inCode || tagName === "CODE");
      }
    }
  }

  /** Makes every link relative, so that the site works under any path, and notes the anchors. */
  resolve(page: Page, document: HTMLElement): void {
    const ids = new Set<string>();
    for (const { id } of document.querySelectorAll("[id]")) {
      if (ids.has(id)) this.report(page, `two elements have the id ${id}`);
      ids.add(id);
    }
    this.anchors.set(page.url, ids);
    for (const element of document.querySelectorAll("[href], [src]")) {
      const name = element.hasAttribute("href") ? "href" : "src";
      const href = element.getAttribute(name) ?? "";
      if (HAS_SCHEME.test(href)) {
        const loads = element.tagName !== "A" && !href.startsWith("data:");
        if (loads) this.report(page, `${href} would be loaded from the network`);
        continue;
      }
      const target = this.fromRoot(page, href);
      if (target === undefined) this.report(page, `broken link ${href}`);
      else element.setAttribute(name, this.relative(page, href, target));
    }
  }

  private fromRoot({ url, source }: Page, href: string): string | undefined {
    if (href === "" || href.startsWith("#")) return url + href;
    if (href.startsWith("/")) return href.slice(1);
    if (source === undefined) return posix.join(posix.dirname(url), href);
    const found = this.files.get(repositoryPath(href, source) ?? "");
    return found && found + href.replace(/^[^#]*/, "");
  }

  private relative(page: Page, href: string, target: string): string {
    const [url, anchor] = this.use(page.source ?? page.url, href, target);
    const path =
      url === page.url && anchor ? "" : posix.relative(`/${posix.dirname(page.url)}`, `/${url}`);
    return anchor ? `${path}#${anchor}` : path;
  }

  private use(from: string, href: string, target: string): string[] {
    const [url, anchor] = target.split("#");
    this.used.push({ from, href, url, anchor });
    return [url, anchor];
  }

  private report(page: Page, problem: string): void {
    this.problems.push(`${page.source ?? page.url}: ${problem}`);
  }

  /** Call once every page is resolved. `exists` tells of the site's files other than pages. */
  check(exists: (url: string) => boolean): string[] {
    const broken = this.used.filter(({ url, anchor }) => {
      const ids = this.anchors.get(url);
      return ids ? Boolean(anchor) && !ids.has(decodeURIComponent(anchor ?? "")) : !exists(url);
    });
    const lines = broken.map(({ from, href }) => `${from}: broken link ${href}`);
    return [...new Set([...this.problems, ...lines])];
  }
}
