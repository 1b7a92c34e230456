import type { ZodType } from "zod";
import { InputError, type Place } from "../../spec-model/input-error.js";
import { readText } from "./lines.js";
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
  return parseJson(await readText(source), { file: source.name }, schema, stored);
}

/** `readJson` on text that starts at `place`, such as one line of JSON Lines. */
export function parseJson<Value>(
  text: string,
  place: Place,
  schema: ZodType<Value>,
  stored?: StoredFormat,
): Value {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError((error as Error).message, place);
  }
  if (stored) checkFormat(value, stored, place);
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new InputError(`${issue.path.join(".")}: ${issue.message}`, place);
}

/** Refuses another format, or a newer version of this one. */
export function checkFormat(value: unknown, stored: StoredFormat, place: Place): void {
  const { format, version } = (value ?? {}) as Record<string, unknown>;
  if (format !== stored.format) {
    const found = typeof format === "string" ? `, not ${JSON.stringify(format)}` : "";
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
