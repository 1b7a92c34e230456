import type { FlowOod } from "../../../spec-model/rules/ood.js";
import type { Markup } from "../markup.js";
import { box, label, line, svg } from "./svg.js";

const [LEFT, COLUMN] = [130, 44];

/** A flow's arrivals, each with the packet expected and the occupancy after it. */
export function oodChart(arrivals: readonly number[], { ood, steps }: FlowOod): Markup {
  const unit = Math.min(22, 160 / Math.max(ood, 1));
  const base = 24 + Math.max(ood, 1) * unit;
  const width = LEFT + arrivals.length * COLUMN + 70;
  const columns = steps.map(({ expected, occupancy, duplicate }, turn) => {
    const x = LEFT + (turn + 0.5) * COLUMN;
    const height = occupancy * unit;
    return [
      !duplicate &&
        box(x - 14, base - height, 28, height, occupancy === ood ? "fill chosen" : "fill"),
      label(x, base - height - 10, duplicate ? "dup." : occupancy, duplicate ? "note" : ""),
      label(x, base + 18, arrivals[turn], "strong"),
      label(x, base + 40, expected, "note"),
    ];
  });
  const peak = base - ood * unit;
  return svg(
    width,
    base + 54,
    `Occupancy of the reorder buffer after each arrival; its peak is ${ood}`,
    line([LEFT, base, width - 70, base]),
    [
      line([LEFT, peak, width - 70, peak], "accent dashed"),
      label(width - 64, peak, `OOD ${ood}`, "start strong"),
    ],
    label(LEFT - 10, base - 12, "waiting after it", "end"),
    label(LEFT - 10, base + 18, "arrival", "end strong"),
    label(LEFT - 10, base + 40, "expected before it", "end note"),
    columns,
  );
}
