import { ROUTERS } from "../../spec-model/network/config.js";
import { list, numbers, options, ports } from "./parse.js";

/** What a `{placeholder}` matches, as a regular expression that captures nothing, and its value. */
export type Placeholder = readonly [source: string, read?: (text: string) => unknown];

export function listOf(item: string): string {
  return `(?:${item})(?:(?:,? and |, | )(?:${item}))*`;
}

const OPTION = "[a-z-]+ [\\w.=-]+(?:,[\\w.=-]+)*";

const PLACEHOLDERS: Readonly<Record<string, Placeholder>> = {
  number: ["\\d+(?:\\.\\d+)?", Number],
  numbers: [listOf("\\d+"), numbers],
  ports: [listOf("[EWNSUDL]"), ports],
  names: [listOf("[A-Z0-9]\\w*"), list],
  packets: [listOf("[a-z]\\d+(?:\\.\\d+)?"), list],
  word: ["\\S+"],
  text: [".+"],
  rule: ["[A-Z]+-\\d+"],
  mesh: ["\\d+x\\d+(?:x\\d+)?"],
  router: [ROUTERS.join("|")],
  options: [`${OPTION}(?:, ${OPTION})*`, options],
};

/** A sentence with `{placeholders}`, `{fixed|choices}`, `[optional parts]` and `either/or` words. */
export class Pattern {
  readonly regexp: RegExp;
  private readonly placeholders: Placeholder[] = [];

  constructor(
    readonly text: string,
    own: Readonly<Record<string, Placeholder>> = {},
  ) {
    const source = text.replace(/\{(.+?)\}|\w+\/\w+|[^\w ]/g, (part, name?: string) => {
      if (name === undefined) {
        if (part.length > 1) return `(?:${part.replace("/", "|")})`;
        return { "[": "(?:", "]": ")?" }[part] ?? `[${part}]`;
      }
      const placeholder = name.includes("|")
        ? ([name] as const)
        : (own[name] ?? PLACEHOLDERS[name]);
      this.placeholders.push(placeholder);
      return `((?:${placeholder[0]}))`;
    });
    this.regexp = new RegExp(`^${source}$`);
  }

  get arity(): number {
    return this.placeholders.length;
  }

  /** The values of the words that were captured. One that was left out is undefined. */
  read(words: readonly (string | null | undefined)[]): never[] {
    return this.placeholders.map(([, read = String], at) => {
      const word = words[at];
      return (typeof word === "string" ? read(word) : undefined) as never;
    });
  }

  match(sentence: string): never[] | undefined {
    const words = this.regexp.exec(sentence)?.slice(1);
    return words && this.read(words);
  }
}
