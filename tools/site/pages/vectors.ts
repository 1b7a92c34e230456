import { BLOCKS } from "../../../spec-model/conformance/records.js";
import { ROUTERS } from "../../../spec-model/network/config.js";
import { networkInWords } from "../../../harness/formats/protocol/wording.js";
import type { VectorEntry } from "../../../harness/formats/vectors/formats.js";
import type { SiteContent } from "../content.js";
import { code, joined, markup, shortList, table, withCode, type Content } from "../markup.js";
import type { Page } from "../page.js";
import { VECTORS_URL } from "./urls.js";
import { writtenPage } from "./written.js";

/** Vectors are grouped by block, and a mesh's by router. */
export const GROUPS = [...BLOCKS, ...ROUTERS];

export function groupOf({ subject, parameters }: VectorEntry): string {
  return subject === "mesh" ? parameters.router : subject;
}

export function groupKind(group: string): "block" | "mesh" {
  return BLOCKS.some((block) => block === group) ? "block" : "mesh";
}

export function vectorsPage({ vectors, hardVectors }: SiteContent): Page {
  const list = (rows: Content[][]): Page["blocks"][number] =>
    table(["Vector", "Meant to catch", "Rules"], rows, "vectors");
  const blocks = [
    ...GROUPS.flatMap((group) => [
      `## The \`${group}\` ${groupKind(group)}`,
      list(vectors.filter((vector) => groupOf(vector) === group).map(storedRow)),
    ]),
    "## Hard vectors",
    "Each is [made for the design at hand](../vectors.md#hard-vectors), under an id such as `mesh/cbr/hard/wear`.",
    list(
      hardVectors.map(({ id, catches, rules }) => [
        markup`<code id="${id}">${id}</code>`,
        withCode(catches),
        rules.length > 0 ? shortList(rules, 4) : "all that its log shows",
      ]),
    ),
  ];
  return { ...writtenPage("docs/site/vectors.md", VECTORS_URL, blocks), standsFor: ["vectors"] };
}

function storedRow(vector: VectorEntry): Content[] {
  const { id, subject, parameters, protocol, catches, rules, levels } = vector;
  const facts = [
    subject === "mesh" && networkInWords(parameters),
    protocol === 2 && "protocol 2",
    joined(levels.map(code)),
  ].filter(Boolean);
  return [
    markup`<code id="${id}">${id}</code><small>${joined(facts, " · ")}</small>`,
    withCode(catches),
    shortList(rules, 4),
  ];
}
