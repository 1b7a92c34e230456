import { resolveNetwork, type FlexibleConfig } from "../../spec-model/network/config.js";
import { flexibleRulesFor } from "../../spec-model/network/flexible-rules.js";
import { BufferSelector } from "../../spec-model/rules/buffer-selector.js";
import { NONE, PORT_NAMES } from "../../spec-model/rules/ports.js";
import {
  bitSet,
  list,
  named,
  number,
  oneOf,
  port,
  ports,
  range,
  type Row,
} from "../support/parse.js";
import { subject } from "../support/subject.js";

export const SHARED_BUFFERS = list("E W N S U D");

/** The selector of one router, which is router 0. */
export function selectorOf(router: string, dimensions: string, depth: number): BufferSelector {
  const mesh = named(dimensions, { 2: "3x3", 3: "3x3x3" });
  const config = resolveNetwork({ router, mesh, depth }) as FlexibleConfig;
  return new BufferSelector(1, depth, flexibleRulesFor(config));
}

/** One choice, with the eligible buffers as the chapter's opening defines them. */
interface Choice {
  readonly own: number;
  readonly occupancy: readonly number[];
  readonly eligible: readonly number[];
  readonly chosen: number;
}

function setState(selector: BufferSelector, row: Row): void {
  SHARED_BUFFERS.forEach((name, buffer) => {
    if (name in row) selector.occupancy[buffer] = number(row[name]);
  });
  if (row.closed) selector.closed[0] = bitSet(ports(row.closed));
  if (row["slot freed in"]) selector.free(0, port(row["slot freed in"]));
  if (row.enters) selector.admit(0, port(row.enters), oneOf(row.flit, ["body", "tail"]) === "tail");
}

function serve(selector: BufferSelector, row: Row): Choice {
  const [own, nextHop, flits] = [port(row.port), port(row["next hop"]), number(row.flits ?? "1")];
  const occupancy = [...selector.occupancy];
  const eligible = range(SHARED_BUFFERS.length).filter(
    (buffer) =>
      selector.rules.restrictions[PORT_NAMES[buffer]]?.includes(PORT_NAMES[nextHop]) &&
      !((selector.closed[0] >> buffer) & 1) &&
      selector.depth - occupancy[buffer] >= (buffer === own ? 1 : flits),
  );
  const chosen = selector.select(0, own, nextHop, flits);
  if (chosen !== NONE) selector.admit(0, chosen, flits === 1);
  return { own, occupancy, eligible, chosen };
}

/** If none is permitted, the head must be refused. */
function isAmong({ chosen }: Choice, permitted: readonly number[]): boolean {
  return permitted.length > 0 ? permitted.includes(chosen) : chosen === NONE;
}

export const SELECTOR = subject<Choice>({
  name: "selector",
  means:
    "One flexible router, whose state carries over. `E` to `D` set the occupancies. A body or tail `flit` `enters` a buffer. A row with a `port` then serves a head. In each claim, a head with no such buffer is refused.",
  inputs: [
    "router",
    "dimensions",
    "depth",
    ...SHARED_BUFFERS,
    "closed",
    "slot freed in",
    "flit",
    "enters",
    "packet",
    "port",
    "next hop",
    "flits",
  ],
  put(given) {
    const [{ router, dimensions, depth }] = given;
    const selector = selectorOf(router, dimensions, number(depth));
    return given.map((row) => {
      setState(selector, row);
      return (row.port ? serve(selector, row) : undefined) as Choice;
    });
  },
  answers: { buffer: ({ chosen }) => (chosen === NONE ? null : (PORT_NAMES[chosen] ?? chosen)) },
  claims: {
    "it gives the own buffer if that is eligible": (choice) =>
      isAmong(
        choice,
        choice.eligible.filter((buffer) => buffer === choice.own),
      ),
    "it gives the own buffer if that is eligible, or else another that is": (choice) =>
      isAmong(choice, choice.eligible.includes(choice.own) ? [choice.own] : choice.eligible),
    "it gives a least occupied eligible buffer"(choice) {
      const least = Math.min(...choice.eligible.map((buffer) => choice.occupancy[buffer]));
      return isAmong(
        choice,
        choice.eligible.filter((buffer) => choice.occupancy[buffer] === least),
      );
    },
    "it gives the first eligible buffer of {ports}": (choice, order: number[]) =>
      isAmong(choice, order.filter((buffer) => choice.eligible.includes(buffer)).slice(0, 1)),
  },
});
