import assert from "node:assert/strict";
import { members } from "../../spec-model/rules/bits.js";
import { PORT_NAMES } from "../../spec-model/rules/ports.js";

/** A row of a table by column heading, or options by name. */
export type Row = Readonly<Record<string, string>>;

/** A step's table, headings first. */
export interface Table {
  raw(): string[][];
}

/** The items of `1 2 3`, `E, N and L` or `none`. An empty cell is `none` too. */
export function list(text: string = ""): string[] {
  return text === "" || text === "none" ? [] : text.split(/,? and |,\s*|\s+/);
}

export function number(text: string): number {
  if (!/^-?\d+(\.\d+)?$/.test(text)) assert.fail(`"${text}" is not a number`);
  return Number(text);
}

export function numbers(text: string): number[] {
  return list(text).map(number);
}

export function oneOf<Word extends string>(text: string, words: readonly Word[]): Word {
  return (
    words.find((word) => word === text) ??
    assert.fail(`"${text}" is not one of: ${words.join(", ")}`)
  );
}

export function named<Value>(name: string, values: Readonly<Record<string, Value>>): Value {
  return values[oneOf(name, Object.keys(values))];
}

export function port(letter: string): number {
  return PORT_NAMES.indexOf(oneOf(letter, PORT_NAMES));
}

export function ports(text: string): number[] {
  return list(text).map(port);
}

/** The letters of a set of ports. */
export function letters(set: number): string[] {
  return members(set).map((each) => PORT_NAMES[each]);
}

export function yesOrNo(text: string): boolean {
  return oneOf(text, ["yes", "no"]) === "yes";
}

/** Ports or VCs as the bit mask that the model uses. */
export function bitSet(items: readonly number[]): number {
  return items.reduce((set, item) => set | (1 << item), 0);
}

export function range(length: number): number[] {
  return [...Array(length).keys()];
}

/** Reads `a3`: packet 3 of flow a. */
export function flowPacket(name: string): { flow: number; seq: number } {
  assert.match(name, /^[a-z]\d+$/);
  return { flow: name.charCodeAt(0) - "a".charCodeAt(0), seq: Number(name.slice(1)) };
}

/** A table's rows. A misspelt heading would otherwise be a column that nothing checks. */
export function rows(table: Table, known: readonly string[]): Row[] {
  const [headings, ...body] = table.raw();
  for (const heading of headings) oneOf(heading, known);
  assert.equal(new Set(headings).size, headings.length, "a heading is doubled");
  return body.map((cells) => Object.fromEntries(headings.map((name, at) => [name, cells[at]])));
}

/** Reads `vcs 2, routing dyxy, include-self yes`. */
export function options(text: string): Row {
  return Object.fromEntries(text.split(", ").map((option) => option.split(" ")));
}

type Settings = Record<string, string | number | boolean>;

/** Those of `flags` that a row has, as the model's options of the same names. */
export function settingsIn(row: Row, flags: readonly string[]): Settings {
  const given = flags.filter((flag) => flag in row);
  const entries = given.map((flag) => {
    const key = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const value = row[flag];
    if (value === "yes" || value === "no") return [key, yesOrNo(value)];
    return [key, /^[\d.]+$/.test(value) ? number(value) : value];
  });
  return Object.fromEntries(entries);
}

/** As `settingsIn`, but the row may have nothing else. */
export function settings(row: Row | undefined, flags: readonly string[]): Settings {
  for (const flag of Object.keys(row ?? {})) oneOf(flag, flags);
  return settingsIn(row ?? {}, flags);
}
