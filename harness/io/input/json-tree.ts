import { createRequire } from "node:module";
import type * as Jsonc from "jsonc-parser";
import { InputError, type Place } from "../../../spec-model/input-error.js";
import { placeAt, quoted } from "./lines.js";

let jsonc: typeof Jsonc | undefined;

/** JSON that knows where its values stand. It may have comments and trailing commas. */
export class JsonTree {
  readonly value: unknown;
  private readonly root: Jsonc.Node;

  /** Throws an InputError at the first fault of syntax, or at a key that is given twice. */
  constructor(
    private readonly text: string,
    private readonly start: Place,
  ) {
    jsonc ??= createRequire(import.meta.url)("jsonc-parser") as typeof Jsonc;
    const errors: Jsonc.ParseError[] = [];
    try {
      const uncommented = text.replace(/^[ \t]*#.*/gm, (comment) => " ".repeat(comment.length));
      const root = jsonc.parseTree(uncommented, errors, { allowTrailingComma: true });
      if (!root || errors.length > 0) throw this.syntaxError(errors[0]);
      this.root = root;
      this.value = this.valueOf(root);
    } catch (error) {
      throw error instanceof RangeError ? new InputError("it is nested too deeply", start) : error;
    }
  }

  /** Where the value at `path` stands (or its key); if it is missing, the nearest that holds it. */
  locate(path: readonly PropertyKey[], part: "key" | "value" = "value"): Place {
    const node = jsonc?.findNodeAtLocation(this.root, [...path] as Jsonc.JSONPath);
    if (!node) return this.locate(path.slice(0, -1));
    return this.placeOf((part === "key" ? (node.parent ?? node) : node).offset);
  }

  private valueOf({ type, value, children = [] }: Jsonc.Node): unknown {
    if (type === "array") return children.map((child) => this.valueOf(child));
    if (type !== "object") return value;
    const entries = new Map<string, unknown>();
    for (const property of children) {
      const [key, member] = property.children as [Jsonc.Node & { value: string }, Jsonc.Node];
      if (entries.has(key.value)) {
        throw new InputError(`${quoted(key.value)} is given twice`, this.placeOf(key.offset));
      }
      entries.set(key.value, this.valueOf(member));
    }
    return Object.fromEntries(entries);
  }

  private syntaxError({ error, offset, length }: Jsonc.ParseError): InputError {
    if (this.text.trim() === "") return new InputError("it is empty, not JSON", this.start);
    const cause = jsonc?.printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
    const found = length > 0 ? quoted(this.text.slice(offset, offset + length)) : "the end";
    return new InputError(`bad JSON: ${cause?.toLowerCase()} at ${found}`, this.placeOf(offset));
  }

  private placeOf(offset: number): Place {
    return placeAt(this.start.file, this.text, offset, this.start.line);
  }
}
