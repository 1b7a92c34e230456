import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "../../io/input/system-error.js";
import { onInterrupt } from "../../io/output/clean-up.js";

/** Where a run's builds, stimuli and responses go: the user's folder, or one that is removed. */
export class WorkFolder {
  readonly root: string;
  private readonly forget: () => void;

  constructor(private readonly kept?: string) {
    this.root = writing(kept ?? tmpdir(), () => kept ?? mkdtempSync(join(tmpdir(), "nocspec-")));
    this.forget = onInterrupt(() => this.discard(this.root));
  }

  /** Makes a folder inside. What an earlier run left in it stays. */
  folder(...names: readonly string[]): string {
    return makeFolder(join(this.root, ...names));
  }

  /** Makes an empty folder inside, so that no old response can be taken for a new one. */
  freshFolder(...names: readonly string[]): string {
    const path = join(this.root, ...names);
    writing(path, () => rmSync(path, { recursive: true, force: true }));
    return makeFolder(path);
  }

  /** Removes a folder inside, unless the user keeps them. */
  discard(path: string): void {
    if (this.kept !== undefined) return;
    writing(path, () => rmSync(path, { recursive: true, force: true, maxRetries: 3 }));
  }

  close(): void {
    this.forget();
    this.discard(this.root);
  }
}

export function makeFolder(path: string): string {
  writing(path, () => mkdirSync(path, { recursive: true }));
  return path;
}

function writing<Value>(path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw fileError(error, "write", path);
  }
}
