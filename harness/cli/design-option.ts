import { checkDeclarations, type Declarations } from "../../spec-model/conformance/declarations.js";
import { InputError } from "../../spec-model/input-error.js";

/** Adds one `key=value` to those given before. A key alone means `key=true`. */
export function parseDesign(text: string, earlier: Declarations = {}): Declarations {
  const [, key, word = "true"] = /^([^=]*)(?:=(.*))?$/s.exec(text) as RegExpExecArray;
  try {
    if (Object.hasOwn(earlier, key)) throw new InputError(`${key} is given twice`);
    return checkDeclarations({ ...earlier, [key]: valueOf(word) });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--design ${text}: ${error.reason}`) : error;
  }
}

function valueOf(word: string): boolean | number | string {
  if (word === "true" || word === "false") return word === "true";
  return /^\d+$/.test(word) ? Number(word) : word;
}

/** `command.option(...DESIGN_OPTION)` gives `design`: the `Declarations`, if there are any. */
export const DESIGN_OPTION = [
  "--design <key=value>",
  "what the router declares, such as routes=yx; repeat it for each key",
  parseDesign,
] as const;
