import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";

/** For each entry point of the package: its checked-in report, and its declarations. */
export const ENTRY_POINTS = {
  "tools/package/api/nocspec.api.md": "dist/harness/index.d.ts",
  "tools/package/api/nocspec-model.api.md": "dist/spec-model/index.d.ts",
};

/** Every declaration that an entry point exports or refers to, as Markdown. Build first. */
export function apiReport(declarations: string): string {
  const folder = mkdtempSync(join(tmpdir(), "nocspec-api-"));
  const entry = join(PACKAGE_ROOT, declarations);
  const silent = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };
  const compilerOptions = {
    module: "nodenext",
    target: "es2023",
    types: ["node"],
    skipLibCheck: true,
  };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: PACKAGE_ROOT,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: folder,
        reportTempFolder: folder,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(PACKAGE_ROOT, "package.json"),
  });
  try {
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => (message.handled = true),
    });
    return withoutMarks(readFileSync(join(folder, "report.api.md"), "utf8"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Whether a declaration has a comment is no part of the API. */
function withoutMarks(report: string): string {
  return report.replace(/^ *\/\/ (?:@public|\(undocumented\)|\(No @package).*\n/gm, "");
}
