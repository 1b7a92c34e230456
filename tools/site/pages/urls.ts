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

/** A hard vector is listed once, whatever its router: `mesh/cbr/hard/wear` is at `hard/wear`. */
export function vectorAnchor(id: string): string {
  return id.replace(/^mesh\/[^/]+\/hard[^/]*/, "hard");
}

export function vectorLink(id: string): Markup {
  return link(`/${VECTORS_URL}#${vectorAnchor(id)}`, code(id));
}

export function faultUrl(id: string): string {
  return `/${FAULTS_URL}#${id}`;
}
