import type { Rule, RuleKind } from "../../../harness/formats/rules/specification.js";
import type { SiteContent } from "../content.js";
import { link, markup, table, withCode } from "../markup.js";
import type { Page } from "../page.js";
import { kindBadge, levelBadge, ruleHeading } from "./rule.js";
import { passedBadge, scenarioBlocks } from "./scenario.js";
import { chapterUrl, ruleUrl } from "./urls.js";
import { writtenPage } from "./written.js";

/** Every rule of one kind, each with its first example. A later one may show where it ends. */
export function kindPage(kind: RuleKind, name: string, { rules }: SiteContent): Page {
  const entry = (rule: Rule): Page["blocks"] => [
    ruleHeading(rule, link(`/${ruleUrl(rule)}`, rule.id)),
    rule.prose,
    markup`<div class="examples">`,
    ...scenarioBlocks(rule, rule.scenarios[0], true),
    markup`</div></section>`,
  ];
  const entries = rules.filter((rule) => rule.kind === kind).flatMap(entry);
  return { ...writtenPage(`docs/site/${name}.md`, `spec/${name}.html`, entries), repeats: true };
}

export function ruleIndexPage({ chapters, rules }: SiteContent): Page {
  const blocks = chapters.flatMap(({ id, title }) => [
    `## [${title}](/${chapterUrl(id)})`,
    table(
      ["Rule", "Says", "Level", "Examples"],
      rules
        .filter(({ chapter }) => chapter === id)
        .map((rule) => [
          rule.id,
          [withCode(rule.title), " ", kindBadge(rule)],
          levelBadge(rule),
          passedBadge(rule.scenarios),
        ]),
      "rules",
    ),
  ]);
  return {
    url: "spec/rules.html",
    title: "Index of rules",
    blocks,
    standsFor: ["features"],
    repeats: true,
  };
}
