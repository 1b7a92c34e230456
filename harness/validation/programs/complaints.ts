import { grouped } from "../../io/output/print.js";
import type { Complaints } from "./adapter.js";

/** Of each kind, the different complaints that are kept, and the characters of each. */
const MOST = 5;
const LONGEST = 400;

/** What the benches print around the first reset. */
export const RESET_MARK = /nocspec: first reset (begins|ends)\n/g;

const ERRORS = [
  /(?:ERROR|FATAL): .+:\d+:/, // Icarus
  /%(?:Error|Fatal)\b|%Warning-USER(?:ERROR|FATAL)\b/, // Verilator, which warns as it elaborates
  /:\((?:psl )?(?:assertion|report) (?:error|failure)\)/, // GHDL
  /\bUVM_(?:ERROR|FATAL)\b(?!\s*:\s*\d+\s*$).*@/, // but not the count in UVM's closing summary
  /\*\* (?:Error|Fatal|Failure)\b[^:]*:/, // Questa
];

const WARNINGS = [
  /%Warning\b|\*\* Warning\b[^:]*:|\bUVM_WARNING\b.*@/,
  /:\((?:psl )?(?:assertion|report) warning\)/,
  // Also what a design merely prints. Its words are shown, but they may mean anything.
  /^(?:error|fatal|warning):|\bWARNING: .+:\d+:/i,
];

/** A bench's refusal of its input, and Verilator's note that it stops for what it has just said. */
const NOT_THE_DESIGN = /: nocspec: |: Verilog \$stop/;

/** Verilator words these as failed assertions. To SystemVerilog, and to Icarus, they are warnings. */
const VIOLATION =
  /synthesis (?:full|parallel)_case|(?:unique0?|priority) case, but|'unique if' statement violated/;

/** A line worth a closer look. */
const SUSPECT = /error|fatal|failure|warning|nocspec: first reset/i;

/** Icarus and Questa give the time on the next line. */
const WHEN = /^#?\s+Time: /;

/** Picks a design's failed assertions, error reports and warnings out of all that a run prints. */
export class ComplaintReader {
  private readonly errors = new FirstFew();
  private readonly warnings = new FirstFew();
  private inFirstReset = false;
  private last: FirstFew | undefined;

  /** @param text Whole lines. */
  read(text: string): void {
    if (!this.last && !SUSPECT.test(text)) return;
    for (const line of text.replace(/\n$/, "").split("\n")) {
      if (WHEN.test(line)) this.last?.extend(line.replace(/^#/, "").trim());
      this.last = SUSPECT.test(line) ? this.take(line.slice(0, 10 * LONGEST)) : undefined;
    }
  }

  complaints(): Complaints | undefined {
    const [errors, warnings] = [this.errors.lines(), this.warnings.lines()];
    return errors.length + warnings.length > 0 ? { errors, warnings } : undefined;
  }

  private take(line: string): FirstFew | undefined {
    const mark = new RegExp(RESET_MARK).exec(`${line}\n`);
    if (mark) this.inFirstReset = mark[1] === "begins";
    if (mark || NOT_THE_DESIGN.test(line)) return undefined;
    const isError = ERRORS.some((form) => form.test(line));
    if (!isError && !WARNINGS.some((form) => form.test(line))) return undefined;
    // Until a reset has taken hold, registers hold anything, and a clocked check means nothing.
    if (this.inFirstReset) {
      return isError ? this.warnings.add(`during the first reset: ${line}`) : undefined;
    }
    return (isError && !VIOLATION.test(line) ? this.errors : this.warnings).add(line);
  }
}

/** Lines that differ only in their numbers are one complaint, made again. */
class FirstFew {
  private readonly kept: string[] = [];
  private readonly shapes = new Set<string>();
  private others = 0;

  /** Returns this if the line was kept. */
  add(line: string): this | undefined {
    const shape = line.replace(/(:\d+:)|\d+/g, "$1");
    if (this.kept.length >= MOST || this.shapes.has(shape)) {
      this.others++;
      return undefined;
    }
    this.shapes.add(shape);
    this.kept.push(line.trim().slice(0, LONGEST));
    return this;
  }

  extend(words: string): void {
    this.kept.push(`${this.kept.pop()} (${words.slice(0, LONGEST)})`);
  }

  lines(): string[] {
    return this.others > 0 ? [...this.kept, `and ${grouped(this.others)} more`] : this.kept;
  }
}
