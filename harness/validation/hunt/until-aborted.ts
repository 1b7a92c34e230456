/** The work's result, or nothing as soon as the signal is aborted. A build cannot be stopped by one. */
export function untilAborted<Result>(
  work: Promise<Result> | undefined,
  signal: AbortSignal,
): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    if (signal.aborted || work === undefined) giveUp();
    signal.addEventListener("abort", giveUp, { once: true });
    void work
      ?.then(resolve, (error: Error) => (signal.aborted ? giveUp() : reject(error)))
      .finally(() => signal.removeEventListener("abort", giveUp));
  });
}
