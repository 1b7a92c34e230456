import * as fs from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import type * as Zlib from "node:zlib";
import { InputError } from "../../../spec-model/input-error.js";
import { fileError } from "../input/system-error.js";
import { onInterrupt } from "./clean-up.js";

/** Characters held back before a write. */
const BUFFER = 1 << 16;

/** These lead to whatever the shell redirected them to, which is not ours to replace. */
export const OPEN_STREAM = /^\/(?:dev\/(?:stdout|stderr|fd\/)|proc\/)/;

let drafts = 0;

/**
 * A file that appears whole on `commit`, or not at all. Missing folders are made, and a name that
 * ends in `.gz` is gzipped. A device or a pipe cannot be replaced, so it is written directly.
 */
export class OutputFile {
  private readonly target: string;
  private readonly draft: string | undefined;
  private readonly forget: () => void;
  private descriptor: number | undefined;
  private buffered = "";

  /** @param cwd Where a relative `path` starts. */
  constructor(
    private readonly path: string,
    cwd = ".",
  ) {
    if (!/[^/]$/.test(path)) throw new InputError(`"${path}" is not the name of a file`);
    this.forget = onInterrupt(() => this.discard());
    try {
      const absolute = resolve(cwd, path);
      const existing = statIfThere(absolute);
      this.target = existing?.isFile() ? fs.realpathSync(absolute) : absolute;
      if (!OPEN_STREAM.test(absolute) && (!existing || existing.isFile())) {
        if (existing) fs.accessSync(this.target, fs.constants.W_OK);
        else fs.mkdirSync(dirname(this.target), { recursive: true });
        this.draft = draftOf(this.target);
      }
      this.descriptor = fs.openSync(
        this.draft ?? this.target,
        this.draft ? "w" : "a",
        existing?.mode,
      );
    } catch (error) {
      this.forget();
      throw fileError(error, "write", path);
    }
  }

  write(content: string | Uint8Array): void {
    if (typeof content !== "string") return this.flush(content);
    this.buffered += content;
    if (this.buffered.length >= BUFFER) this.flush();
  }

  /** Writes what is held back. Flush every file of a set before committing any. */
  flush(tail: Uint8Array = new Uint8Array()): void {
    this.attempt(() => {
      const bytes = Buffer.concat([Buffer.from(this.buffered), tail]);
      this.buffered = "";
      fs.writeFileSync(this.descriptor as number, this.path.endsWith(".gz") ? gzip(bytes) : bytes);
    });
  }

  commit(): void {
    this.flush();
    this.attempt(() => {
      this.close();
      if (this.draft) fs.renameSync(this.draft, this.target);
    });
    this.forget();
  }

  /** Leaves the target as it was. After `commit` it does nothing, so it suits a `finally`. */
  discard(): void {
    this.close();
    if (this.draft) fs.rmSync(this.draft, { force: true });
    this.forget();
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.discard();
      throw fileError(error, "write", this.path);
    }
  }
}

/** Writes a whole file, or leaves it as it was. */
export function writeAtomic(path: string, content: string | Uint8Array, cwd?: string): void {
  const file = new OutputFile(path, cwd);
  file.write(content);
  file.commit();
}

/** Writes every file, given as its path and its content, or leaves them all as they were. */
export function writeAll(contents: Iterable<readonly [string, string]>, cwd?: string): void {
  const files: OutputFile[] = [];
  try {
    for (const [path, content] of contents) {
      const file = new OutputFile(path, cwd);
      files.push(file);
      file.write(content);
      file.flush();
    }
    for (const file of files) file.commit();
  } finally {
    for (const file of files) file.discard();
  }
}

/** Moves a file, to another disk if need be, so that it appears there whole. */
export function moveFile(from: string, to: string): void {
  const draft = draftOf(to);
  try {
    try {
      fs.renameSync(from, draft);
    } catch {
      fs.copyFileSync(from, draft);
      fs.rmSync(from);
    }
    fs.renameSync(draft, to);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw fileError(error, "write", to);
  }
}

/** Nothing only if it is missing. From Node 22, `throwIfNoEntry` hides a file in its path too. */
export function statIfThere(path: string, stat = fs.statSync): fs.Stats | undefined {
  try {
    return stat(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

function draftOf(target: string): string {
  return join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}-${drafts++}.part`);
}

/** Gzip members may follow one another in a file, so each piece is packed alone. */
function gzip(bytes: Uint8Array): Uint8Array {
  return (createRequire(import.meta.url)("node:zlib") as typeof Zlib).gzipSync(bytes);
}
