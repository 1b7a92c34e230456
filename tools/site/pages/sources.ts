import { extname } from "node:path/posix";
import { repositoryPath } from "../links.js";
import { code, link, markup } from "../markup.js";
import { fileUrl, markdownOf, type Page } from "../page.js";
import { filesIn, kindOf, textOf } from "../repository.js";
import { writtenPage } from "./written.js";

const LANGUAGES: Partial<Record<string, string>> = {
  ".ts": "ts",
  ".js": "js",
  ".py": "python",
  ".v": "verilog",
  ".sv": "system-verilog",
  ".svh": "system-verilog",
  ".vhd": "vhdl",
  ".sh": "sh",
};

/** In characters. A longer file is offered as it is, not as a page. */
const LONGEST_LISTING = 60_000;

/** Files frozen as a release wrote them. Their links are of that time, so they are shown as text. */
const FROZEN = "tools/package/samples/";

const IMAGE = /\.(svg|png)$/;

/** The files and folders of the repository that the site needs besides its pages. */
export interface Sources {
  readonly pages: readonly Page[];
  /** Files to copy, to the same path under `source/`. */
  readonly copies: readonly string[];
}

/** Pages for `wanted`, and for whatever a page links to and no other page stands for. */
export function sourcesFor(written: readonly Page[], wanted: readonly string[]): Sources {
  const taken = new Set(written.flatMap(({ standsFor = [] }) => standsFor));
  const paths = new Set([
    ...wanted,
    ...written.flatMap(linkedPaths).filter((path) => !taken.has(path)),
  ]);
  const pages: Page[] = [];
  const copies: string[] = [];
  // The set grows as it is walked.
  for (const path of paths) {
    const kind = kindOf(path);
    if (kind === undefined) continue;
    if (kind === "file" && (IMAGE.test(path) || textOf(path).length > LONGEST_LISTING)) {
      copies.push(path);
      continue;
    }
    const page = kind === "folder" ? folderPage(path) : filePage(path);
    pages.push({ ...page, standsFor: taken.has(path) ? [] : [path] });
    const next = kind === "folder" ? filesIn(path) : linkedPaths(page);
    for (const other of next) if (!taken.has(other)) paths.add(other);
  }
  return { pages, copies };
}

function linkedPaths(page: Page): string[] {
  const { source } = page;
  if (source === undefined) return [];
  const targets = markdownOf(page).matchAll(/(?:\]\(|^\[[^\]]+\]: +|(?:src|href)=")([^\s)"]+)/gm);
  return [...targets].flatMap(([, href]) => repositoryPath(href, source) ?? []);
}

function filePage(path: string): Page {
  if (path.endsWith(".md") && !path.startsWith(FROZEN) && textOf(path).startsWith("# "))
    return writtenPage(path, fileUrl(path));
  const fence = "`".repeat(8);
  const listing = `${fence}${LANGUAGES[extname(path)] ?? "text"}\n${textOf(path).trimEnd()}\n${fence}`;
  return {
    url: fileUrl(path),
    title: path,
    wide: true,
    blocks: [markup`<div class="listing">`, listing, markup`</div>`],
  };
}

function folderPage(path: string): Page {
  return { url: fileUrl(path), title: `${path}/`, source: "README.md", blocks: fileLists(path) };
}

/** The files under a folder, by subfolder. The links are from the repository's root. */
export function fileLists(folder: string): Page["blocks"] {
  const files = filesIn(folder);
  const parentOf = (file: string): string => file.slice(0, file.lastIndexOf("/") + 1);
  return [...new Set(files.map(parentOf))].sort().flatMap((parent) => {
    const items = files
      .filter((file) => parentOf(file) === parent)
      .map((file) => markup`<li>${link(file, code(file.slice(parent.length)))}</li>`);
    return [`## ${parent}`, markup`<ul class="files">${items}</ul>`];
  });
}
