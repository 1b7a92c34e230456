import type { Random } from "../../spec-model/traffic/random.js";
import { range } from "./parse.js";

/** How the values of an input are written. This is its entry in docs/steps.md. */
export const DRAW_FORMS = {
  "xy, dyxy": "one of these; a value that is written twice is twice as likely",
  "0 to 3": "a whole number in that range, ends included",
  "{1 to 4}x{1, 3}": "that text, with a value for each pair of braces",
  "6 of 0, 1": "a list of so many, each drawn afresh; `2 to 6 of` draws its length too",
  "an order of 0 to 5": "a list of all those, each once",
};

/** The values that an input may take. */
export interface Draw {
  all(): string[];
  any(random: Random): string;
}

export function drawOf(text: string): Draw {
  const [, lengths, item] = /^(\d+(?: to \d+)?) of (.+)$/.exec(text) ?? [];
  if (item) return listOf(drawOf(lengths), drawOf(item));
  const [, items] = /^an order of (.+)$/.exec(text) ?? [];
  if (items) return orderOf(drawOf(items).all());
  if (text.includes("{")) {
    const parts = text.split(/[{}]/).map((part, at) => (at % 2 ? drawOf(part) : among([part])));
    return joined(parts, "");
  }
  if (text.includes(", ")) return either(text.split(", ").map(drawOf));
  const [, least, most] = /^(\d+) to (\d+)$/.exec(text)?.map(Number) ?? [];
  if (most === undefined) return among([text]);
  return {
    all: () => range(most - least + 1).map((step) => String(least + step)),
    any: (random) => String(least + random.below(most - least + 1)),
  };
}

/** Every way to take one item from each list. */
export function product<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>(
    (starts, items) => starts.flatMap((start) => items.map((item) => [...start, item])),
    [[]],
  );
}

function among(values: string[]): Draw {
  return { all: () => values, any: (random) => random.pick(values) };
}

function either(draws: Draw[]): Draw {
  return {
    all: () => draws.flatMap((draw) => draw.all()),
    any: (random) => random.pick(draws).any(random),
  };
}

function joined(parts: Draw[], glue: string): Draw {
  return {
    all: () => product(parts.map((part) => part.all())).map((each) => each.join(glue) || "none"),
    any: (random) => parts.map((part) => part.any(random)).join(glue) || "none",
  };
}

function listOf(lengths: Draw, item: Draw): Draw {
  return either(
    lengths.all().map((length) => joined(Array<Draw>(Number(length)).fill(item), ", ")),
  );
}

function orderOf(items: string[]): Draw {
  const orders = (): string[][] =>
    items.reduce<string[][]>(
      (shorter, item, count) =>
        shorter.flatMap((order) => range(count + 1).map((at) => order.toSpliced(at, 0, item))),
      [[]],
    );
  return {
    all: () => orders().map((order) => order.join(", ")),
    any: (random) => random.shuffled(items).join(", "),
  };
}
