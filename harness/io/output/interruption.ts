/**
 * Runs work that can end early and still give a result. Ctrl-C aborts its signal. Once the work has
 * ended, the process then dies of that Ctrl-C as it would have; a second one kills it at once.
 */
export async function interruptibly(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const die = (): void => {
    process.off("SIGINT", onSignal);
    process.kill(process.pid, "SIGINT");
  };
  const onSignal = (): void => (controller.signal.aborted ? die() : controller.abort());
  process.on("SIGINT", onSignal);
  try {
    await work(controller.signal);
  } finally {
    if (controller.signal.aborted) die();
    else process.off("SIGINT", onSignal);
  }
}
