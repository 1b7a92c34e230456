import { gzipSync } from "node:zlib";

/** Ways in which people save one file. Each turns clean text into bytes that must read the same. */
export type FileForms = Readonly<Record<string, (clean: string) => Buffer>>;

const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

function eachLine(change: (line: string, index: number) => string): (clean: string) => Buffer {
  return (clean) => Buffer.from(`${clean.trimEnd().split("\n").map(change).join("\n")}\n`);
}

function eachRow(
  change: (cells: string[], index: number) => string[],
  separator = ",",
): (clean: string) => Buffer {
  return eachLine((line, index) => change(line.split(","), index).join(separator));
}

/** For any text file, JSON included. */
export const TEXT_FORMS: FileForms = {
  "a byte-order mark": (clean) => Buffer.from(`\ufeff${clean}`),
  "UTF-16 little-endian": (clean) => utf16(`\ufeff${clean}`),
  "UTF-16 big-endian": (clean) => utf16(`\ufeff${clean}`).swap16(),
  "UTF-16 with no mark": utf16,
  CRLF: (clean) => Buffer.from(clean.replaceAll("\n", "\r\n")),
  "CR alone": (clean) => Buffer.from(clean.replaceAll("\n", "\r")),
  "no final newline": (clean) => Buffer.from(clean.trimEnd()),
  "blank lines": eachLine((line) => `\n${line}\n  `),
  "padded lines": eachLine((line) => `  ${line} `),
  gzip: (clean) => gzipSync(clean),
  "gzip of UTF-16 with CRLF": (clean) => gzipSync(utf16(`\ufeff${clean.replaceAll("\n", "\r\n")}`)),
};

/** For a file of one record a line. */
export const LINE_FORMS: FileForms = {
  ...TEXT_FORMS,
  "comment lines": eachLine((line) => `# a remark\n${line}\n// another, with a comma`),
};

/** For a file of one record a line that starts with a header. */
export const TITLED_FORMS: FileForms = {
  ...LINE_FORMS,
  "a title above the header": (clean) => Buffer.from(`Run 3 of the mesh, second try\n\n${clean}`),
};

/** For a table. The clean text is comma-separated, with a header and no quotes. */
export const TABLE_FORMS: FileForms = {
  ...TITLED_FORMS,
  semicolons: eachRow((cells) => cells, ";"),
  tabs: eachRow((cells) => cells, "\t"),
  "runs of spaces": eachRow((cells) => cells.map((cell) => spaced(cell).padStart(8)), " "),
  "padded cells": eachRow((cells) => cells.map((cell) => ` ${cell}  `)),
  "quoted cells": eachRow((cells) => cells.map((cell) => `"${cell}"`)),
  "an upper-case header": eachLine((line, index) => (index === 0 ? line.toUpperCase() : line)),
  "a header in a comment": eachLine((line, index) => (index === 0 ? `# ${line}` : line)),
  "columns in another order": eachRow((cells) => cells.reverse()),
  "extra columns": eachRow((cells, index) =>
    index === 0 ? ["run", ...cells, "remark"] : ["7", ...cells, '"said ""a, b""\nand c"'],
  ),
  "a spreadsheet's empty rows and columns": eachLine((line) => `${line},,\n,,,`),
  "12.0 for 12": eachRow((cells) => cells.map((cell) => cell.replace(/^\d+$/, "$&.0"))),
  "decimal commas": eachRow((cells) => cells.map((c) => c.replace(/^(\d+)\.(\d+)$/, "$1,$2")), ";"),
};

/** For a bench's file of hexadecimal words. */
export const HEX_FORMS: FileForms = {
  ...LINE_FORMS,
  "upper-case hexadecimal": (clean) => Buffer.from(clean.toUpperCase()),
  "unpadded hexadecimal": (clean) => Buffer.from(clean.replace(/\b0+(?=[\da-f])/g, "")),
  "runs of spaces": (clean) => Buffer.from(clean.replaceAll(" ", "   ")),
  tabs: (clean) => Buffer.from(clean.replaceAll(" ", "\t")),
  commas: (clean) => Buffer.from(clean.replaceAll(" ", ",")),
  semicolons: (clean) => Buffer.from(clean.replaceAll(" ", ";")),
};

function spaced(cell: string): string {
  if (cell === "") return "-";
  return cell.includes(" ") ? `"${cell}"` : cell;
}
