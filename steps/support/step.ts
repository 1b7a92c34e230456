import { Pattern, type Placeholder } from "./pattern.js";
import type { World } from "./world.js";

export interface Step {
  readonly pattern: Pattern;
  /** Its entry in docs/steps.md. */
  readonly means: string;
  /** Takes the values of the placeholders, then the table if the pattern ends in a colon. */
  readonly run: (world: World, ...values: never[]) => void | Promise<void>;
}

export function step(
  text: string,
  means: string,
  run: Step["run"],
  placeholders?: Readonly<Record<string, Placeholder>>,
): Step {
  return { pattern: new Pattern(text, placeholders), means, run };
}
