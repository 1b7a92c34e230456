import { InputError, wholeNumber } from "../../../spec-model/input-error.js";
import { quoted } from "./lines.js";

const DECIMAL = /^([+-]?)(?=[.,]?\d)(\d*)(?:[.,](\d*))?(?:e([+-]?\d+))?$/i;

/** 1,000 is one to some people and a thousand to others. */
const MAYBE_GROUPED = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;

/**
 * Reads `12`, `012`, `12.0`, `12,0`, `1.2e1` or `0xC`. The InputError that it throws has no place:
 * see `placed`.
 */
export function parseWhole(
  what: string,
  text: string,
  least = 0,
  most = Number.MAX_SAFE_INTEGER,
): number {
  const value = /^\d{1,15}$/.test(text) ? Number(text) : speltWhole(what, text);
  if (value < 0 && least === 0)
    throw new InputError(`${what} must not be negative, as ${value} is`);
  return wholeNumber(what, value, least, most);
}

function speltWhole(what: string, typed: string): number {
  const text = typed.normalize("NFKC").replace("\u2212", "-");
  if (/^0x[\da-f]+$/i.test(text)) return exact(what, typed, Number(text));
  const match = DECIMAL.exec(text);
  if (!match) throw notNumber(what, typed, "a whole number");
  if (MAYBE_GROUPED.test(text)) throw ambiguous(what, text);
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const afterPoint = (whole + fraction).slice(Math.max(0, whole.length + Number(exponent)));
  if (/[1-9]/.test(afterPoint)) throw notNumber(what, typed, "a whole number");
  // Adding 0 turns -0 into 0.
  return exact(what, typed, Number(`${sign}0${whole}.${fraction}e${exponent}`) + 0);
}

/**
 * Reads a finite number with a decimal point or a decimal comma. `1,500` is refused as ambiguous;
 * so is `1.500` if `commaLocale` says that the file may group thousands by points.
 */
export function parseDecimal(what: string, typed: string, commaLocale = false): number {
  const text = typed.normalize("NFKC").replace("\u2212", "-");
  if (!DECIMAL.test(text)) throw notNumber(what, typed, "a number");
  const mark = MAYBE_GROUPED.exec(text)?.[1];
  if (mark === "," || (mark === "." && commaLocale)) throw ambiguous(what, text);
  const value = Number(text.replace(",", "."));
  if (Number.isFinite(value)) return value;
  throw new InputError(`${what} is too large to hold: ${quoted(typed)}`);
}

/** Reads a 32-bit hexadecimal word in either case, padded or not, with or without `0x`. */
export function parseHex(what: string, text: string): number {
  if (!/^(?:0x)?[\da-f]+$/i.test(text)) throw notNumber(what, text, "a hexadecimal word");
  const value = parseInt(text, 16);
  if (value <= 0xffffffff) return value;
  throw new InputError(`${what} is past the limit of 32 bits: ${quoted(text)}`);
}

function exact(what: string, text: string, value: number): number {
  if (Number.isSafeInteger(value)) return value;
  throw new InputError(`${what} is too large to hold exactly: ${quoted(text)}`);
}

function ambiguous(what: string, text: string): InputError {
  const thousands = text.replace(/[.,]/, "");
  const decimal = Number(text.replace(",", "."));
  const plain = MAYBE_GROUPED.test(String(decimal)) ? `${decimal}0` : decimal;
  return new InputError(`${what} ${quoted(text)} is ambiguous: write ${thousands} or ${plain}`);
}

function notNumber(what: string, text: string, kind: string): InputError {
  if (text === "") return new InputError(`${what} is empty; it must be ${kind}`);
  const unknown = /^[\da-f]*[xz][\da-fxz]*$/i.test(text) && /^[xz]|[xz]$/i.test(text);
  const hint = unknown ? ": the simulator printed an unknown or undriven value" : "";
  return new InputError(`${what} must be ${kind}, not ${quoted(text)}${hint}`);
}
