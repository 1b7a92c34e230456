import { BLOCKS } from "../../../spec-model/conformance/records.js";
import { LEVELS } from "../../../spec-model/conformance/verdict.js";
import { ROUTERS } from "../../../spec-model/network/config.js";
import { counted } from "../../../harness/io/output/print.js";
import { hashOf } from "../../../harness/formats/vectors/store.js";
import type { SiteContent } from "../content.js";
import type { Summary } from "../implementation-summary.js";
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
import { textOf } from "../repository.js";
import { FAULTS_URL, IMPLEMENTATIONS_URL, vectorLink } from "./urls.js";
import { writtenPage } from "./written.js";

/** Vectors are grouped by block, and a mesh's by router. */
const GROUPS = [...BLOCKS, ...ROUTERS];

export function faultsPage({ faults, variants, bugs, designs, vectors }: SiteContent): Page {
  const groupOf = new Map(
    vectors.map(({ id, subject, parameters }) => [
      id,
      subject === "mesh" ? parameters.router : subject,
    ]),
  );
  const size = (ids: Iterable<string>, group: string): number =>
    [...ids].filter((id) => groupOf.get(id) === group).length;
  const named = (id: string, text: string): Markup =>
    markup`<code id="${id}">${id}</code><small>${withCode(text)}</small>`;
  const matrix = table(
    ["Fault", ...GROUPS.map((group) => markup`<span>${group}</span>`)],
    faults.map(({ id, caughtBy }) => [
      markup`<a href="#${id}">${code(id)}</a>`,
      ...GROUPS.map((group) => {
        const [caught, all] = [size(caughtBy, group), size(groupOf.keys(), group)];
        return (
          caught > 0 &&
          markup`<b style="--share: ${Math.round((100 * caught) / all)}%" title="${caught} of ${all} ${group} vectors">${caught}</b>`
        );
      }),
    ]),
    "matrix",
  );
  const catchers = (ids: readonly string[], none: Content): Content =>
    ids.length > 0 ? shortList(ids.map(vectorLink), 1) : none;
  const caught = faults.filter(({ caughtBy }) => caughtBy.length > 0).length;
  const page = writtenPage("docs/site/faults.md", FAULTS_URL, [
    "## The matrix",
    `The vectors catch ${caught} of ${counted(faults.length, "fault")}. A cell counts the vectors of one block, or of one router's mesh, that catch the fault. A fault is built into one router, so the other meshes are not tried.`,
    matrix,
    "## The faults",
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
    "These claim only the mesh, under protocol 2. Each is run with every probe and, if its endpoints can show it, with none.",
    table(
      ["Fault", "Breaks", "Caught by", "With no probes"],
      bugs.map(({ id, mistake, rule, caughtBy, caughtUnprobedBy }) => [
        named(id, mistake),
        rule,
        caughtBy === null ? badge("not caught", "bad") : code(caughtBy),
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
      ["Design", "Undeclared, it breaks"],
      designs.map(({ id, difference, undeclared }) => [
        named(id, difference),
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
  const manifest = hashOf(textOf("vectors/manifest.json"));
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
    return runs.length > 0 ? joined(runs, " ") : "–";
  };
  const rows = GROUPS.map((group, turn) => [
    [code(group), turn < BLOCKS.length ? " block" : " mesh"],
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
    ),
    unmet.length > 0 && "## Rules not passed",
    unmet.length > 0 && table(["Implementation", "Status", "Rules"], unmet),
  ]);
  return { ...page, standsFor: ["reports/implementations"] };
}
