import { join } from "node:path";
import { InputError, nearestName } from "../../../spec-model/input-error.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";

export const BENCHES = join(PACKAGE_ROOT, "implementations", "benches");

export type Values = Readonly<Record<string, string | number>>;
export type Variables = Readonly<Record<string, string | readonly string[]>>;

const PLACEHOLDER = /\{\{|\{(\w+)\}/g;

/** Where each placeholder that is not always there may stand. */
const ONLY_IN: Values = {
  stimulus: "run",
  response: "run",
  scratch: "run",
  waveform: "waveform.run",
};

/** Fills in a command. A value is put in once and never read again, so a path may hold a brace. */
export function expand(
  command: readonly string[],
  values: Values,
  variables: Variables = {},
): string[] {
  const fill = (text: string, own: Variables): string =>
    text.replace(PLACEHOLDER, (_, name: string | undefined) => {
      if (name === undefined) return "{";
      if (Object.hasOwn(values, name)) return String(values[name]);
      if (!Object.hasOwn(own, name)) throw unknown(name, Object.keys({ ...values, ...own }));
      const variable = own[name];
      if (typeof variable === "string") return fill(variable, {});
      throw new InputError(`{${name}} is a list, so it must be a whole argument`);
    });
  for (const name of Object.keys(variables)) {
    if (!Object.hasOwn({ ...values, ...ONLY_IN }, name)) continue;
    throw new InputError(`{${name}} is built in; give the variable another name`);
  }
  return command.flatMap((argument) => {
    const list = variables[/^\{(\w+)\}$/.exec(argument)?.[1] ?? ""];
    return Array.isArray(list) ? list.map((item) => fill(item, {})) : fill(argument, variables);
  });
}

function unknown(name: string, names: readonly string[]): InputError {
  if (Object.hasOwn(ONLY_IN, name)) {
    return new InputError(`{${name}} can be used only in ${ONLY_IN[name]}`);
  }
  return new InputError(
    `unknown placeholder {${name}}; did you mean {${nearestName(name, names)}}? Write {{ for a brace`,
  );
}
