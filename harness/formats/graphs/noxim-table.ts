import type { GraphBuilder } from "./graph-builder.js";
import { isNumeral, isWhole, type GridRow } from "./grid.js";

/** `src dst [pir [por [t_on [t_off [t_period]]]]]`, as Noxim's GlobalTrafficTable.cpp reads it. */
export function isNoximRow({ cells }: GridRow): boolean {
  const [src, dst = "", ...rest] = cells;
  const isChance = (cell: string): boolean => Number(cell) >= 0 && Number(cell) <= 1;
  const isTimed = rest.length <= 5 && rest.every(isNumeral);
  return isWhole(src) && isWhole(dst) && isTimed && rest.slice(0, 1).every(isChance);
}

/** Adds an edge for each row, and returns the most packets a cycle on one, if the rows say. */
export function addNoximTable(
  rows: readonly GridRow[],
  builder: GraphBuilder,
  defaultPir: number | undefined,
): number | undefined {
  const hasRates = defaultPir !== undefined || rows.some(({ cells }) => cells.length > 2);
  const remarks = new Map<string, number>();
  let heaviest = 0;
  for (const row of rows) {
    if (!isNoximRow(row)) {
      row.fail("a row of Noxim's is two nodes, then a pir from 0 to 1, and at most 4 more numbers");
    }
    const [src, dst, ...rest] = row.cells;
    const [pir = defaultPir, por = pir, on, off, period] = rest.map(Number);
    if (hasRates && pir === undefined) row.fail("this row has no pir, as others have; give it one");
    const remark = (text: string): void => void remarks.set(text, remarks.get(text) ?? row.line);
    if (por !== pir) remark("por is ignored: packets come at pir, with no bursts");
    if (period > 0) remark("the packets between t_on and t_off are spread over t_period");
    else if (on !== undefined) remark("t_on and t_off are ignored without a t_period");
    if (period > 0 && !(on >= 0 && on < off && off < period)) {
      row.fail("t_on, t_off and t_period must rise in that order", 4);
    }
    // Noxim sends in the cycles strictly between the two.
    const rate = (pir ?? 1) * (period > 0 ? (off - on - 1) / period : 1);
    builder.addEdge(src, dst, rate, (part) => row.place(["src", "dst", "mbps"].indexOf(part)));
    heaviest = Math.max(heaviest, rate);
  }
  for (const [remark, line] of remarks) builder.notice(remark, line);
  return hasRates ? heaviest : undefined;
}
