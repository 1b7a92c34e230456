import * as fs from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as Zlib from "node:zlib";
import { InputError } from "../../../spec-model/input-error.js";
import { fileError } from "../input/system-error.js";
import { OPEN_STREAM, statIfThere } from "./output-file.js";

/** Bytes by which a file is known. */
const OPENING = 1 << 16;

/** A path that is to be written, and how nocspec's own file of that kind begins; see `OWN`. */
export type Target = readonly [path: string, own: RegExp];

/**
 * Throws if a file is at any of these paths that nocspec did not write. Call it before the work
 * starts. An empty file, such as `mktemp` makes, has nothing to lose, nor has a device or a pipe.
 */
export function refuseForeign(targets: Iterable<Target>, cwd = "."): void {
  for (const [path, own] of targets) {
    const opening = openingOf(path, cwd);
    if (!opening || own.test(opening)) continue;
    const reason = "it is not an earlier result of this kind, so nocspec will not replace it";
    throw new InputError(`${reason}; move it, or write elsewhere`, { file: path });
  }
}

/** Removes what an earlier run wrote at these paths, and leaves any other file. */
export function removeOwn(targets: Iterable<Target>, cwd = "."): void {
  for (const [path, own] of targets) {
    const absolute = resolve(cwd, path);
    try {
      if (!fs.lstatSync(absolute, { throwIfNoEntry: false })?.isFile()) continue;
      if (own.test(openingOf(path, cwd) ?? "")) fs.rmSync(absolute, { force: true });
    } catch (error) {
      throw fileError(error, "write", path);
    }
  }
}

function openingOf(path: string, cwd: string): string | undefined {
  const absolute = resolve(cwd, path);
  try {
    const stats = statIfThere(absolute);
    if (OPEN_STREAM.test(absolute) || !stats?.isFile() || stats.size === 0) return undefined;
    const descriptor = fs.openSync(absolute, "r");
    const bytes = Buffer.alloc(OPENING);
    const length = fs.readSync(descriptor, bytes);
    fs.closeSync(descriptor);
    const read = bytes.subarray(0, length);
    // Git may have given the lines of a committed result other endings.
    const text = String(path.endsWith(".gz") ? unzipped(read) : read).replaceAll("\r\n", "\n");
    return length < OPENING ? text : text.slice(0, text.lastIndexOf("\n") + 1) || text;
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

function unzipped(bytes: Buffer): Buffer {
  const zlib = createRequire(import.meta.url)("node:zlib") as typeof Zlib;
  try {
    return zlib.gunzipSync(bytes, { finishFlush: zlib.constants.Z_SYNC_FLUSH });
  } catch {
    return bytes;
  }
}
