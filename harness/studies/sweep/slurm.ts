import { join } from "node:path";
import { shellWord } from "../../io/output/escape.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { digest } from "./store.js";

export interface SlurmJob {
  readonly shards: number;
  /** Where the arguments' relative paths start. Every node must see it, and `out`. */
  readonly cwd: string;
  readonly out: string;
  /** The arguments of `sweep` that give the plan. */
  readonly planArguments: readonly string[];
  /** CPUs for each shard. */
  readonly jobs: number;
  readonly plots: boolean;
}

/** The highest index of a job array under Slurm's default MaxArraySize. */
export const USUAL_ARRAY = 1000;

export function arrayNote(shards: number): string {
  return (
    `${shards} shards need a MaxArraySize of ${shards + 1}, and Slurm's default is ${USUAL_ARRAY + 1}; ` +
    "see `scontrol show config`, or take fewer shards with more --jobs"
  );
}

/** A job array in which task i runs shard i, and task 0 merges. */
export function slurmScript({ shards, cwd, out, planArguments, jobs, plots }: SlurmJob): string {
  const words = (...list: readonly string[]): string => list.map(shellWord).join(" ");
  const program = words(process.execPath, join(PACKAGE_ROOT, "bin", "nocspec.js"), "sweep");
  return `#!/bin/sh
#SBATCH --job-name=nocspec-${digest(`${cwd}\n${out}`).slice(0, 8)}
#SBATCH --array=1-${shards}
#SBATCH --cpus-per-task=${jobs}
#SBATCH --requeue

# Submit the shards, then the merge, which waits for them:
${submission("sweep.sbatch")
  .map((line) => `#   ${line}`)
  .join("\n")}
# A shard that is submitted again goes on from its last finished point.

set -eu
cd ${words(cwd)}
if [ "$SLURM_ARRAY_TASK_ID" = 0 ]; then
  exec ${program} ${words(`--merge=${out}`, `--out=${out}`, ...(plots ? [] : ["--no-plots"]))}
fi
exec ${program} ${words(...planArguments, `--out=${out}`)} \\
  --shard="$SLURM_ARRAY_TASK_ID/${shards}" --jobs="\${SLURM_CPUS_PER_TASK:-1}"
`;
}

/** The commands that run a script to its merged results. */
export function submission(script: string): string[] {
  const word = shellWord(script);
  return [`sbatch ${word}`, `sbatch --array=0 --dependency=singleton ${word}`];
}
