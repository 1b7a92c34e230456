import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { InputError } from "../../../spec-model/input-error.js";
import { fileError } from "../../io/input/system-error.js";
import { onInterrupt } from "../../io/output/clean-up.js";
import { lease, leasesOn } from "../../io/output/lease.js";

/**
 * Where a run's builds, stimuli and responses go: the user's folder, or one that is removed. If
 * tools would stumble on the name of the user's folder, the work is done elsewhere and copied there.
 */
export class WorkFolder {
  readonly root: string;
  /** The user's folder, or one inside it while another run is using that. */
  readonly kept: string | undefined;
  private readonly release: (() => void) | undefined;
  private readonly forget: () => void;
  private readonly busy = new Set<string>();

  constructor(keep?: string) {
    [this.kept, this.release] = keep === undefined ? [] : takeAlone(keep);
    const temporary = temporaryFolder();
    this.root =
      this.kept !== undefined && isPlain(this.kept)
        ? this.kept
        : writing(temporary, () => mkdtempSync(join(temporary, "nocspec-")));
    this.forget = onInterrupt(() => this.discard(this.root));
  }

  /** Makes a folder inside. What an earlier run left in it stays. */
  folder(...names: readonly string[]): string {
    return makeFolder(join(this.root, ...names));
  }

  /** Makes an empty folder for one vector, so that no old response can be taken for a new one. */
  runFolder(name: string): string {
    let path = join(this.root, "runs", name);
    while (this.busy.has(path)) path += "+";
    if (this.kept !== undefined) removeRun(join(this.kept, relative(this.root, path)));
    this.busy.add(path);
    return makeFolder(path);
  }

  /** Copies a folder that was made elsewhere to where the user will look for it. */
  keep(source: string, name: string): void {
    if (this.kept === undefined) return;
    const target = join(this.kept, name);
    writing(target, () => cpSync(source, target, { recursive: true }));
  }

  /** Is done with a folder inside. It goes, unless the user keeps them. */
  discard(path: string): void {
    this.busy.delete(path);
    if (this.root === this.kept) return;
    try {
      this.keep(path, relative(this.root, path));
    } finally {
      writing(path, () => rmSync(path, { recursive: true, force: true, maxRetries: 3 }));
    }
  }

  close(): void {
    this.forget();
    try {
      this.discard(this.root);
    } finally {
      this.release?.();
    }
  }
}

/** Make cannot build under a name with a space, and Icarus opens no file whose name is not ASCII. */
export function isPlain(path: string): boolean {
  return /^(?:[A-Z]:)?[\w./\\@+~-]+$/.test(path);
}

export function temporaryFolder(): string {
  return isPlain(tmpdir()) || process.platform === "win32" ? tmpdir() : "/tmp";
}

export function makeFolder(path: string): string {
  writing(path, () => mkdirSync(path, { recursive: true }));
  return path;
}

function takeAlone(keep: string): [string, () => void] {
  for (let nth = 1; ; nth++) {
    const folder = makeFolder(nth === 1 ? keep : join(keep, `concurrent-${nth}`));
    const release = writing(folder, () => lease(folder));
    if (leasesOn(folder) === 1) return [folder, release];
    release();
  }
}

function removeRun(folder: string): void {
  const names = writing(folder, () => readdirSync(makeFolder(folder)));
  if (names.length > 0 && !names.some((name) => /^(?:stimulus\.|scratch$)/.test(name))) {
    throw new InputError("nocspec did not write it, so it is not replaced", { file: folder });
  }
  writing(folder, () => rmSync(folder, { recursive: true }));
}

function writing<Value>(path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw fileError(error, "write", path);
  }
}
