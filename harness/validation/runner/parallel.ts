import { breathe } from "../../io/output/clean-up.js";

/** After a task throws, no other is started, and the running ones are waited for. */
export async function inParallel(
  tasks: readonly (() => Promise<void>)[],
  jobs: number,
  onDone: (done: number) => void,
): Promise<void> {
  let next = 0;
  let done = 0;
  const errors: unknown[] = [];
  const work = async (): Promise<void> => {
    while (next < tasks.length && errors.length === 0) {
      await tasks[next++]();
      onDone(++done);
      await breathe();
    }
  };
  if (tasks.length > 0) onDone(0);
  await Promise.all(
    Array.from({ length: jobs }, () => work().catch((error) => errors.push(error))),
  );
  if (errors.length > 0) throw errors[0];
}
