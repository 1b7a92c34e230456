import { LEVELS } from "../../../spec-model/conformance/verdict.js";
import { counted } from "../../../harness/io/output/print.js";
import type { SiteContent } from "../content.js";
import { manifestHash, type Summary } from "../implementation-summary.js";
import {
  badge,
  code,
  joined,
  link,
  markup,
  shortList,
  table,
  withCode,
  type Content,
  type Markup,
} from "../markup.js";
import type { Page } from "../page.js";
import { FAULTS_URL, faultUrl, IMPLEMENTATIONS_URL, vectorAnchor, vectorLink } from "./urls.js";
import { groupKind, groupOf, GROUPS } from "./vectors.js";
import { writtenPage } from "./written.js";

/** The committed reports that are written as Markdown. A fault's name leads to its description. */
export function reportPages({ faults, variants, bugs, designs }: SiteContent): Page[] {
  const described = [...faults, ...variants, ...bugs, ...designs];
  const cellLinks = new Map(described.map(({ id }) => [id, faultUrl(id)]));
  const ledger = writtenPage("reports/ledger/README.md", "results/ledger.html");
  return [
    { ...writtenPage("reports/hunts.md", "results/hunts.html"), cellLinks },
    writtenPage("reports/mutation.md", "results/mutation.html"),
    { ...ledger, wide: true, cellLinks, standsFor: ["reports/ledger", "reports/ledger/README.md"] },
  ];
}

export function faultsPage(content: SiteContent): Page {
  const { faults, variants, bugs, designs, vectors, hardVectors } = content;
  // The matrix's faults are run under protocol 1.
  const tried = vectors.filter(({ protocol }) => protocol !== 2);
  const groups = new Map(tried.map((vector) => [vector.id, groupOf(vector)]));
  const size = (ids: Iterable<string>, group: string): number =>
    [...ids].filter((id) => groups.get(id) === group).length;
  const named = (id: string, text: string): Markup =>
    markup`<code id="${id}">${id}</code><small>${withCode(text)}</small>`;
  const matrix = table(
    ["Fault", ...GROUPS.map((group) => markup`<span>${group}</span>`)],
    faults.map(({ id, caughtBy }) => [
      markup`<a href="#${id}">${code(id)}</a>`,
      ...GROUPS.map((group) => {
        const [caught, all] = [size(caughtBy, group), size(groups.keys(), group)];
        return (
          caught > 0 &&
          markup`<b style="--share: ${Math.round((100 * caught) / all)}%" title="${caught} of ${all} ${group} vectors">${caught}</b>`
        );
      }),
    ]),
    "matrix",
  );
  // The index has no vector that was laid out anew for a design's size.
  const indexed = new Set([...vectors, ...hardVectors].map(({ id }) => id));
  const catcher = (id: string): Markup => (indexed.has(vectorAnchor(id)) ? vectorLink : code)(id);
  const catchers = (ids: readonly string[], none: Content): Content =>
    ids.length > 0 ? shortList(ids.map(catcher), 1) : none;
  const caught = faults.filter(({ caughtBy }) => caughtBy.length > 0).length;
  const page = writtenPage("docs/site/faults.md", FAULTS_URL, [
    "## The matrix",
    `The vectors catch ${caught} of ${counted(faults.length, "faulty router")}. A cell counts the vectors of one block, or of one router's mesh, that catch the fault. A fault is built into one router, so the other meshes are not tried.`,
    matrix,
    "## Faulty routers",
    table(
      ["Fault", "Breaks", "Level", "Caught by"],
      faults.map(({ id, mistake, rule, level, caughtBy }) => [
        named(id, mistake),
        rule,
        code(level),
        catchers(caughtBy, badge("not caught", "bad")),
      ]),
      "faults",
    ),
    "## Faulty meshes",
    `The vectors catch ${bugs.filter(({ caughtBy }) => caughtBy).length} of these ${bugs.length}, which claim only the mesh, under protocol 2. Each is run with every probe and, if its endpoints can show it, with none.`,
    table(
      ["Fault", "Breaks", "Caught by", "With no probes"],
      bugs.map(({ id, mistake, rule, caughtBy, caughtUnprobedBy }) => [
        named(id, mistake),
        rule,
        caughtBy === null ? badge("not caught", "bad") : catcher(caughtBy),
        caughtUnprobedBy === null ? "not shown" : "caught",
      ]),
      "faults",
    ),
    "## Legal variants",
    table(
      ["Variant", "Fails exact on"],
      variants.map(({ id, difference, failsExact }) => [
        named(id, difference),
        catchers(failsExact, "no vector"),
      ]),
      "faults",
    ),
    "## Sound designs",
    table(
      ["Design", "Declares", "Undeclared, it breaks"],
      designs.map(({ id, difference, design, undeclared }) => [
        named(id, difference),
        joined(Object.entries(design).map(([key, value]) => [code(key), ` ${String(value)}`])),
        undeclared ?? "no rule",
      ]),
      "faults",
    ),
  ]);
  return { ...page, standsFor: ["reports/faults.json", "reports/faults.md"] };
}

export function implementationsPage({
  implementations,
}: Pick<SiteContent, "implementations">): Page {
  const manifest = manifestHash();
  const heading = ({ name, folder, simulator }: Summary): Markup =>
    markup`${link(`../../${folder}`, name)}<small>${simulator}</small>`;
  const verdict = (summary: Summary): Content => [
    badge(
      summary.verdict.replaceAll("-", " "),
      summary.verdict === "conforms"
        ? "good"
        : summary.verdict === "does-not-conform"
          ? "bad"
          : "partial",
    ),
    summary.manifest !== manifest && markup`<small>on earlier vectors</small>`,
  ];
  const cell = ({ groups }: Summary, group: string): Content => {
    const runs = groups
      .filter(({ subject, router }) => (router ?? subject) === group)
      .sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level))
      .map(({ level, passed, failed }) =>
        badge(`${level} ${passed}/${passed + failed}`, failed > 0 ? "bad" : "good"),
      );
    return runs.length > 0 ? joined(runs, markup`<br>`) : "–";
  };
  const rows = GROUPS.map((group) => [
    [code(group), ` ${groupKind(group)}`],
    ...implementations.map((summary) => cell(summary, group)),
  ]);
  const unmet = implementations.flatMap((summary) =>
    Object.entries(summary.rules)
      .filter(([status]) => status !== "pass")
      .map(([status, rules]) => [heading(summary), status.replaceAll("-", " "), joined(rules)]),
  );
  const page = writtenPage("docs/site/implementations.md", IMPLEMENTATIONS_URL, [
    table(
      ["", ...implementations.map(heading)],
      [["Verdict", ...implementations.map(verdict)], ...rows],
      "implementations",
    ),
    unmet.length > 0 && "## Rules not passed",
    unmet.length > 0 && table(["Implementation", "Status", "Rules"], unmet),
  ]);
  return { ...page, standsFor: ["reports/implementations"] };
}
