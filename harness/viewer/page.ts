import { readFileSync } from "node:fs";
import { join } from "node:path";
import { escapeMarkup, scriptJson } from "../io/output/escape.js";
import { PACKAGE_ROOT } from "../io/package-root.js";
import { packTrace, type Trace } from "./trace.js";

/** HTML that the viewer's script turns into a viewer. */
export function traceElement(trace: Trace): string {
  const data = `<script type="application/json">${scriptJson(packTrace(trace))}</script>`;
  return `<div class="nocspec-trace">${data}<noscript>The trace viewer needs JavaScript.</noscript></div>`;
}

/** A closed `<details>` that shows the trace when it is opened. */
export function embedTrace(trace: Trace): string {
  return `<details><summary>Open in the trace viewer</summary>${traceElement(trace)}</details>`;
}

/** The viewer itself, to stand once in a page, after its traces. */
export function viewerScript(): string {
  return `<script>${readFileSync(join(PACKAGE_ROOT, "dist/viewer/viewer.js"), "utf8")}</script>`;
}

/** One HTML page that steps through a trace, and needs no other file. */
export function viewerPage(trace: Trace): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<title>${escapeMarkup(trace.title)} · nocspec trace</title>
<link rel="icon" href="data:,">
<style>:root { color-scheme: light dark } body { max-width: 1700px; margin: 8px auto; padding: 0 8px }</style>
</head>
<body>
${traceElement(trace)}
${viewerScript()}
</body>
</html>
`;
}
