import { InputError } from "../../../spec-model/input-error.js";
import { isSimulatorNotice, quoted, readLines, TITLE_LINES } from "./lines.js";
import { peek, type Input, type Source } from "./source.js";

/** Lines that are no records, past which a file that no simulator has signed is refused at once. */
const STRAY_LINES = 100_000;

/** What a simulator puts before a design's message. */
const PREFIX = new RegExp(
  [
    // UVM_INFO tb.sv(10) @ 100ns: uvm_test_top.env [MON]
    /UVM_(?:INFO|WARNING|ERROR|FATAL)\b[^@]{0,500}@[^:]{1,40}: \S* \[[^\]]*\]/,
    // GHDL's tb.vhd:12:5:@100ns:(report note):
    /.{1,500}?:\d+:\d+:@\w+:\((?:report|assertion) \w+\):/,
    // Questa's report and $info, then Verilator's and Icarus's $info
    /\*\* (?:Note|Info|Warning):/,
    /\[\d+\] -Info: \S+:\d+: \S+:/,
    /INFO: \S+:\d+:/,
  ]
    .map(({ source }) => `^\\s*${source}`)
    .join("|"),
);

/** The commands that Questa echoes, with its `# ` or without. */
const QUESTA_COMMAND =
  /^\s*(?:VSIM \d+> )?(?:(?:v(?:sim|log|com|opt|lib|map)|add wave|force|do|quit|exit|restart|run)(?: (?!\s*\d+\s*$)|$)|sim:\/|Reading \S*\.tcl)/;
/** What only Questa says, after its `# `; and what else it says of itself. */
const QUESTA_MARK =
  /^[#\s]\s*(?:\*\* Note: (?:\$(?:finish|stop)|\(v)|Loading \w+\.\w+(?:\(|\s*$)|vsim |run -all|\/\/ +(?:Questa|ModelSim))/;
const QUESTA_NOTICE = /^\s*(?:Loading \S|(?:Start|End) time: |Errors: \d|Break |Stopped at )/;

/** Told of a line that is no record, with the error that it earns outside a transcript. */
export type PassOver = (refusal: InputError) => void;

/** A source whose first lines are known, as `readRecordLines` will give them. */
export async function peekRecords(input: Input): Promise<{ lines: string[]; source: Source }> {
  const { start, source } = await peek(input);
  const transcript = new Transcript(start);
  return { lines: start.split("\n").map((text) => transcript.message(text)), source };
}

/**
 * `readLines` for a file of records, which may lie inside a simulator's transcript. Prefixes become
 * spaces, so that columns still count, and the simulator's own lines become blank. Other text is
 * passed over with a notice if the file proves to be a transcript, and is otherwise refused.
 */
export async function readRecordLines(
  input: Input,
  onLine: (text: string, line: number, passOver: PassOver) => void,
): Promise<void> {
  const { start, source } = await peek(input);
  const transcript = new Transcript(start);
  const doubtful = new Doubtful(source, "passed over as no record");
  let first: InputError | undefined;
  let strays = 0;
  let current = { text: "", line: 0 };
  const passOver = (refusal: InputError): void => {
    first ??= refusal;
    if (/\d/.test(current.text)) doubtful.add(current.text, current.line);
    if (++strays > STRAY_LINES && !transcript.isSigned) throw first;
  };
  try {
    await readLines(source, (raw, line) => {
      current = { text: transcript.message(raw), line };
      onLine(current.text, line, passOver);
    });
  } catch (error) {
    throw error instanceof InputError && first && !transcript.isSigned ? first : error;
  }
  if (first && !transcript.isSigned) throw first;
  if (transcript.isQuesta && !transcript.isSigned) {
    const remark = 'every line starts with "#", which is taken for the prefix that Questa adds';
    source.onNotice?.(remark, { file: source.name });
  }
  doubtful.report();
}

class Transcript {
  /** Whether a simulator's prefix or notice has been seen. */
  isSigned = false;
  /** Whether `#` starts every line, and so is no comment's mark. */
  readonly isQuesta: boolean;
  /** The last of the simulator's own lines, if no message has come since. */
  private notice = "";

  constructor(start: string) {
    const lines = start.split("\n", TITLE_LINES + 1).filter((text) => text.trim() !== "");
    const marked = lines.filter((text) => text.startsWith("#"));
    const bare = lines.filter((text) => !text.startsWith("#") && !QUESTA_COMMAND.test(text));
    // A long preamble of comments may fill the start, but then few of its lines end in a number.
    const numbered = marked.filter((text) => /^# .*[\da-f]\s*$/.test(text) && /\d/.test(text));
    const isData = numbered.length > (start.length < 1 << 15 ? 0 : 0.9 * lines.length);
    this.isQuesta = marked.some((text) => QUESTA_MARK.test(text))
      ? !bare.some((text) => /^\W*\d|^\w+[\s,;]+\d/.test(text))
      : bare.length === 0 && isData;
  }

  message(raw: string): string {
    const text = this.isQuesta ? raw.replace(/^#/, " ") : raw;
    if (this.isOwn(text)) {
      // Questa gives the time on a line of its own, after any notice or message.
      if (!/^\s*(?:Time: |\[)/.test(text)) this.notice = text;
      return this.sign("");
    }
    this.notice = "";
    const prefix = text.includes(":") && PREFIX.exec(text)?.[0];
    return prefix ? this.sign(" ".repeat(prefix.length) + text.slice(prefix.length)) : text;
  }

  private isOwn(text: string): boolean {
    if (this.notice.includes("counts by id") && /^\s*\[.*\] +\d+\s*$/.test(text)) return true;
    if (!this.isQuesta) return isSimulatorNotice(text);
    // Its window prints a lone 1 after $finish.
    if (this.notice.includes("$finish") && text === "  1") return true;
    const patterns = [QUESTA_MARK, QUESTA_NOTICE, QUESTA_COMMAND];
    return patterns.some((pattern) => pattern.test(text)) || isSimulatorNotice(text);
  }

  private sign(message: string): string {
    this.isSigned = true;
    return message;
  }
}

/** Lines of one kind that were passed over and might have been data. They get one notice. */
export class Doubtful {
  private first: { text: string; line: number } | undefined;
  private count = 0;

  constructor(
    private readonly source: Pick<Source, "name" | "onNotice">,
    private readonly fate: string,
  ) {}

  add(text: string, line: number): void {
    this.first ??= { text, line };
    this.count++;
  }

  report(): void {
    if (!this.first) return;
    const more =
      this.count > 1 ? `, and so ${this.count > 2 ? "are" : "is"} ${this.count - 1} more` : "";
    const place = { file: this.source.name, line: this.first.line };
    this.source.onNotice?.(`${quoted(this.first.text.trim())} is ${this.fate}${more}`, place);
  }
}
