import type { RoutesName } from "../../../spec-model/conformance/declarations.js";
import { D, E, L, N, S, U, W } from "../../../spec-model/rules/ports.js";
import type { Routes } from "./parts.js";

/** Whether a packet that is heading one way may not turn another way in column `x`. */
export type Ban = (heading: number, turn: number, x: number) => boolean;

const isY = (port: number): boolean => port === N || port === S;
const isZ = (port: number): boolean => port === U || port === D;
const isNegative = (port: number): boolean => port === W || port === S || port === D;

export function dimensionOrder(order: string): Ban {
  const rank = (port: number): number => `${order}z`.indexOf("xyz"[port >> 1]);
  return (heading, turn) => rank(turn) < rank(heading);
}

/** The models of two dimensions keep Z apart, as they say nothing of its cycles. */
const BANS = {
  "west-first": (heading, turn) => turn === W || isZ(heading),
  "north-last": (heading, turn) => heading === N || isZ(turn),
  "negative-first": (heading, turn) => !isNegative(heading) && isNegative(turn),
  "odd-even": (heading, turn, x) =>
    isZ(heading) || (x % 2 === 0 ? heading === E && isY(turn) : isY(heading) && turn === W),
  /** Positive first: free of deadlock, and none of the models that have a name. */
  minimal: (heading, turn) => isNegative(heading) && !isNegative(turn),
} as const satisfies Partial<Record<RoutesName, Ban>>;

export function banOf(routes: RoutesName): Ban {
  return routes in BANS ? BANS[routes as keyof typeof BANS] : dimensionOrder(routes);
}

/** Every shortest route that makes no banned turn, found by search. */
export function avoiding(isBanned: Ban): Routes {
  const known = new Map<string, number[]>();
  const ways = (heading: number, x: number, offsets: readonly number[]): number[] => {
    const key = `${heading} ${x % 2} ${offsets.join()}`;
    let ports = known.get(key);
    if (ports) return ports;
    ports = offsets.flatMap((offset, axis) => {
      const [port, step] = [2 * axis + Number(offset < 0), Math.sign(offset)];
      if (step === 0 || (heading !== L && heading !== port && isBanned(heading, port, x)))
        return [];
      const onward = ways(port, axis === 0 ? x + step : x, offsets.with(axis, offset - step));
      return onward.length > 0 ? [port] : [];
    });
    if (offsets.every((offset) => offset === 0)) ports = [L];
    known.set(key, ports);
    return ports;
  };
  return ({ xOf, yOf, zOf }, node, from, { dst }) => {
    const offsets = [xOf[dst] - xOf[node], yOf[dst] - yOf[node], zOf[dst] - zOf[node]];
    return ways(from === L ? L : from ^ 1, xOf[node], offsets);
  };
}
