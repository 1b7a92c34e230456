import type { Io } from "../streams.js";
import { terminalText } from "./escape.js";

/** Milliseconds between redraws. */
const INTERVAL = 100;

const ERASE_LINE = "\r\x1b[K";

/** One line on standard error that is redrawn in place, on a terminal only. */
export class Progress {
  private drawnAt = Date.now();
  private shown = false;

  constructor(private readonly io: Pick<Io, "stderr" | "env">) {}

  /** Cheap enough to call often. */
  update(text: string): void {
    const { stderr, env } = this.io;
    if (!stderr.isTTY || env.TERM === "dumb" || Date.now() - this.drawnAt < INTERVAL) return;
    this.drawnAt = Date.now();
    this.shown = true;
    const width = (stderr as { columns?: number }).columns || 80;
    stderr.write(ERASE_LINE + terminalText(text).slice(0, width - 1));
  }

  /** A line that stays, and that a pipe gets too. */
  announce(text: string): void {
    this.clear();
    this.io.stderr.write(`${terminalText(text)}\n`);
  }

  /** Erases the line. Call it before printing anything else. */
  clear(): void {
    if (this.shown) this.io.stderr.write(ERASE_LINE);
    this.shown = false;
  }
}
