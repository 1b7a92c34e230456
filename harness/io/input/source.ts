import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { InputError, noticeText, type Place } from "../../../spec-model/input-error.js";
import { decode, lookAhead, type Chunks } from "./decode.js";
import { fileError } from "./system-error.js";

/** Text to read, and the name by which messages call it. */
export interface Source {
  readonly name: string;
  /** Decoded, in pieces, with every line ended by `\n`. */
  text(): AsyncIterable<string>;
  /** Told of whatever a reader passes over or assumes, if that could have changed the result. */
  readonly onNotice?: (message: string, place: Place) => void;
}

/** What every reader takes: a path, or a source. */
export type Input = string | Source;

/** Where relative paths start, and what `-` stands for. */
export interface Surroundings {
  readonly cwd: string;
  readonly stdin: AsyncIterable<Uint8Array | string>;
  /** Without it, notices are the process's warnings. */
  readonly onNotice?: Source["onNotice"];
}

/** A file, or standard input if `path` is `-`. Nothing is opened until it is read. */
export function fileSource(path: string, io?: Surroundings): Source {
  if (path === "") throw new InputError("a file's name is empty");
  const source =
    path === "-"
      ? sourceOf("standard input", () => asBytes(claim(io?.stdin ?? process.stdin)))
      : sourceOf(path, () => createReadStream(resolve(io?.cwd ?? ".", path)));
  return { ...source, onNotice: io?.onNotice ?? warn };
}

function warn(message: string, place: Place): void {
  process.emitWarning(noticeText(message, place), "NocspecNotice");
}

/** Text or bytes that are in memory already, read as a file would be. */
export function memorySource(name: string, content: string | Uint8Array): Source {
  return sourceOf(name, () => asBytes([content]));
}

export function toSource(input: Input): Source {
  return typeof input === "string" ? fileSource(input) : input;
}

/**
 * The start of the text, to tell its format by. Read the returned source afterwards, since a pipe
 * cannot be opened twice.
 */
export async function peek(input: Input): Promise<{ start: string; source: Source }> {
  const source = toSource(input);
  const { name, onNotice } = source;
  const { head, whole } = await lookAhead(source.text(), 1 << 15);
  return { start: head.join(""), source: { name, onNotice, text: () => whole } };
}

const claimed = new WeakSet<object>();

function claim(stdin: Surroundings["stdin"]): Surroundings["stdin"] {
  if (claimed.has(stdin)) throw new InputError("standard input (-) can stand for one file only");
  claimed.add(stdin);
  return stdin;
}

function sourceOf(name: string, open: () => Chunks<Uint8Array>): Source {
  return {
    name,
    async *text() {
      try {
        yield* decode(open(), name);
      } catch (error) {
        throw fileError(error, "read", name);
      }
    },
  };
}

async function* asBytes(chunks: Chunks<Uint8Array | string>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield typeof chunk === "string" ? Buffer.from(chunk) : chunk;
}
