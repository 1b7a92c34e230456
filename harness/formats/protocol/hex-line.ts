import { InputError, type Place } from "../../../spec-model/input-error.js";
import { placed } from "../../io/input/lines.js";
import { parseHex } from "../../io/input/numbers.js";
import type { Line } from "./form.js";

export const WORDS = 8;
export const WORD = /[^\s,;]+/g;

export function hex(value: number): string {
  return value.toString(16).padStart(8, "0");
}

/** The words of a line that has nothing but 8 plain words and spaces, as nearly every line has. */
export function plainWords(text: string): number[] | undefined {
  const words: number[] = [];
  let value = 0;
  let digits = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : SPACE;
    if (code === SPACE) {
      if (digits > 0) words.push(value);
      value = digits = 0;
    } else if (code < DIGITS.length && DIGITS[code] >= 0 && ++digits <= 8) {
      value = value * 16 + DIGITS[code];
    } else return undefined;
  }
  return words.length === WORDS ? words : undefined;
}

const SPACE = 32;
const DIGITS = Int8Array.from({ length: 128 }, (_, code) =>
  "0123456789abcdef".indexOf(String.fromCharCode(code).toLowerCase()),
);

/** One line of a bench's file. Each error points at its word. */
export class HexLine {
  readonly words: readonly string[];

  constructor(private readonly line: Line) {
    this.words = line.text.match(WORD) ?? [];
    const { length } = this.words;
    if (length !== WORDS) this.fail(WORDS, `a line has ${WORDS} words, and this has ${length}`);
  }

  number(index: number): number {
    try {
      return parseHex("this word", this.words[index]);
    } catch (error) {
      throw placed(error, this.placeOf(index));
    }
  }

  /** A value past the `used` words means that the columns have slipped. */
  numbers(used: number): number[] {
    return this.words.map((_, index) => {
      const value = this.number(index);
      return index < used || value === 0 ? value : this.fail(index, "an unused word must be 0");
    });
  }

  /** Gives `found`, the name for the code at `index`, and fails if there is none. */
  name<Name extends string>(index: number, what: string, found: Name | undefined): Name {
    return found ?? this.fail(index, `no ${what} has the code ${this.words[index]}`);
  }

  placeOf(index: number): Place {
    const offset = [...this.line.text.matchAll(WORD)].at(index)?.index ?? this.line.text.length;
    return { ...this.line.place, column: offset + 1 };
  }

  fail(index: number, reason: string): never {
    throw new InputError(reason, this.placeOf(index));
  }
}
