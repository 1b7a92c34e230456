import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { scriptJson } from "../../../harness/io/output/escape.js";
import { articleOf, headingsOf, parseHtml, searchEntriesOf } from "../article.js";
import { readContent } from "../content.js";
import { frame } from "../frame.js";
import { Links } from "../links.js";
import { Markup } from "../markup.js";
import { seriesOf, type Page } from "../page.js";
import { sitePages } from "../pages/index.js";
import { ruleUrl } from "../pages/urls.js";
import { pathTo } from "../repository.js";
import type { SearchEntry } from "../search.js";
import { renderWithTypeDoc } from "../typedoc.js";

export interface SiteReport {
  readonly pages: number;
  /** Broken links and ids that no rule has. */
  readonly problems: readonly string[];
}

/** Builds the site in `folder`, in place of whatever is there. */
export async function buildSite(folder: string): Promise<SiteReport> {
  const content = await readContent();
  const { pages, copies } = sitePages(content);
  const links = new Links(
    new Map(content.rules.map((rule) => [rule.id, ruleUrl(rule)])),
    new Map([
      ...pages.flatMap(({ url, standsFor = [] }) => standsFor.map((path) => [path, url] as const)),
      ...copies.map((path) => [path, `source/${path}`] as const),
    ]),
  );
  const entries: SearchEntry[] = [];
  let count = 0;

  await renderWithTypeDoc(pages, folder, (page: Page, html: string) => {
    const article = articleOf(page, html);
    entries.push(...searchEntriesOf(page, article));
    links.linkRuleIds(page, article);
    const whole = parseHtml(
      frame(page, pages, new Markup(article.innerHTML), headingsOf(article)).source,
    );
    links.resolve(page, whole);
    count++;
    return `${whole.toString()}\n`;
  });

  for (const path of copies) cpSync(pathTo(path), join(folder, "source", path));
  await writeAssets(join(folder, "assets"), entries);

  const ids = new Set(content.rules.map(({ id }) => id));
  const series = new Set([...ids].map(seriesOf));
  const dangling = content.citations
    .filter(({ rule }) => series.has(seriesOf(rule)) && !ids.has(rule))
    .map(({ file, line, rule }) => `${file}:${line}: no rule has the id ${rule}`);
  return {
    pages: count,
    problems: [...dangling, ...links.check((url) => existsSync(join(folder, url)))],
  };
}

async function writeAssets(folder: string, entries: readonly SearchEntry[]): Promise<void> {
  await build({
    entryPoints: ["site", "playground", "calculator"].map((name) =>
      pathTo(`tools/site/browser/${name}.ts`),
    ),
    loader: { ".css": "text" },
    bundle: true,
    minify: true,
    outdir: folder,
  });
  await build({
    entryPoints: [pathTo("docs/site/site.css")],
    bundle: true,
    minify: true,
    outdir: folder,
  });
  cpSync(pathTo("dist/viewer/viewer.js"), join(folder, "viewer.js"));
  cpSync(pathTo("docs/site/icon.svg"), join(folder, "icon.svg"));
  writeFileSync(join(folder, "entries.js"), `window.nocspecEntries = ${scriptJson(entries)};\n`);
}
