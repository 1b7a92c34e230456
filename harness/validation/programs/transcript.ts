import type { Readable } from "node:stream";
import { ComplaintReader, RESET_MARK } from "./complaints.js";
import type { Complaints } from "./adapter.js";

/** Characters that are kept from each end, and of the errors between. */
const KEPT = 2000;

/** A longer line is taken in pieces. */
const LONGEST_LINE = 1 << 16;

const CAUSE = /\berror\b|undefined (?:reference|symbol)|multiple definition|cannot find/i;

/**
 * What a command prints. It keeps both ends, for a compiler's first error and a traceback's last
 * line, and from between them the lines that name a cause.
 */
export class Transcript {
  length = 0;
  private head = "";
  private causes = "";
  private tail = "";
  private isCut = false;
  private readonly reader = new ComplaintReader();
  private readonly unfinished = new Map<Readable, string>();

  /** Each pipe is cut into lines of its own, so that one cannot break a line of the other. */
  listen(pipe: Readable): void {
    pipe.setEncoding("utf8").on("data", (chunk: string) => {
      this.length += chunk.length;
      const text = (this.unfinished.get(pipe) ?? "") + chunk.replaceAll("\r", "");
      const whole = text.lastIndexOf("\n") + 1;
      const end = text.length - whole > LONGEST_LINE ? text.length : whole;
      this.unfinished.set(pipe, text.slice(end));
      if (end > 0) this.add(text.slice(0, end));
    });
  }

  /** Takes a line that was printed earlier for its complaint alone. */
  recall(line: string): void {
    this.reader.read(line);
  }

  end(): { output: string; complaints?: Complaints } {
    for (const rest of this.unfinished.values()) if (rest) this.add(`${rest}\n`);
    const gap = this.isCut ? `\n…\n${this.causes && `${this.causes}…\n`}` : "";
    return { output: (this.head + gap + this.tail).trim(), complaints: this.reader.complaints() };
  }

  private add(lines: string): void {
    this.reader.read(lines);
    const text = lines.replace(RESET_MARK, "");
    const room = KEPT - this.head.length;
    this.head += text.slice(0, room);
    const rest = this.tail + text.slice(room);
    this.tail = rest.slice(-KEPT);
    if (rest.length <= KEPT) return;
    this.isCut = true;
    // The line that the cut falls in goes with what is dropped, so that it is seen whole.
    const cut = rest.indexOf("\n", rest.length - KEPT) + 1;
    if (cut > 0 && cut < rest.length) this.tail = rest.slice(cut);
    this.keepCauses(rest.slice(0, -this.tail.length));
  }

  private keepCauses(dropped: string): void {
    if (this.causes.length >= KEPT || !CAUSE.test(dropped)) return;
    for (const line of dropped.split("\n")) {
      if (this.causes.length < KEPT && CAUSE.test(line)) this.causes += `${line.slice(0, 400)}\n`;
    }
  }
}
