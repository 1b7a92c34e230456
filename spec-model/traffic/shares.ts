import { InputError, wholeNumber } from "../input-error.js";
import { LIMITS } from "../limits.js";
import type { Mesh } from "../rules/mesh.js";
import type { Random } from "./random.js";

/** A value, and the chance of drawing it or one before it. */
export interface Share {
  readonly value: number;
  readonly upTo: number;
}

/** Takes one word. Undefined if it falls past the last share. */
export function drawShare(shares: readonly Share[], random: Random): number | undefined {
  const fraction = random.fraction();
  return shares.find(({ upTo }) => fraction < upTo)?.value;
}

export function meanOfShares(shares: readonly Share[]): number {
  const chanceOf = (at: number): number => shares[at].upTo - (at > 0 ? shares[at - 1].upTo : 0);
  const mean = shares.reduce((sum, { value }, at) => sum + value * chanceOf(at), 0);
  return Number(mean.toPrecision(10));
}

/** TRAFFIC-15: `5`, `5,10` or `5=0.2,10=0.1`. Nodes with no share split what the others leave. */
export function parseHotspots(text: string, mesh: Mesh): Share[] {
  const items = itemsOf("--hotspots", text, [0, mesh.nodes - 1], "5,10 or 5=0.2,10=0.1");
  const given = items.reduce((sum, { weight = 0 }) => sum + weight, 0);
  if (given > 1 + 1e-9) {
    throw new InputError(`the shares of --hotspots add up to ${+given.toPrecision(6)}, past 1`);
  }
  const each = Math.max(0, 1 - given) / items.filter(({ weight }) => weight === undefined).length;
  return accumulate(items, each, 1);
}

/** TRAFFIC-17: `2-6`, `1,5` or `1=3,5=1`. A length with no weight has the weight 1. */
export function parseLengths(text: string): Share[] {
  const items = itemsOf("--packet-lengths", text, [1, LIMITS.packetFlits], "2-6 or 1=3,5=1");
  const total = items.reduce((sum, { weight = 1 }) => sum + weight, 0);
  if (total === 0) throw new InputError("--packet-lengths needs a weight above 0");
  return accumulate(items, 1, total);
}

interface Item {
  readonly value: number;
  readonly weight: number | undefined;
}

function itemsOf(flag: string, text: string, range: [number, number], example: string): Item[] {
  return text.split(",").flatMap((item) => {
    const match = /^(\d+)(?:-(\d+))?(?:=(\d{1,15}(?:\.\d+)?(?:e-\d+)?))?$/.exec(item.trim());
    if (!match) throw new InputError(`${flag} is written as ${example}, not ${text}`);
    const [first, last] = [match[1], match[2] ?? match[1]].map((bound) =>
      wholeNumber(`each of ${flag}`, Number(bound), ...range),
    );
    if (last < first) throw new InputError(`a range of ${flag} must rise, and ${item} does not`);
    const weight = match[3] === undefined ? undefined : Number(match[3]);
    return Array.from({ length: last - first + 1 }, (_, at) => ({ value: first + at, weight }));
  });
}

/** The rounding makes shares that should fill the whole do so. */
function accumulate(items: readonly Item[], usual: number, total: number): Share[] {
  let sum = 0;
  return items.map(({ value, weight = usual }) => {
    sum += weight;
    return { value, upTo: Number((sum / total).toPrecision(12)) };
  });
}
