import type { core, ZodObject, ZodType } from "zod";
import { InputError, nearestName, type Place } from "../../../spec-model/input-error.js";
import { JsonTree } from "./json-tree.js";
import { quoted, readText } from "./lines.js";
import { toSource, type Input } from "./source.js";

/** The name of a stored format, and the newest version of it that can be read. */
export interface StoredFormat {
  readonly format: string;
  readonly version: number;
}

/** Reads a JSON file that fits `schema`. With `stored`, its format and version are checked first. */
export async function readJson<Value>(
  input: Input,
  schema: ZodType<Value>,
  stored?: StoredFormat,
): Promise<Value> {
  const source = toSource(input);
  return parseWithPlaces(await readText(source), { file: source.name }, schema, stored);
}

/** `readJson` on text that starts at `place`, such as one line of JSON Lines. */
export function parseJson<Value>(
  text: string,
  place: Place,
  schema: ZodType<Value>,
  stored?: StoredFormat,
): Value {
  const value = plainJson(text);
  const result = value === undefined || stored ? undefined : schema.safeParse(value);
  return result?.success ? result.data : parseWithPlaces(text, place, schema, stored);
}

/** `parseJson` with no schema. */
export function anyJson(text: string, place: Place): unknown {
  return plainJson(text) ?? new JsonTree(text, place).value;
}

/** The quick way. Undefined if the text is not strict JSON, and `parseJson` must say why. */
export function plainJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseWithPlaces<Value>(
  text: string,
  place: Place,
  schema: ZodType<Value>,
  stored?: StoredFormat,
): Value {
  const tree = new JsonTree(text, place);
  if (stored) {
    const key =
      (tree.value as Partial<StoredFormat> | null)?.format === stored.format ? "version" : "format";
    checkFormat(tree.value, stored, tree.locate([key]));
  }
  const result = schema.safeParse(tree.value, { reportInput: true, error: nearestKey });
  if (result.success) return result.data;
  // A misspelt key also leaves one missing, and the misspelling is the cause.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  if (issue.code === "unrecognized_keys") {
    const path = [...issue.path, issue.keys[0]];
    const reason = `unknown key ${quoted(pathName(path))}; ${issue.message}`;
    throw new InputError(reason, tree.locate(path, "key"));
  }
  const name = issue.path.length > 0 ? quoted(pathName(issue.path)) : "the JSON";
  throw new InputError(name + causeOf(issue), tree.locate(issue.path));
}

/** Only while it parses does zod tell which keys an object may have. */
function nearestKey(issue: core.$ZodRawIssue): string | undefined {
  if (issue.code !== "unrecognized_keys") return undefined;
  const known = Object.keys((issue.inst as ZodObject).shape);
  return `the nearest is "${nearestName(issue.keys[0], known)}"`;
}

function causeOf(issue: core.$ZodIssue): string {
  const { code, input } = issue;
  if (input === undefined && (code === "invalid_type" || code === "invalid_value")) {
    return " is missing";
  }
  const cause = `: ${issue.message.replace(/^Invalid (?:input|option): /, "")}`;
  if (code !== "invalid_value" || typeof input !== "string") return cause;
  const nearest = nearestName(input, issue.values.map(String));
  return `${cause}, not ${quoted(input)}; did you mean "${nearest}"?`;
}

function pathName(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  return steps.join("").replace(/^\./, "");
}

/** Refuses another format, or a newer version of this one. */
export function checkFormat(value: unknown, stored: StoredFormat, place: Place): void {
  const { format, version } = (value ?? {}) as Record<string, unknown>;
  if (format !== stored.format) {
    const found = typeof format === "string" ? `, not ${quoted(format)}` : "";
    throw new InputError(`"format" must be "${stored.format}"${found}`, place);
  }
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new InputError(`"version" must be a whole number from 1`, place);
  }
  if (version > stored.version) {
    const reason = `version ${version} of ${format} is newer than this nocspec, which reads up to ${stored.version}`;
    throw new InputError(reason, place);
  }
}
