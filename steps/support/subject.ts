import type { NetworkOptions } from "../../spec-model/network/config.js";
import { list, settingsIn, type Row } from "./parse.js";
import type { World } from "./world.js";

/** A part of the model that a scenario can ask. Each row of inputs that it is given is a case. */
export interface Subject<Case = unknown> {
  readonly name: string;
  /** Its entry in docs/steps.md, which lists the names below by itself. */
  readonly means: string;
  readonly inputs: readonly string[];
  /** Puts the rows to a new instance, in order. */
  put(given: readonly Row[], world: World): Case[];
  /** By the heading of a column, less its question mark. */
  readonly answers?: Readonly<Record<string, (of: Case) => unknown>>;
  /** By the sentence that says what holds of a case. It may have placeholders, as a step has. */
  readonly claims?: Readonly<Record<string, (of: Case, ...values: never[]) => boolean>>;
}

/** Checks a subject against its own type of case, which nothing outside it needs to know. */
export function subject<Case>(definition: Subject<Case>): Subject {
  return definition as Subject;
}

/** For a subject whose answers are worked out from a row alone. */
export function asGiven(given: readonly Row[]): Row[] {
  return [...given];
}

export const NETWORK_OPTIONS = list(
  "routing vcs depth transfer-cycles timing order-aware input-speedup routing-delay credit-delay " +
    "wait-for-tail-credit internal-speedup output-buffer route-once",
);

/** The scenario's network, but for what the row says. */
export function networkIn(row: Row, world: World): NetworkOptions {
  return { ...world.network, ...settingsIn(row, ["mesh", "router", ...NETWORK_OPTIONS]) };
}

/** Works a value out when it is first asked for. */
export function lazy<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined;
  return () => (made ??= [make()])[0];
}
