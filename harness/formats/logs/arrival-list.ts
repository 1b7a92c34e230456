import { InputError } from "../../../spec-model/input-error.js";
import { isBlankOrComment, isValue, placed, quoted, TITLE_LINES } from "../../io/input/lines.js";
import { parseWhole } from "../../io/input/numbers.js";
import type { Source } from "../../io/input/source.js";
import { Doubtful, readRecordLines } from "../../io/input/transcript.js";

/** What stands between separators. Brackets are how Python prints a list. */
const ITEM = /[^\s,;"'[\]]+/g;
const DELIMITER = /[,;\t]/;
const THOUSANDS = /^\s*"?[1-9]\d{0,2}(?:,\d{3})+"?\s*$/;
/** A word, other than an undefined value; or a rule. */
const TITLE_START = /^[\s"',;]*(?![xz]+(?:\W|$))\p{L}|^\s*[-=*]{3}/iu;
const TWO_NUMBERS = /(?:^|[\s,;:=[])\d+[\s,;]+\d+(?:$|[\s,;\]])/;

/** How a log of events starts, as JSON or as a table. */
const LOG_LINE = /^\s*(?:\{|(?:packet|inject|store|deliver)\b)/;
const NOT_ARRIVALS =
  "this looks like a log of events; give a list of numbers, or a table with flow and seq, " +
  "such as simulate --deliveries writes";

interface Line {
  readonly text: string;
  readonly line: number;
}

/** Streams a list of numbers. It is refused if it could as well be something else. */
export async function readList(source: Source, onNumber: (seq: number) => void): Promise<void> {
  const file = source.name;
  const list = new Layout();
  const comments = new Doubtful(source, "passed over as a comment");
  await readRecordLines(source, (text, line, passOver) => {
    if (/^\d{1,15}$/.test(text)) {
      try {
        list.addNumber(Number(text), onNumber);
      } catch (error) {
        throw placed(error, { file, line, column: 1 });
      }
      return list.addLine({ text, line }, 1);
    }
    const items = text.replace(/^\s*(?:#+|\/\/)/, "").match(ITEM) ?? [];
    const isAbove = list.count === 0 && line <= TITLE_LINES;
    if (isBlankOrComment(text)) {
      if (items.length > 0 && items.every((item) => /^\d+$/.test(item))) comments.add(text, line);
      // A comment of plain words is a remark, unless it names a packet's source.
      else if (isAbove && /[,;\t]|\bsrc\b/i.test(text)) list.addTitle({ text, line });
      return;
    }
    const isWords = /^[^\p{L}\d]*(?:\p{L}|$)/u.test(text) && !TWO_NUMBERS.test(text);
    if (isAbove && isWords && TITLE_START.test(text)) return list.addTitle({ text, line });
    if (list.count === 0 && LOG_LINE.test(text)) throw new InputError(NOT_ARRIVALS, { file, line });
    for (const { 0: item, index } of text.matchAll(ITEM)) {
      try {
        list.addNumber(parseWhole("a sequence number", item), onNumber);
      } catch (error) {
        const refusal = placed(error, { file, line, column: index + 1 });
        if (!isWords || items.every(isValue) || !(refusal instanceof InputError)) throw refusal;
        return passOver(refusal);
      }
    }
    if (items.length > 0) list.addLine({ text, line }, items.length);
  });
  list.refuseOtherReadings(file);
  list.noticeDoubts(source);
  comments.report();
}

/** How the numbers of a list lie on its lines, and what stands above them. */
class Layout {
  count = 0;
  private lines = 0;
  private firstLine = 0;
  private readonly widths = new Set<number>();
  private readonly cellCounts = new Set<number>();
  private readonly titles: Line[] = [];
  /** The first line of several numbers; null once one cannot be a number with its thousands marked. */
  private grouped: Line | null | undefined;
  private least = Infinity;
  private most = 0;
  private sum = 0;

  addTitle(title: Line): void {
    this.titles.push(title);
  }

  addNumber(seq: number, onNumber: (seq: number) => void): void {
    onNumber(seq);
    this.count++;
    this.sum += seq;
    this.least = Math.min(this.least, seq);
    this.most = Math.max(this.most, seq);
  }

  addLine({ text, line }: Line, width: number): void {
    this.firstLine ||= line;
    this.lines++;
    this.widths.add(width);
    if (this.cellCounts.size < 2)
      this.cellCounts.add(DELIMITER.test(text) ? text.split(DELIMITER).length : 1);
    if (width === 1 || this.grouped === null) return;
    this.grouped = THOUSANDS.test(text) ? (this.grouped ?? { text, line }) : null;
  }

  refuseOtherReadings(file: string): void {
    const { grouped, widths } = this;
    const refuse = (reason: string, line: number): never => {
      throw new InputError(reason, { file, line, column: 1 });
    };
    if (grouped && widths.has(1)) {
      const number = quoted(grouped.text.trim());
      refuse(`${number} may be one number or several; write it with no comma`, grouped.line);
    }
    const table = this.asTable();
    if (table) {
      const advice = "give it the header flow,seq, or write a list with one number a line";
      refuse(`this looks like a table of ${table}: ${advice}`, this.firstLine);
    }
    const value = this.titles.find(({ text }) => text.match(ITEM)?.every(isValue));
    if (!value || isBlankOrComment(value.text)) return;
    const reason = "is no title, but a hexadecimal or undefined value; write 0x before hexadecimal";
    refuse(`${quoted(value.text.trim())} ${reason}, and # before a title`, value.line);
  }

  noticeDoubts(source: Source): void {
    const titles = new Doubtful(source, "passed over as a title");
    for (const { text, line } of this.titles) {
      if (/\d\W*$/.test(text) && !isBlankOrComment(text)) titles.add(text, line);
    }
    titles.report();
    if (this.lines === 1 || this.width < 2 || this.isRun) return;
    const remark = "the lines are read as one list, left to right; a table needs a header with seq";
    source.onNotice?.(remark, { file: source.name, line: this.firstLine });
  }

  private get width(): number {
    return [...this.widths].reduce((a, b) => Math.max(a, b), 0);
  }

  /** Whether the numbers have the count and the sum of a run with no gap, which no table's have. */
  private get isRun(): boolean {
    const { least, most, count, sum } = this;
    return most - least + 1 === count && 2 * sum === count * (least + most);
  }

  /** Lines of equal width are a table's rows. One with an empty cell has as many cells, if fewer numbers. */
  private asTable(): string | undefined {
    const { width, widths, cellCounts, lines } = this;
    const [cells] = cellCounts;
    const isDelimited = cellCounts.size === 1 && cells > 1;
    if (width < 2 || !(widths.size === 1 || isDelimited)) return undefined;
    const header = this.titles
      .map(({ text }) => text.replace(/^\s*(?:#+|\/\/)/, "").trim())
      .filter((title) => lines > 1 || DELIMITER.test(title))
      .findLast(
        (title) =>
          (isDelimited && title.split(DELIMITER).length === cells) ||
          (widths.size === 1 && title.match(ITEM)?.length === width),
      );
    if (header) return `${width} columns, and ${quoted(header)} names no seq column`;
    return lines > 1 && (width === 2 || !this.isRun)
      ? `${width} columns with no header`
      : undefined;
  }
}
