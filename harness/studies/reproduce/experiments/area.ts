import { z } from "zod";
import { readJson } from "../../../io/input/json.js";
import type { Input } from "../../../io/input/source.js";
import { PAPER_ROUTERS } from "./flexible-setup.js";

/** Each router's cells after synthesis. */
export type Areas = Readonly<Record<string, number>>;

const ROWS = z
  .array(z.object({ router: z.string(), cells: z.number().positive() }))
  .refine((rows) => PAPER_ROUTERS.every((name) => rows.some(({ router }) => router === name)), {
    error: `needs a row for each of ${PAPER_ROUTERS.join(", ")}`,
  });

export async function readAreas(input: Input): Promise<Areas> {
  const stored = { format: "nocspec-area", version: 1 };
  const { rows } = await readJson(input, z.object({ rows: ROWS }), stored);
  return Object.fromEntries(rows.map(({ router, cells }) => [router, cells]));
}
