import { readdirSync, readFileSync } from "node:fs";

interface ProcessStatus {
  readonly pid: number;
  readonly parent: number;
  readonly session: number;
}

/** Kills a command that leads its own session, and all that it started. */
export function killFamily(leader: number): void {
  const members = process.platform === "linux" ? familyOf(leader) : [];
  for (const target of [groupOf(leader), ...members]) signal(target, "SIGKILL");
}

export function isFamilyRunning(leader: number): boolean {
  return process.platform === "linux" ? familyOf(leader).length > 0 : signal(groupOf(leader), 0);
}

function groupOf(leader: number): number {
  return process.platform === "win32" ? leader : -leader;
}

function signal(target: number, name: "SIGKILL" | 0): boolean {
  try {
    return process.kill(target, name);
  } catch {
    return false;
  }
}

/**
 * The leader's session, and its descendants outside it. A signal to the group alone would miss
 * what `timeout` or a shell with job control starts, since they make groups of their own.
 */
function familyOf(leader: number): number[] {
  const running = readdirSync("/proc").flatMap((name) =>
    /^\d+$/.test(name) ? statusOf(name) : [],
  );
  const family = new Set(running.filter(({ session }) => session === leader).map(({ pid }) => pid));
  for (const member of family) {
    for (const { pid, parent } of running) if (parent === member) family.add(pid);
  }
  return [...family];
}

/** Nothing for a process that has ended: in a container with no init, it may never be reaped. */
function statusOf(pid: string): ProcessStatus[] {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const [state, parent, , session] = stat.slice(stat.lastIndexOf(")") + 2).split(" ", 4);
    if (state === "Z") return [];
    return [{ pid: Number(pid), parent: Number(parent), session: Number(session) }];
  } catch {
    return [];
  }
}
