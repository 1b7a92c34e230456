import { z } from "zod";
import { readJson } from "../input/json.js";
import type { Input } from "../input/source.js";

const size = z.number().positive();
const AREAS = z.object({ cbr: size, rrfbr: size, mffbr: size, "mffbr-yz": size, ipfbr: size });

export type Areas = z.infer<typeof AREAS>;

export function readAreas(input: Input): Promise<Areas> {
  return readJson(input, AREAS);
}
