import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { RULE_ID } from "./page.js";

/** A place in the model that names a rule. */
export interface Citation {
  readonly rule: string;
  readonly file: string;
  readonly line: number;
  /** `OodMeter.arrive`. */
  readonly name: string;
}

/** The declarations of a source file whose comments, or whose code, name rules. */
export function citationsIn(
  file: string,
  text: string = readFileSync(join(PACKAGE_ROOT, file), "utf8"),
): Citation[] {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const cite = (node: ts.Node, name: string, end: number = node.end): Citation[] => {
    const line = source.getLineAndCharacterOfPosition(node.getStart(source, true)).line + 1;
    return idsIn(text.slice(node.pos, end)).map((rule) => ({ rule, file, line, name }));
  };
  return source.statements.flatMap((statement) => {
    const name = nameOf(statement) ?? file.replace(/.*\//, "");
    if (!ts.isClassDeclaration(statement)) return cite(statement, name);
    const members = statement.members.flatMap((member) =>
      cite(member, member.name ? `${name}.${member.name.getText()}` : name),
    );
    return [...cite(statement, name, statement.members.pos), ...members];
  });
}

function nameOf(statement: ts.Statement): string | undefined {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement;
  return ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText();
}

/** `ALLOC-1 to ALLOC-4` names four. */
function idsIn(text: string): string[] {
  const spelt = text.replace(
    /\b([A-Z]+)-(\d+) to \1-(\d+)/g,
    (_, series: string, from: string, to: string) =>
      Array.from(
        { length: Number(to) - Number(from) + 1 },
        (_, step) => `${series}-${Number(from) + step}`,
      ).join(" "),
  );
  return [...new Set(spelt.match(RULE_ID))];
}
