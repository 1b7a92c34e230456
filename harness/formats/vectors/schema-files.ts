import { z } from "zod";
import { responseLineSchema, stimulusLineSchema } from "../protocol/schemas.js";
import { descriptionSchema } from "../description/description.js";
import { manifestSchema, vectorSchema } from "./formats.js";

/** The JSON Schemas that ship beside the vectors, by their paths there. */
export function schemaFiles(): Map<string, string> {
  const schemas: [string, string, z.ZodType][] = [
    ["stimulus", "One line of a stimulus", stimulusLineSchema()],
    ["response", "One line of a response", responseLineSchema()],
    ["implementation", "An implementation's description, nocspec.json", descriptionSchema],
    ["vector", "A vector", vectorSchema()],
    ["manifest", "The manifest of a folder of vectors", manifestSchema],
  ];
  return new Map(
    schemas.map(([name, title, schema]) => [
      `schemas/${name}.schema.json`,
      `${JSON.stringify(z.toJSONSchema(schema.meta({ title }), { io: "input" }), null, 2)}\n`,
    ]),
  );
}
