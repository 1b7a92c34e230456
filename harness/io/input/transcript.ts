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

/** What Questa says of itself, after its `# `; and the commands that it echoes without one. */
const QUESTA_COMMAND = /^(?:VSIM \d+> )?(?:vsim|vlog|vcom|vopt|vlib|run|do|quit|exit)(?:\s|$)/;
const QUESTA_NOTICE =
  /^\s*(?:\*\* Note: (?:\$(?:finish|stop)|\(v)|Loading \S|(?:Start|End) time: |Errors: \d|Break |\/\/ +(?:Questa|ModelSim))/;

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

  constructor(start: string) {
    const lines = start.split("\n", TITLE_LINES + 1).filter((text) => text.trim() !== "");
    const bare = lines.filter((text) => !text.startsWith("#"));
    const isRecordLike = (text: string): boolean => /^# .*\d/.test(text);
    // A long preamble of comments may fill the start, but then it is not mostly numbers.
    const isWhole = start.length < 1 << 15;
    const share = lines.filter(isRecordLike).length / lines.length;
    this.isQuesta =
      bare.every((text) => QUESTA_COMMAND.test(text) || /^Reading .*\.tcl/.test(text)) &&
      (share > (isWhole ? 0 : 0.9) || lines.some((text) => QUESTA_NOTICE.test(text.slice(1))));
  }

  message(raw: string): string {
    let text = raw;
    if (this.isQuesta) {
      text = raw.replace(/^#/, " ");
      const isOwn = QUESTA_NOTICE.test(text) || QUESTA_COMMAND.test(text.trimStart());
      if (isOwn || /^Reading .*\.tcl/.test(raw)) return this.sign("");
    }
    const prefix = text.includes(":") && PREFIX.exec(text)?.[0];
    if (prefix) return this.sign(" ".repeat(prefix.length) + text.slice(prefix.length));
    return isSimulatorNotice(text) ? this.sign("") : text;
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
