import type { DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { PORT_NAMES } from "../../spec-model/rules/ports.js";

/** A row of a table, by column heading. */
export type Row = Readonly<Record<string, string>>;

/** The items of `1 2 3`, `E, N and L` or `none`. An empty cell and a dash are `none` too. */
export function list(text: string): string[] {
  if (["", "-", "none"].includes(text.trim())) return [];
  return text.trim().split(/,? and |,\s*|\s+/);
}

export function number(text: string): number {
  expect(text, "a number").to.match(/^-?\d+(\.\d+)?$/);
  return Number(text);
}

export function numbers(text: string): number[] {
  return list(text).map(number);
}

export function port(letter: string): number {
  expect(letter, "a port").to.be.oneOf(PORT_NAMES);
  return PORT_NAMES.findIndex((name) => name === letter);
}

export function ports(text: string): number[] {
  return list(text).map(port);
}

export function yesOrNo(text: string): boolean {
  expect(text).to.be.oneOf(["yes", "no"]);
  return text === "yes";
}

/** Ports or VCs as the bit mask that the model uses. */
export function bitSet(members: readonly number[]): number {
  return members.reduce((set, member) => set | (1 << member), 0);
}

/** A table's rows. A misspelt heading would otherwise be a column that nothing checks. */
export function rows(table: DataTable, headings: readonly string[]): Row[] {
  expect(headings, "the table's headings").to.include.members(table.raw()[0]);
  return table.hashes();
}

/** Reads `vcs 2, routing dyxy, include-self yes` into the options of the same flags. */
export function options(
  text: string,
  known: readonly string[],
): Record<string, string | number | boolean> {
  const entries = text.split(/,? and |, /).map((option) => {
    const [flag, value] = option.split(" ");
    expect(flag, "an option").to.be.oneOf(known);
    const key = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    if (value === "yes" || value === "no") return [key, yesOrNo(value)];
    return [key, /^[\d.]+$/.test(value) ? number(value) : value];
  });
  return Object.fromEntries(entries);
}
