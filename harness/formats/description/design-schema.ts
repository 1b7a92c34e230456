import { z } from "zod";
import {
  DECLARATION_KEYS,
  DECLARATIONS,
  type DeclarationInfo,
  type Declarations,
} from "../../../spec-model/conformance/declarations.js";

function valueSchema({ takes }: DeclarationInfo): z.ZodType {
  if (takes === "boolean") return z.boolean("must be true or false");
  if (takes.length !== 2) return z.enum(takes);
  const message = `must be a whole number from ${takes[0]} to ${takes[1]}`;
  return z.int(message).min(takes[0], message).max(takes[1], message);
}

const shape = DECLARATION_KEYS.map((key) => {
  const info = DECLARATIONS[key];
  return [key, valueSchema(info).optional().describe(`${info.meaning} (${info.rule})`)] as const;
});

/** The `design` key of a description or of a stored vector. */
export const designSchema: z.ZodType<Declarations> = z.strictObject(Object.fromEntries(shape));
