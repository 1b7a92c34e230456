import { rmSync } from "node:fs";
import { join } from "node:path";
import {
  Application,
  DefaultTheme,
  DocumentReflection,
  JSX,
  KindRouter,
  type PageEvent,
  type Reflection,
} from "typedoc";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { API_URL, fileUrl, markdownOf, type Page } from "./page.js";

const LANGUAGES = [
  "sh",
  "js",
  "ts",
  "json",
  "jsonl",
  "python",
  "verilog",
  "system-verilog",
  "vhdl",
  "gherkin",
];

/** What TypeDoc's own frame needs, and this site's does not. */
const UNUSED_ASSETS = [
  "style.css",
  "main.js",
  "icons.js",
  "icons.svg",
  "search.js",
  "navigation.js",
  "hierarchy.js",
];

/**
 * Has TypeDoc render the API, and `pages` as its documents, into `folder`. `finish` makes a whole
 * page from the HTML of its text.
 */
export async function renderWithTypeDoc(
  pages: readonly Page[],
  folder: string,
  finish: (page: Page, article: string) => string,
): Promise<void> {
  const app = await Application.bootstrap({
    name: "nocspec",
    entryPoints: [join(PACKAGE_ROOT, "harness/index.ts")],
    tsconfig: join(PACKAGE_ROOT, "tools/site/tsconfig.api.json"),
    skipErrorChecking: true,
    readme: "none",
    disableGit: true,
    displayBasePath: PACKAGE_ROOT,
    sourceLinkTemplate: `/${fileUrl("{path}")}#L{line}`,
    excludePrivate: true,
    excludeProtected: true,
    excludeExternals: true,
    includeHierarchySummary: false,
    useFirstParagraphOfCommentAsSummary: true,
    groupOrder: ["Functions", "Classes", "*"],
    lightHighlightTheme: "github-light-default",
    darkHighlightTheme: "github-dark-default",
    highlightLanguages: LANGUAGES,
    ignoredHighlightLanguages: ["text", "csv", "console"],
    markdownItOptions: { html: true, linkify: false },
    githubPages: false,
    theme: "site",
    router: "site",
    logLevel: "Warn",
  });
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the library");

  // Only the model's source is published.
  for (const reflection of Object.values(project.reflections)) {
    if (!reflection.isDeclaration() && !reflection.isSignature()) continue;
    for (const source of reflection.sources ?? []) {
      if (!source.fileName.startsWith("spec-model/")) source.url = undefined;
    }
  }

  const pageOf = new Map<Reflection, Page>();
  for (const page of pages) {
    if (page.url === API_URL) {
      pageOf.set(project, page);
      continue;
    }
    const document = new DocumentReflection(
      page.title,
      project,
      [{ kind: "text", text: markdownOf(page) }],
      {},
    );
    project.registerReflection(document, undefined, undefined);
    project.addChild(document);
    pageOf.set(document, page);
  }

  class SiteRouter extends KindRouter {
    /** The library's own index is the first to ask for `index`. */
    protected override getFileName(name: string): string {
      return name === "index" && !this.fullUrls.has(project as Reflection)
        ? API_URL
        : super.getFileName(name);
    }

    protected override getIdealBaseName(reflection: Reflection): string {
      const url = pageOf.get(reflection)?.url;
      return url?.slice(0, -this.extension.length) ?? `api/${super.getIdealBaseName(reflection)}`;
    }
  }

  class SiteTheme extends DefaultTheme {
    override render(event: PageEvent<Reflection>): string {
      const { model, url } = event;
      const page = pageOf.get(model) ?? { url, title: model.name, blocks: [] };
      const context = this.getRenderContext(event);
      if (model.isDocument()) return finish(page, context.markdown(model.content));
      const body = this.reflectionTemplate(event as Parameters<typeof this.reflectionTemplate>[0]);
      return finish(page, JSX.renderElement(body));
    }
  }

  app.renderer.defineRouter("site", SiteRouter);
  app.renderer.defineTheme("site", SiteTheme);
  await app.renderer.render(project, folder);
  if (app.logger.hasErrors()) throw new Error("TypeDoc could not render the site");
  for (const name of UNUSED_ASSETS) rmSync(join(folder, "assets", name), { force: true });
}
