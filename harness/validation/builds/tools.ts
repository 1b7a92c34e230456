import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BENCHES } from "../programs/placeholders.js";
import { ask, findProgram, type Site } from "../programs/programs.js";
import { filesUnder, namesIn } from "./fingerprint.js";
import { kindOf, LIST_FLAGS, prerequisites, valueOf } from "./words.js";

/** A build command that has run. */
export interface Step {
  readonly args: readonly string[];
  readonly site: Site;
  /** The folder that it wrote to. */
  readonly folder: string;
}

/** A program of which it can be known what it reads and writes. */
export interface Tool {
  readonly name: RegExp;
  /** Commands whose output tells this release of it, and of what it runs, from any other. */
  versions(program: string): string[][];
  /** The environment variables that it heeds. */
  readonly heeds: RegExp;
  readonly listFlags?: RegExp;
  /** Whether it does the same whichever folder it is started in. */
  readonly anywhere?: boolean;
  /** Where it writes. Nothing if that, or what it reads, cannot be told from these words. */
  writes(words: readonly string[], version: string): string | undefined;
  /** The folders that it searches below one on its path. */
  looksUnder?(folder: string): string[];
  /** Arguments that make it list what it reads. */
  listing?(folder: string): string[];
  /** What it read besides the files that its words name. Rejects if it did not say. */
  read?(step: Step): Promise<string[]>;
}

const CXX =
  /^(?:CC|CXX|C(?:XX|PP)?FLAGS|LD\w+|CPATH|\w+_INCLUDE_PATH|LIBRARY_PATH|(?:GCC|COMPILER)_\w+|SDKROOT)$/;
const MAKE =
  /^(?:MAKE(?:FLAGS|FILES)|AR|OPT\w*|M32|OBJCACHE|(?:USER|VM|VK|VERILATOR|SYSTEMC)_\w+)$/;
const CXX_VERSION = ["g++", "--version"];

const icarus: Tool = {
  name: /^iverilog$/,
  versions: (program) => [[program, "-V"]],
  heeds: /^IVERILOG_/,
  listFlags: LIST_FLAGS,
  writes: (words) => (words.some((word) => /^-[MN]/.test(word)) ? undefined : valueOf(words, /-o/)),
  listing: (folder) => [`-Mall=${join(folder, "icarus.read")}`],
  read: async ({ folder, site }) =>
    readFileSync(join(folder, "icarus.read"), "utf8")
      .split("\n")
      .flatMap((file) => (file ? under(site.cwd, file) : [])),
};

/** These hide what is read from Verilator's lists and the compiler's, or write outside --Mdir. */
const UNLISTED =
  /^--?(?:no-MMD|no-skip-identical|pipe-filter)$|-isystem|-idirafter|(?:^|\s)-M[MF]?(?:\s|$)/;

const verilator: Tool = {
  name: /^verilator$/,
  versions: (program) => [[program, "--version"], CXX_VERSION],
  heeds: new RegExp(`${CXX.source}|${MAKE.source}`),
  listFlags: /^-[fF]$/,
  writes(words) {
    const folder = valueOf(words, /--?Mdir/);
    const program = valueOf(words, /-o$/) ?? "";
    const escapes = /\.\.|^\//.test(program) && !program.startsWith(`${folder}/`);
    return escapes || words.some((word) => UNLISTED.test(word)) ? undefined : folder;
  },
  async read({ folder, site }) {
    const files = filesUnder(folder).map(([file]) => file);
    const lists = files.filter((file) => file.endsWith("__verFiles.dat"));
    if (lists.length === 0) throw new Error("Verilator did not list its sources");
    const sources = lists
      .flatMap((list) => [...readFileSync(list, "utf8").matchAll(/^S .* "(.*)"$/gm)])
      .map(([, file]) => under(site.cwd, file));
    return [...sources, ...withCompiler(compiled(files), site)];
  },
};

/** Any other makefile may read anything. */
const runtime: Tool = {
  name: /^g?make$/,
  versions: () => [
    ["verilator", "--version"],
    ["verilator", "--getenv", "VERILATOR_ROOT"],
    CXX_VERSION,
  ],
  heeds: verilator.heeds,
  anywhere: true,
  writes(words) {
    const [, folder, , makefile] = words;
    const isOurs = resolve(makefile ?? "") === join(BENCHES, "verilog", "verilator-runtime.mk");
    return isOurs && words.join() === ["-C", folder, "-f", makefile].join() ? folder : undefined;
  },
  read: async ({ folder, site }) =>
    withCompiler(compiled(filesUnder(folder).map(([file]) => file)), site),
};

/** VHDL includes nothing: it reads the files that it is given, and libraries on its path. */
const ghdl: Tool = {
  name: /^ghdl(?:-\w+)?$/,
  versions: (program) => [[program, "--version"]],
  heeds: /^GHDL_/,
  // As GHDL's scripts lay out a vendor's libraries.
  looksUnder: (folder) =>
    namesIn(folder)
      .flatMap((library) => ["v87", "v93", "v08", "v19"].map((year) => join(folder, library, year)))
      .filter((path) => kindOf(path) === "folder"),
  writes(words, version) {
    const folder = valueOf(words, /--workdir/);
    if (/^(?:-[ai]|analy[sz]e|import)$/.test(words[0])) return folder;
    if (!/^(?:-[em]|elaborate|make)$/.test(words[0])) return undefined;
    const staysIn = !links(version) || valueOf(words, /-o$/)?.startsWith(`${folder}/`);
    return staysIn ? folder : undefined;
  },
};

const compiler: Tool = {
  name: /^(?:[gc]\+\+|g?cc|clang(?:\+\+)?)(?:-\d+)?$/,
  versions: (program) => [[program, "--version"]],
  heeds: CXX,
  writes: (words) =>
    words.some((word) => /^-(?:M|fprofile|fmodules|fplugin)|\.[sS]$/.test(word))
      ? undefined
      : valueOf(words, /-o/),
  async read({ args, site }) {
    const others = args.filter((word, at) => !word.startsWith("-o") && args[at - 1] !== "-o");
    const rules = others.length < args.length && (await ask([...others, "-M"], site));
    if (typeof rules !== "string") throw new Error("the compiler did not list its sources");
    return prerequisites(rules).map((file) => under(site.cwd, file));
  },
};

export const TOOLS = { icarus, verilator, runtime, ghdl, compiler };

export function toolOf(program: string): Tool | undefined {
  const name = basename(program).replace(/\.exe$/i, "");
  return Object.values(TOOLS).find((tool) => tool.name.test(name));
}

/** Whether this GHDL makes a program, as its LLVM and GCC back ends do. */
export function links(version: string): boolean {
  return !/mcode|\bjit\b/i.test(version);
}

/** What a C++ compiler listed as it made the objects among these files. */
function compiled(files: readonly string[]): string[] {
  return files
    .filter((file) => file.endsWith(".d") && files.includes(file.replace(/d$/, "o")))
    .flatMap((list) =>
      prerequisites(readFileSync(list, "utf8")).map((file) => under(dirname(list), file)),
    );
}

/** Adds Verilator's makefile, which lies beside its header, and the compiler that it names. */
function withCompiler(headers: readonly string[], site: Site): string[] {
  const header = headers.find((file) => basename(file) === "verilated.h");
  if (!header) return [...headers];
  const makefile = join(dirname(header), "verilated.mk");
  const [, name = ""] = /^CXX *= *(\S+)/m.exec(readFileSync(makefile, "utf8")) ?? [];
  return [...headers, makefile, findProgram(name, site) ?? makefile];
}

/** An absolute path that keeps any `..`, which shows what was searched for. */
function under(folder: string, file: string): string {
  return /^(?:[A-Za-z]:)?[\\/]/.test(file) ? file : `${folder}/${file}`;
}
