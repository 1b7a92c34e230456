import { join } from "node:path";
import { OutputFile } from "../output/output-file.js";

/** Writes a set of files into a folder; a full disk leaves the old set whole. Returns their names. */
export function writeFiles(folder: string, contents: Readonly<Record<string, string>>): string[] {
  const files: OutputFile[] = [];
  try {
    for (const [name, content] of Object.entries(contents)) {
      const file = new OutputFile(join(folder, name));
      files.push(file);
      file.write(content);
      file.flush();
    }
    for (const file of files) file.commit();
  } finally {
    for (const file of files) file.discard();
  }
  return Object.keys(contents);
}
