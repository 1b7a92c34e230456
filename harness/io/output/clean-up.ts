const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const pending = new Set<() => void>();
let listening = false;

/**
 * Runs `cleanUp`, which must be synchronous, if the process exits or is interrupted. Call the
 * returned function once there is nothing left to clean up. While anything is registered, a signal
 * is seen only between turns of the event loop: long work must `await breathe()`.
 */
export function onInterrupt(cleanUp: () => void): () => void {
  const entry = (): void => cleanUp();
  pending.add(entry);
  listen(true);
  return () => {
    pending.delete(entry);
    // Two turns later, so that a signal that came during synchronous work is still delivered.
    setImmediate(() => setImmediate(() => listen(pending.size > 0)));
  };
}

/**
 * Lets signals and output through. If nothing is left to clean up, it also hands signals back to
 * the system, so that they end the process at once, even in the midst of synchronous work.
 */
export async function breathe(): Promise<void> {
  do await new Promise((resolve) => setImmediate(resolve));
  while (listening && pending.size === 0);
}

function listen(wanted: boolean): void {
  if (wanted === listening) return;
  listening = wanted;
  const change = wanted ? "on" : "off";
  process[change]("exit", cleanUpAll);
  for (const signal of SIGNALS) process[change](signal, onSignal);
}

function cleanUpAll(): void {
  for (const cleanUp of [...pending].reverse()) {
    pending.delete(cleanUp);
    try {
      cleanUp();
    } catch {
      // The process is ending, and the other clean-ups must still run.
    }
  }
}

function onSignal(signal: NodeJS.Signals): void {
  // A program that uses the library and handles the signal itself decides whether to exit.
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  listen(false);
  process.kill(process.pid, signal);
}
