import * as fs from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { lease, leasesOn } from "../../io/output/lease.js";
import { writeAtomic } from "../../io/output/output-file.js";
import type { Complaints } from "../programs/adapter.js";
import type { Site } from "../programs/programs.js";
import { isPlain, temporaryFolder } from "../programs/work-folder.js";
import { contentsOf, digest, filesUnder, withRivals, type Reading } from "./fingerprint.js";

const MOST_BYTES = 2 * 2 ** 30;

/** Milliseconds for which a build that is neither finished nor leased may yet be either. */
const YOUNG = 60_000;

const ENTRY = /^[0-9a-f]{24}-\w{6}$/;

/** Beside a finished build. Its time of change is when the build was last used. */
interface Receipt {
  readonly reading: Reading;
  readonly inputs: string;
  readonly outputs: string;
  readonly bytes: number;
  readonly complaints?: Complaints;
}

export interface Built {
  readonly folder: string;
  readonly complaints?: Complaints;
}

/**
 * Builds from earlier runs. Each is made in a folder of its own and never changed, so runs need no
 * lock: a receipt shows it finished, and a lease keeps it from being cleared away.
 */
export class BuildCache {
  private readonly releases: (() => void)[] = [];
  private hasGrown = false;

  constructor(
    private readonly root: string,
    private readonly mostBytes = MOST_BYTES,
  ) {}

  /** Nothing if it is turned off, or there is nowhere to put it. */
  static open({ cwd, env }: Site): BuildCache | undefined {
    if (env.NOCSPEC_CACHE === "off") return undefined;
    const caches = env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(env.HOME || homedir(), ".cache");
    const root = [
      resolve(cwd, env.NOCSPEC_CACHE || join(caches, "nocspec")),
      join(temporaryFolder(), `nocspec-cache-${process.getuid?.() ?? ""}`),
    ].find(isUsable);
    return root === undefined ? undefined : new BuildCache(join(root, "builds-1"));
  }

  /** A build with this key, if all that it read and wrote is as it was. */
  find(key: string): Built | undefined {
    for (const entry of this.entries(key.slice(0, 24))) {
      const built = attempt(() => {
        const release = lease(entry);
        const receipt = attempt(() => soundReceipt(entry));
        if (!receipt) return release();
        this.releases.push(release);
        attempt(() => fs.utimesSync(receiptOf(entry), new Date(), new Date()));
        return { folder: join(entry, "out"), complaints: receipt.complaints };
      });
      if (built) return built;
    }
    return undefined;
  }

  /** An empty folder to build in. Unless it is then stored, it lasts only as long as this run. */
  begin(key: string): string {
    fs.mkdirSync(this.root, { recursive: true });
    const entry = fs.mkdtempSync(join(this.root, `${key.slice(0, 24)}-`));
    this.releases.push(lease(entry), () => fs.existsSync(receiptOf(entry)) || remove(entry));
    fs.writeFileSync(join(entry, "begun"), "");
    fs.mkdirSync(join(entry, "out"));
    this.hasGrown = true;
    return join(entry, "out");
  }

  /** Keeps a build for later runs, unless something that it read was changed while it ran. */
  store({ folder, complaints }: Built, reading: Reading): void {
    const entry = join(folder, "..");
    const files = withRivals(reading);
    const inputs = contentsOf(files);
    const begun = fs.statSync(join(entry, "begun")).ctimeMs;
    const isSettled = (file: string): boolean =>
      file.startsWith(this.root) ||
      Math.max(fs.statSync(file).ctimeMs, fs.lstatSync(file).ctimeMs) < begun;
    if (!files.every(isSettled)) return;
    const bytes = filesUnder(folder).reduce((sum, [, { size }]) => sum + size, 0);
    const receipt: Receipt = { reading, inputs, outputs: outputsOf(folder), bytes, complaints };
    writeAtomic(receiptOf(entry), JSON.stringify(receipt));
  }

  close(): void {
    for (const release of this.releases.splice(0)) attempt(release);
    if (this.hasGrown) this.trim();
  }

  /** Clears away unfinished builds, and those past the limit that were used longest ago. */
  private trim(): void {
    const sized = this.entries("").map((entry) => ({
      entry,
      used: attempt(() => fs.statSync(receiptOf(entry)).mtimeMs) ?? 0,
      bytes: attempt(() => readReceipt(entry).bytes),
    }));
    let total = 0;
    for (const { entry, bytes } of sized.sort((one, other) => other.used - one.used)) {
      total += bytes ?? 0;
      attempt(() => {
        const isWanted =
          bytes === undefined
            ? Date.now() - fs.statSync(entry).mtimeMs < YOUNG
            : total <= this.mostBytes;
        if (isWanted || leasesOn(entry) > 0) return;
        // A run leases before it reads the receipt, so either it misses this build or it is seen.
        fs.rmSync(receiptOf(entry), { force: true });
        if (leasesOn(entry) === 0) remove(entry);
      });
    }
  }

  private entries(prefix: string): string[] {
    return (attempt(() => fs.readdirSync(this.root)) ?? [])
      .filter((name) => name.startsWith(prefix) && ENTRY.test(name))
      .sort()
      .map((name) => join(this.root, name));
  }
}

/** Its programs will be run, so it must be this user's own. */
function isUsable(folder: string): boolean {
  const isOwn = (): boolean => {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
    return fs.statSync(folder).uid === (process.getuid?.() ?? 0);
  };
  return isPlain(folder) && attempt(isOwn) === true;
}

function soundReceipt(entry: string): Receipt | undefined {
  const receipt = readReceipt(entry);
  const isSound =
    receipt.inputs === contentsOf(withRivals(receipt.reading)) &&
    receipt.outputs === outputsOf(join(entry, "out"));
  return isSound ? receipt : undefined;
}

function outputsOf(folder: string): string {
  return digest(filesUnder(folder).map(([file, { size, mtimeMs }]) => [file, size, mtimeMs]));
}

function receiptOf(entry: string): string {
  return join(entry, "receipt.json");
}

function readReceipt(entry: string): Receipt {
  return JSON.parse(fs.readFileSync(receiptOf(entry), "utf8")) as Receipt;
}

function remove(entry: string): void {
  fs.rmSync(entry, { recursive: true, force: true, maxRetries: 3 });
}

/** Another run may clear anything away at any time. The worst that comes of it is a build. */
function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
