import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { ROUTING_NAMES, FLEXIBLE_ROUTERS } from "../../../spec-model/network/config.js";
import { readJson } from "../../io/input/json.js";
import type { Input } from "../../io/input/source.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { describePoint, measurePoint, type Measures, type Point, type Setup } from "./point.js";

const STORED = { format: "nocspec-point", version: 1 } as const;

const MEASURES = z.object({
  offeredRate: z.number(),
  acceptedRate: z.number(),
  nodeThroughput: z.number(),
  averageLatency: z.number().nullable(),
  p99Latency: z.number().nullable(),
  averageNetworkLatency: z.number().nullable(),
  blockings: z.number(),
  ood: z.number().nullable(),
  meanPeak: z.number().nullable(),
  occupancyHistogram: z.array(z.number()),
  bufferShare: z.record(z.string(), z.number()),
  entryPosition: z.array(z.number()),
  saturated: z.boolean(),
  cutShort: z.boolean(),
  deadlocked: z.boolean(),
}) satisfies z.ZodType<Measures>;

export async function readPointFile(input: Input): Promise<Measures> {
  return (await readJson(input, z.object({ measures: MEASURES }), STORED)).measures;
}

/**
 * Finished points, one file each in the `points` folder of a study's folder. A file appears whole or
 * not at all, so a kill loses nothing finished and processes that share a folder need no lock.
 */
export class PointStore {
  private reading = Promise.resolve<Measures | undefined>(undefined);

  /** @param folders All are read; the first is written. */
  constructor(private readonly folders: readonly string[]) {}

  async get(point: Point): Promise<Measures | undefined> {
    const name = fileOf(point);
    const folder = this.folders.find((each) => existsSync(join(each, name)));
    if (folder === undefined) return undefined;
    // One file at a time: a large study would pass the limit on open files.
    return (this.reading = this.reading.then(() => readPointFile(join(folder, name))));
  }

  put(point: Point, measures: Measures): void {
    const record = { ...STORED, point: JSON.parse(describePoint(point)) as object, measures };
    writeAtomic(join(this.folders[0], fileOf(point)), `${JSON.stringify(record)}\n`);
  }
}

function fileOf(point: Point): string {
  return join("points", `${digest(modelFingerprint() + describePoint(point))}.json`);
}

let fingerprint: string | undefined;

/**
 * A hash of short, busy runs of DancerFly under each routing, and of each flexible router. A point
 * is filed under it, so that a change to what they do leaves old points unused, and a mere change to
 * their code does not.
 */
export function modelFingerprint(): string {
  const setups: Setup[] = [
    ...ROUTING_NAMES.map((routing) => ({ router: "dancerfly", routing, depth: 6, flowSize: 8 })),
    ...FLEXIBLE_ROUTERS.map((router) => ({ router, transferCycles: 2 })),
  ];
  const short = { mesh: "2x2x2", rate: 0.9, seed: 1, warmup: 10, cycles: 40 };
  return (fingerprint ??= digest(
    JSON.stringify(setups.map((setup) => measurePoint({ ...setup, ...short }))),
  ));
}

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}
