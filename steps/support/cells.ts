import assert from "node:assert/strict";
import { InputError } from "../../spec-model/input-error.js";
import { list, number } from "./parse.js";

/** How an expected value is written. This is its entry in docs/steps.md. */
export const CELL_FORMS =
  "An expected value is a word, a number, `yes`, `no`, `none`, or a list in order (`1 2 3`, `E, N`). " +
  "A number may be loose: `above 3`, `below 3`, `3 to 5`, `0.5 ± 0.01`. " +
  'Words in `"quotes"` are a part of a message.';

function shown(value: unknown): string {
  if (Array.isArray(value)) return value.join(" ") || "none";
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "none");
}

function matches(value: unknown, cell: string): boolean {
  if (Array.isArray(value)) return shown(value) === shown(list(cell));
  if (cell.startsWith('"')) return typeof value === "string" && value.includes(cell.slice(1, -1));
  if (typeof value !== "number" || cell === "none") return shown(value) === cell;
  const [first, second, third] = cell.split(" ");
  if (first === "above") return value > number(second);
  if (first === "below") return value < number(second);
  if (second === "to") return number(first) <= value && value <= number(third);
  if (second === "±") return Math.abs(value - number(first)) <= number(third);
  return Math.abs(value - number(cell)) <= 1e-9;
}

export function expectCell(what: string, value: unknown, cell: string): void {
  if (!matches(value, cell)) assert.fail(`${what} is ${shown(value)}, where ${cell} was expected`);
}

/** The reason for which the model refuses to do something, or null if it does it. */
export function refusalOf(attempt: () => unknown): string | null {
  try {
    attempt();
    return null;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
