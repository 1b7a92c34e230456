import { InputError } from "../../../spec-model/input-error.js";
import { isBlankOrComment, quoted } from "../../io/input/lines.js";

/** What stands between separators. Brackets are how Python prints a list. */
export const ITEM = /[^\s,;"'[\]]+/g;

const DELIMITER = /[,;\t]/;
const THOUSANDS = /^\s*"?[1-9]\d{0,2}(?:,\d{3})+"?\s*$/;

/** Watches a list of numbers for signs that it is something else, which would be misread. */
export class ListShape {
  private lines = 0;
  private firstLine = 0;
  private readonly widths = new Set<number>();
  /** The titles that would fit every line so far as its header. */
  private headers: string[] = [];
  /** The first line of several numbers; null once one cannot be a number with its thousands marked. */
  private grouped: { text: string; line: number } | null | undefined;

  constructor(private readonly file: string) {}

  get isEmpty(): boolean {
    return this.lines === 0;
  }

  /** A comment of plain words is a remark, unless it names a packet's source. */
  addTitle(text: string): void {
    const title = text.replace(/^\s*(?:#+|\/\/)\s*/, "");
    if (!isBlankOrComment(text) || /[,;\t]|\bsrc\b/i.test(title)) this.headers.push(title);
  }

  /** @param width The numbers on the line, from 1. */
  addLine(text: string, line: number, width: number): void {
    this.firstLine ||= line;
    this.lines++;
    this.widths.add(width);
    if (this.headers.length > 0) {
      this.headers = this.headers.filter((header) => fits(header, text, width));
    }
    if (width === 1 || this.grouped === null) return;
    this.grouped = THOUSANDS.test(text) ? (this.grouped ?? { text, line }) : null;
  }

  /** Throws if the lines may be a table's rows, or one number each with commas in it. */
  check(): void {
    const { file, widths, grouped } = this;
    if (grouped && widths.has(1)) {
      const reason = `${quoted(grouped.text.trim())} may be one number or several; write it with no comma`;
      throw new InputError(reason, { file, line: grouped.line, column: 1 });
    }
    const width = Math.max(...widths);
    const header = this.headers.findLast((title) => this.lines > 1 || DELIMITER.test(title));
    const isPairs = this.lines > 1 && widths.size === 1 && width === 2;
    if (width < 2 || (header === undefined && !isPairs)) return;
    const lack = header === undefined ? "" : `, and ${quoted(header)} names no seq column`;
    throw new InputError(
      `this looks like a table of ${width} columns${lack}: ` +
        "give it the header flow,seq, or write a list with one number a line",
      { file, line: this.firstLine, column: 1 },
    );
  }
}

/** A row with an empty cell has fewer numbers than its header has words, but as many cells. */
function fits(header: string, text: string, width: number): boolean {
  const cells = header.split(DELIMITER).length;
  if (cells > 1 && text.split(DELIMITER).length === cells) return true;
  return header.match(ITEM)?.length === width;
}
