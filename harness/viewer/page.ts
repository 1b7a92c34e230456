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

/** One HTML page that steps through a trace, and needs no other file. */
export function viewerPage(trace: Trace): string {
  return standalonePage({
    name: trace.title,
    kind: "trace",
    style:
      ":root { color-scheme: light dark } body { max-width: 1700px; margin: 8px auto; padding: 0 8px }",
    body: traceElement(trace),
    hasTraces: true,
  });
}

interface PageParts {
  readonly name: string;
  /** It ends the title, by which nocspec knows the file for its own. */
  readonly kind: "trace" | "report" | "hunt";
  readonly style: string;
  /** HTML. */
  readonly body: string;
  readonly hasTraces: boolean;
}

/** A page that may load nothing. The viewer's script follows its traces, if it has any. */
export function standalonePage({ name, kind, style, body, hasTraces }: PageParts): string {
  const viewer = join(PACKAGE_ROOT, "dist/viewer/viewer.js");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<title>${escapeMarkup(name)} · nocspec ${kind}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
${body}
${hasTraces ? `<script>${readFileSync(viewer, "utf8")}</script>` : ""}
</body>
</html>
`;
}
