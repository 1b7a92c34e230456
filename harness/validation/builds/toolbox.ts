import { readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { InputError } from "../../../spec-model/input-error.js";
import { BENCHES } from "../programs/placeholders.js";
import { ask, findProgram, type Site } from "../programs/programs.js";
import { contentsOf, digest } from "./fingerprint.js";
import { links, toolOf, TOOLS, type Tool } from "./tools.js";
import { spellOut, wordsOf } from "./words.js";

const OUR_OPTIONS = join(BENCHES, "verilog", "verilator.f");

/** A command of which all that it reads can be known. */
export interface Understood {
  readonly tool: Tool;
  /** Changes with the command, the files and folders that it names, the tool and its environment. */
  readonly key: string;
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

/** What the tools of one run are. Each is asked its version once. */
export class Toolbox {
  private readonly answers = new Map<string, Promise<string | undefined>>();

  constructor(readonly site: Site) {}

  /** Nothing unless the tool is known, and writes only inside `folder`. */
  async understand(command: readonly string[], folder: string): Promise<Understood | undefined> {
    const [program, ...args] = command;
    const tool = toolOf(program);
    if (!tool) return undefined;
    const questions = tool.versions(program);
    const versions = await Promise.all(questions.map((question) => this.answerTo(question)));
    if (versions[0] === undefined) return undefined;
    const site = tool.anywhere ? { ...this.site, cwd: folder } : this.site;
    const { words, ...named } = spellOut(args, site, tool.listFlags);
    const output = `${tool.writes(words, versions[0])}/`;
    if (!output.startsWith(`${folder}/`) || output.includes("/../")) return undefined;

    const heeded = Object.entries(site.env)
      .filter(([name]) => tool.heeds.test(name))
      .sort();
    const values = heeded.flatMap(([, value]) => value?.split(delimiter) ?? []);
    const implied = spellOut(values, site);
    const programs = [program, ...questions.map(([asked]) => asked)].flatMap(
      (name) => findProgram(name, this.site) ?? [],
    );
    const files = [...named.files, ...implied.files, ...programs];
    const searched = [...named.folders, ...implied.folders];
    const folders = [...searched, ...searched.flatMap((each) => tool.looksUnder?.(each) ?? [])];
    const key = digest([site.cwd, program, words, versions, heeded, contentsOf(files), folders]);
    return { tool, key, files, folders };
  }

  /** Throws if a command needs more of its tool than this release has. */
  async check([program, ...args]: readonly string[]): Promise<void> {
    if (toolOf(program) !== TOOLS.verilator) return;
    const version = /Verilator (\d+)\.\d+/.exec(
      (await this.answerTo([program, "--version"])) ?? "",
    );
    const { words } = spellOut(args, this.site, TOOLS.verilator.listFlags);
    if (!version || Number(version[1]) >= 5 || !words.includes("--timing")) return;
    throw new InputError(`it needs Verilator 5 or later, but ${program} is ${version[0]}`);
  }

  /** Verilator 5.032 gives a hierarchical block only the options of its command line. */
  inlineOptions(command: readonly string[]): readonly string[] {
    const at = command.findIndex((word) => resolve(word) === OUR_OPTIONS);
    if (toolOf(command[0]) !== TOOLS.verilator || command[at - 1] !== "-f") return command;
    const { words } = spellOut(command, this.site, TOOLS.verilator.listFlags);
    if (!words.some((word) => /^--?hierarchical$/.test(word))) return command;
    return command.toSpliced(at - 1, 2, ...wordsOf(readFileSync(OUR_OPTIONS, "utf8")));
  }

  /** Left alone, GHDL would link into the implementation's folder, where runs would collide. */
  async confine(run: readonly string[], scratch: string): Promise<readonly string[]> {
    const [program, verb, ...args] = run;
    const elaborates = toolOf(program) === TOOLS.ghdl && /^(?:--)?elab-run$/.test(verb);
    if (!elaborates || args.includes("-o")) return run;
    const version = await this.answerTo([program, "--version"]);
    return version && links(version) ? [program, verb, "-o", join(scratch, "sim"), ...args] : run;
  }

  private answerTo(question: readonly string[]): Promise<string | undefined> {
    const key = JSON.stringify(question);
    if (!this.answers.has(key)) this.answers.set(key, ask(question, this.site));
    return this.answers.get(key) as Promise<string | undefined>;
  }
}
