import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { onInterrupt } from "./clean-up.js";

const LEASE = /^\.nocspec-in-use-(.*)-(\d+)-\d+$/;

/** Milliseconds after which a lease is stale, since another machine's process cannot be asked. */
const LONGEST = 3 * 24 * 3600 * 1000;

let taken = 0;

/** Marks a folder as in use by this process, until the returned function is called. */
export function lease(folder: string): () => void {
  const file = join(folder, `.nocspec-in-use-${host()}-${process.pid}-${taken++}`);
  writeFileSync(file, "");
  const remove = (): void => rmSync(file, { force: true });
  const forget = onInterrupt(remove);
  return () => {
    forget();
    remove();
  };
}

/** How many leases on a folder are held by processes that may still be running. */
export function leasesOn(folder: string): number {
  return readdirSync(folder).filter((name) => {
    const [, machine, pid] = LEASE.exec(name) ?? [];
    const made = pid && statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs;
    return made && Date.now() - made < LONGEST && (machine !== host() || isRunning(Number(pid)));
  }).length;
}

function host(): string {
  return hostname().replace(/[^\w.]/g, "_");
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
