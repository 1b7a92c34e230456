import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { BLOCKS } from "../../../spec-model/conformance/records.js";
import { InputError, oneOf } from "../../../spec-model/input-error.js";
import { readJson } from "../../io/input/json.js";

/** What each file of a new folder holds, by its path there. */
export type Contents = ReadonlyMap<string, string | Uint8Array>;

const anyKeys = z.record(z.string(), z.unknown());

const blockSchema = z.strictObject({
  /** For each new file, the one under implementations/ to copy. The last is the adapter. */
  include: z.record(z.string(), z.string()),
  variables: anyKeys.optional(),
  parameters: anyKeys.optional(),
});

/** A block from the project's own implementations, with the commands of the language's template. */
export async function blockTemplate(
  implementations: string,
  language: string,
  block: string,
): Promise<{ contents: Contents; next: string[] }> {
  const templates = join(implementations, "templates");
  const all = await readJson(
    join(templates, "blocks", "blocks.json"),
    z.record(z.string(), z.record(z.string(), blockSchema)),
  );
  if (!all[language][oneOf("block", block, BLOCKS)]) {
    throw new InputError(
      `in ${language} there is only a sorter to start from; its adapter shows how any block is run`,
    );
  }
  const { include, variables, parameters } = all[language][block];
  const files = Object.keys(include);
  const text = readFileSync(join(templates, language, "nocspec.json"), "utf8");
  const mesh = JSON.parse(text) as { variables?: object };
  const sources = files.filter((file) => !/\.(?:vh|hpp)$/.test(file));
  const description = {
    ...mesh,
    name: `My ${block} block`,
    protocol: undefined,
    design: undefined,
    levels: ["unit"],
    implements: [{ subjects: [block], parameters }],
    variables: mesh.variables && { ...mesh.variables, sources, ...variables },
  };
  const contents = new Map<string, string | Uint8Array>(
    files.map((file) => [file, readFileSync(join(implementations, include[file]))]),
  );
  contents.set("nocspec.json", `${JSON.stringify(description, null, 2)}\n`);
  const next = [
    `Connect your own block in ${files.at(-1)}, in place of the one that is there.`,
    ...(mesh.variables ? ['In nocspec.json, list your files under "sources".'] : []),
  ];
  return { contents, next };
}
