import { readdirSync, readFileSync } from "node:fs";

/** Signals a process and all that it started. False if none of them is left. */
export function signalGroup(leader: number, signal: "SIGKILL" | 0): boolean {
  try {
    return process.kill(process.platform === "win32" ? leader : -leader, signal);
  } catch {
    return false;
  }
}

/** In a container with no init, a process that has ended is never reaped, and still takes signals. */
export function isGroupRunning(leader: number): boolean {
  if (!signalGroup(leader, 0)) return false;
  if (process.platform !== "linux") return true;
  return readdirSync("/proc").some((pid) => /^\d+$/.test(pid) && runsInGroup(pid, leader));
}

function runsInGroup(pid: string, leader: number): boolean {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
    const [state, , group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return Number(group) === leader && state !== "Z";
  } catch {
    return false;
  }
}
