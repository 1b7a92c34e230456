import type { Rule } from "../../../harness/formats/rules/specification.js";
import { code, link, type Markup } from "../markup.js";

export const VECTORS_URL = "spec/vectors.html";
export const FAULTS_URL = "results/faults.html";
export const IMPLEMENTATIONS_URL = "results/implementations.html";
export const CONVENTIONS_URL = "spec/conventions.html";

/** Without the folder's number, so that a link outlives a change in the order of chapters. */
export function chapterUrl(chapter: string): string {
  return `spec/${chapter.replace(/^\d+-/, "")}.html`;
}

export function ruleUrl({ chapter, id }: Rule): string {
  return `${chapterUrl(chapter)}#${id}`;
}

export function vectorLink(id: string): Markup {
  return link(`/${VECTORS_URL}#${id}`, code(id));
}

export function faultLink(id: string): Markup {
  return link(`/${FAULTS_URL}#${id}`, code(id));
}
