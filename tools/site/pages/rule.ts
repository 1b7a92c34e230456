import {
  partInWords,
  PAPER_NAMES,
  type Rule,
} from "../../../harness/formats/rules/specification.js";
import type { Citation } from "../citations.js";
import type { SiteContent } from "../content.js";
import {
  code,
  joined,
  link,
  markup,
  shortList,
  withCode,
  type Content,
  type Markup,
} from "../markup.js";
import { fileUrl, type Page } from "../page.js";
import { passedBadge, scenarioBlocks } from "./scenario.js";
import { CONVENTIONS_URL, faultUrl, vectorLink } from "./urls.js";

const PAPERS = { dancerfly: "DancerFly", "flexible-buffering": "Flexible buffering" };

/** The rest of `conformance/` only names rules beside stimuli or events. */
const CHECKER = /^spec-model\/conformance\/(blocks|checker|judging|promises)\/(?!coverage\.ts)/;
const MODEL = /^spec-model\/(?!conformance\/(?!fitting\/|declarations\.ts))/;

export function levelBadge({ level }: Rule): Markup {
  const text = level === "none" ? "informative" : level;
  return markup`<a class="badge level" href="/${CONVENTIONS_URL}#levels" title="The lowest level at which it binds">${text}</a>`;
}

export function kindBadge({ kind }: Rule): Content {
  return (
    kind !== "paper" &&
    markup`<a class="badge ${kind}" href="/${CONVENTIONS_URL}#sources">${kind}</a>`
  );
}

function sourcesInWords({ sources }: Rule): string {
  return PAPER_NAMES.flatMap((name) => {
    const parts = sources
      .filter(({ paper }) => paper === name)
      .map(({ part }) => partInWords(part));
    return parts.length > 0 ? [`${PAPERS[name]} ${parts.join(", ")}`] : [];
  }).join("; ");
}

export function ruleHeading(rule: Rule, id: Content = rule.id): Markup {
  return markup`<section class="rule"><h2 id="${rule.id}"><span class="id">${id}</span> ${withCode(rule.title)}</h2>
    <p class="tags">${levelBadge(rule)} ${kindBadge(rule)} <span>${sourcesInWords(rule)}</span></p>`;
}

/** A rule in full. The first example is open, and the rest open on request. */
export function ruleBlocks(
  rule: Rule,
  figures: readonly Markup[],
  content: SiteContent,
): Page["blocks"] {
  const examples = rule.scenarios.flatMap((scenario, turn) =>
    scenarioBlocks(rule, scenario, turn === 0),
  );
  return [
    ruleHeading(rule),
    rule.prose,
    ...figures,
    markup`<div class="examples">`,
    ...examples,
    markup`</div>${facts(rule, content)}</section>`,
  ];
}

function facts(rule: Rule, content: SiteContent): Markup {
  const { vectors, hardVectors, faults, bugs, citations } = content;
  const cited = citations.filter(({ rule: id }) => id === rule.id);
  const rank = ({ file }: Citation): number =>
    Number(file.includes("/conformance/")) - Number(file.includes("/rules/"));
  const inModel = cited.filter(({ file }) => MODEL.test(file)).sort((a, b) => rank(a) - rank(b));
  // A checker's file is named for what it judges, and its functions for how.
  const inChecker = cited
    .filter(({ file }, turn) => CHECKER.test(file) && cited[turn - 1]?.file !== file)
    .map((citation) => ({ ...citation, name: citation.file.split("/").slice(-2).join("/") }));
  const rows: [string, Content[]][] = [
    ["Model", inModel.map(sourceLink)],
    ["Checker", inChecker.map(sourceLink)],
    [
      "Vectors",
      [...vectors, ...hardVectors]
        .filter(({ rules }) => rules.includes(rule.id))
        .map(({ id }) => vectorLink(id)),
    ],
    [
      "Catches",
      [...faults, ...bugs]
        .filter((fault) => fault.rule === rule.id)
        .map(({ id }) => link(faultUrl(id), code(id))),
    ],
  ];
  const filled = rows
    .filter(([, items]) => items.length > 0)
    .map(([name, items]) => markup`<dt>${name}</dt><dd>${shortList(items)}</dd>`);
  const feature = link(`/${fileUrl(rule.file)}#L${rule.line}`, "Gherkin source");
  const result = passedBadge(rule.scenarios);
  return markup`<dl class="facts"><dt>Examples</dt><dd>${joined([result, feature], " ")}</dd>${filled}</dl>`;
}

function sourceLink({ file, line, name }: Citation): Markup {
  return link(`/${fileUrl(file)}#L${line}`, code(name));
}
