import { InputError, type Place } from "../../../spec-model/input-error.js";
import { toSource, type Input } from "./source.js";

/** Characters in one line, or in a file that is read whole. */
export const TEXT_LIMIT = 2 ** 25;

/** Lines of titles and comments above a header. */
export const TITLE_LINES = 1000;

export const NOT_UTF8 = "this is not UTF-8 or UTF-16 text; save the file as UTF-8";

/** Streams every line, blank ones too, without its ending. Lines count from 1. */
export async function readLines(
  input: Input,
  onLine: (text: string, line: number) => void,
): Promise<void> {
  const source = toSource(input);
  let line = 0;
  let partial = "";
  for await (const text of source.text()) {
    let start = 0;
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      onLine(partial + text.slice(start, end), ++line);
      partial = "";
    }
    partial += text.slice(start);
    if (partial.length > TEXT_LIMIT) {
      const place = { file: source.name, line: line + 1 };
      throw new InputError(`the line is past the limit of ${TEXT_LIMIT} characters`, place);
    }
  }
  if (partial !== "") onLine(partial, line + 1);
}

/** The whole text, for a file that is small by nature. */
export async function readText(input: Input, limit = TEXT_LIMIT): Promise<string> {
  const source = toSource(input);
  let whole = "";
  for await (const text of source.text()) {
    whole += text;
    if (whole.length <= limit) continue;
    throw new InputError(`it is past the limit of ${limit} characters`, { file: source.name });
  }
  const undecoded = whole.indexOf("\ufffd");
  if (undecoded >= 0) throw new InputError(NOT_UTF8, placeAt(source.name, whole, undecoded));
  return whole;
}

/** A spreadsheet's mark for a cell that it could not work out. It only looks like a comment. */
const CELL_ERROR = /^\s*#(?:N\/A|(?:DIV\/0|NAME|NULL|NUM|REF|SPILL|VALUE)[!?])/;

/** What simulators say of themselves, each line as its tool prints it. */
const SIMULATOR_NOTICE = new RegExp(
  [
    /(?:VCD|FST) (?:info|warning): /,
    /(?:- )?\S+:\d+: (?:Verilog )?\$(?:finish|stop)/,
    /- (?:(?:S i m u l|V e r i l) a t i o n {3}R e p o r t|Verilator): /,
    /simulation (?:finished|stopped) @|\S+:info: simulation stopped/,
    /--- UVM Report |\*\* Report counts by |UVM_(?:INFO|WARNING|ERROR|FATAL) *: *\d+\s*$/,
    /Time: \d+.* (?:Iteration|Scope): /,
    /\$finish (?:called|at) |Simulation complete via \$finish/,
  ]
    .map(({ source }) => `^\\s*(?:${source})`)
    .join("|"),
);

export function isSimulatorNotice(text: string): boolean {
  return /[:@$*]|UVM/.test(text) && SIMULATOR_NOTICE.test(text);
}

/** Blank, a comment (`#` or `//`), or a simulator's notice, such as that of `$finish`. */
export function isBlankOrComment(text: string): boolean {
  if (/^\s*(?:$|#|\/\/)/.test(text)) return !CELL_ERROR.test(text);
  return isSimulatorNotice(text);
}

/** A number in any base, or what a simulator or a script prints where it has none. */
export function isValue(cell: string): boolean {
  return /^(?:[+-]?\d[\d.,]*|(?:0x|\d*'h)?[\da-fxzu]+|nan|none|null|undefined|n\/a)$/i.test(cell);
}

/** Words that may stand above the header of a file of records: neither JSON nor hexadecimal. */
export function isTitle(text: string): boolean {
  return !/^\s*[{[]\s*(?:$|["{])/.test(text) && /(?![a-fxz])\p{L}/iu.test(text);
}

/** The line and column of an offset in `text`, which starts on `firstLine`. */
export function placeAt(file: string, text: string, offset: number, firstLine = 1): Place {
  const lines = text.slice(0, offset).split("\n");
  return { file, line: firstLine + lines.length - 1, column: lines[lines.length - 1].length + 1 };
}

/** Gives an InputError that has no place this one. Any other error is returned as it is. */
export function placed(error: unknown, place: Place): unknown {
  return error instanceof InputError && !error.place ? new InputError(error.reason, place) : error;
}

/** A user's text in a message: in quotes, on one line and cut short. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
