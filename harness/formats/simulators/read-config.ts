import { InputError } from "../../../spec-model/input-error.js";
import { placeAt, quoted, readText } from "../../io/input/lines.js";
import { toSource, type Input, type Source } from "../../io/input/source.js";
import { SimulatorConfig, type Setting } from "./settings.js";

/** Characters in a configuration. BookSim2's may list a million packets to watch. */
export const CONFIG_LIMIT = { BookSim2: 2 ** 23, Noxim: 2 ** 18 } as const;

/** Reads a configuration of BookSim2 (`k = 4;`) or Noxim (YAML), told apart by its content. */
export async function readSimulatorConfig(input: Input): Promise<SimulatorConfig> {
  const source = toSource(input);
  const text = await readText(source, CONFIG_LIMIT.BookSim2);
  const file = source.name;
  const mark = /^[ \t]*"?\w+"?[ \t]*([=:])/m.exec(text)?.[1];
  if (mark === "=") return new SimulatorConfig("BookSim2", bookSimSettings(text, file), source);
  const settings = mark && (await noximSettings(text, source));
  if (settings && (settings.has("mesh_dim_x") || settings.has("routing_algorithm"))) {
    return new SimulatorConfig("Noxim", settings, source);
  }
  throw new InputError(
    "this is no configuration of BookSim2 (k = 4;) or of Noxim (mesh_dim_x: 4)",
    { file },
  );
}

/**
 * The settings that BookSim2 prints as it starts: each file, with its last character twice, and
 * each override. Undefined unless `lines` hold them all.
 */
export function echoedConfig(
  lines: readonly string[],
  source: Source,
): SimulatorConfig | undefined {
  const settings = new Map<string, Setting>();
  let begun: number | undefined;
  for (const [at, text] of lines.entries()) {
    const end = text.indexOf("END Configuration File: ");
    let part: [string, number] | undefined;
    if (text.startsWith("BEGIN Configuration File: ")) begun = at + 1;
    else if (begun !== undefined && end >= 0) {
      part = [[...lines.slice(begun, at), text.slice(0, end)].join("\n").slice(0, -1), begun + 1];
      begun = undefined;
    } else if (begun === undefined && text.startsWith("OVERRIDE Parameter: ")) {
      part = [`${text.slice(text.indexOf(":") + 1)};`, at + 1];
    } else if (begun === undefined && settings.size > 0 && at < lines.length - 1) {
      return new SimulatorConfig("BookSim2", settings, source);
    }
    if (!part) continue;
    for (const [key, one] of bookSimSettings(part[0], source.name, part[1])) settings.set(key, one);
  }
  return undefined;
}

/** `key = value;` in free layout, with `//` comments. As in BookSim2, a key's last value holds. */
function bookSimSettings(text: string, file: string, firstLine = 1): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  // Slashes inside a word, as in a path, start no comment.
  const code = text.replace(/(?<![\w/.+-])\/\/.*|(?<=[\s=]-?[\d.]{1,20})\/\/.*/g, (comment) =>
    " ".repeat(comment.length),
  );
  let offset = 0;
  let line = firstLine;
  for (const statement of code.split(";")) {
    const lead = statement.length - statement.trimStart().length;
    const isLast = offset + statement.length === code.length;
    if (isLast && lead === statement.length) break;
    const match = /^(\w+)\s*=\s*([^\s=]+)$/.exec(statement.trim());
    if (!match || isLast) {
      const written = statement.trim().split("\n")[0].trim();
      const reason = `a setting is written key = value; with its semicolon, not ${quoted(written)}`;
      throw new InputError(reason, placeAt(file, code, offset + lead, firstLine));
    }
    settings.set(match[1], { value: match[2], line: line + breaksIn(statement.slice(0, lead)) });
    line += breaksIn(statement);
    offset += statement.length + 1;
  }
  return settings;
}

function breaksIn(text: string): number {
  return text.split("\n").length - 1;
}

async function noximSettings(text: string, { name: file }: Source): Promise<Map<string, Setting>> {
  if (text.length > CONFIG_LIMIT.Noxim) {
    throw new InputError(`it is past the limit of ${CONFIG_LIMIT.Noxim} characters`, { file });
  }
  const { isMap, isNode, isScalar, LineCounter, parseDocument } = await import("yaml");
  const lineCounter = new LineCounter();
  const options = { schema: "failsafe", prettyErrors: false, uniqueKeys: false, lineCounter };
  const { contents, errors } = parseDocument(text, options);
  if (errors.length > 0) {
    const { message, pos } = errors[0];
    throw new InputError(`this is not YAML: ${message}`, placeAt(file, text, pos[0]));
  }
  const settings = new Map<string, Setting>();
  for (const { key, value } of isMap(contents) ? contents.items : []) {
    if (!isScalar(key)) continue;
    const { line } = lineCounter.linePos(key.range[0]);
    const name = String(key.value);
    const earlier = settings.get(name);
    if (earlier) {
      throw new InputError(`${name} is set already, on line ${earlier.line}`, { file, line });
    }
    const written = isNode(value) ? text.slice(value.range[0], value.range[1]) : "";
    settings.set(name, { value: isScalar(value) ? String(value.value ?? "") : written, line });
  }
  return settings;
}
