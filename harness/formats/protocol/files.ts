import type { Form } from "./form.js";
import { HEX_FORM } from "./hex.js";
import { JSON_FORM } from "./json-lines.js";

export const FORM_NAMES = ["hex", "json"] as const;
export type FormName = (typeof FORM_NAMES)[number];

export const FORMS: Readonly<Record<FormName, Form>> = { hex: HEX_FORM, json: JSON_FORM };

export function formOf(firstLine: string): Form {
  return firstLine.trimStart().startsWith("{") ? JSON_FORM : HEX_FORM;
}

/** A vector's id as the name of one file or folder: `mesh.cbr.zero-load`. */
export function flatName(id: string): string {
  return id.replaceAll("/", ".");
}

/** The name of a vector's file in an exported folder. */
export function fileName(id: string, role: "stimulus" | "response" | "golden", form: Form): string {
  return `${flatName(id)}.${role}.${form.extension}`;
}
