import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Stimulus } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import { placed } from "../../io/input/lines.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { flatName, FORMS } from "../../formats/protocol/files.js";
import { benchParameters } from "../../formats/protocol/parameters.js";
import type { VectorEntry } from "../../formats/vectors/formats.js";
import { hashOf } from "../../formats/vectors/store.js";
import type { Adapter, Reply } from "./adapter.js";
import { partFor } from "./claims.js";
import type { Described, Description, ToolChain } from "../../formats/description/description.js";
import { expand, type Values } from "./placeholders.js";
import { runCommand, type Environment } from "./process.js";
import { readResponseFile } from "./response-file.js";
import { buildCommands, checkRequirements, toolChainOf } from "./tool-chain.js";
import { makeFolder, WorkFolder } from "./work-folder.js";

/** Seconds. */
export const DEFAULT_TIMEOUT = 60;
export const DEFAULT_BUILD_TIMEOUT = 900;

/** Folders are absolute. */
export interface CommandSettings {
  readonly env: Environment;
  readonly simulator?: string;
  readonly timeout?: number;
  readonly buildTimeout?: number;
  readonly keep?: string;
  readonly waveform?: string;
}

/** How one vector is built and run. */
interface Recipe {
  readonly chain: ToolChain;
  readonly values: Values & { readonly build: string };
  readonly builds: readonly (readonly string[])[];
}

/** Answers by running the commands of a description. */
export class CommandAdapter implements Adapter {
  readonly claims: Description;
  readonly simulator: string | undefined;
  private readonly work: WorkFolder;
  /** Each build command that has been started, by its arguments. */
  private readonly started = new Map<string, Promise<unknown>>();

  constructor(
    private readonly described: Described,
    private readonly settings: CommandSettings,
  ) {
    this.claims = described.description;
    this.simulator = settings.simulator;
    this.work = new WorkFolder(settings.keep);
  }

  plan(entries: readonly VectorEntry[]): (() => Promise<void>)[] {
    const recipes = new Map<string, Recipe>();
    const checked = new Set<unknown>();
    try {
      for (const entry of entries) {
        const recipe = this.recipeFor(entry);
        if (recipe.builds.length > 0) recipes.set(recipe.values.build, recipe);
        const part = partFor(this.claims, entry);
        if (checked.has(part)) continue;
        checked.add(part);
        this.runArguments(recipe, "", entry.id);
        checkRequirements(recipe.chain, this.described.folder, this.settings.env);
      }
      const wanted = this.settings.waveform !== undefined && entries.length > 0;
      if (wanted && !entries.some((entry) => this.hasWaveform(entry))) {
        throw new InputError('--waveform needs a "waveform" key that says how to write one');
      }
    } catch (error) {
      throw placed(error, { file: this.described.file });
    }
    // A build that fails is reported by each vector that needs it.
    return [...recipes.values()].map((recipe) => () => this.build(recipe).catch(() => {}));
  }

  hasWaveform(entry: VectorEntry): boolean {
    return this.chainFor(entry).waveform !== undefined;
  }

  answer(entry: VectorEntry, stimulus: Stimulus): Promise<Reply> {
    return this.run(entry, stimulus, entry.id);
  }

  smoke(entry: VectorEntry, empty: Stimulus): Promise<Reply> {
    return this.run(entry, empty, `${entry.id}.smoke`);
  }

  close(): void {
    this.work.close();
  }

  private async run(entry: VectorEntry, stimulus: Stimulus, name: string): Promise<Reply> {
    const recipe = this.recipeFor(entry);
    // Before the build, which may fail: an old waveform must not be shown as this run's.
    if (this.settings.waveform !== undefined) {
      rmSync(waveformFile(makeFolder(this.settings.waveform), name), { force: true });
    }
    await this.build(recipe);
    const folder = this.work.freshFolder("runs", flatName(name));
    try {
      const files = this.filesIn(folder);
      makeFolder(files.scratch);
      writeAtomic(files.stimulus, FORMS[this.claims.files].writeStimulus(stimulus));
      const trouble = await runCommand(this.runArguments(recipe, folder, name), {
        cwd: this.described.folder,
        env: this.settings.env,
        timeout: this.settings.timeout ?? recipe.chain.timeout ?? DEFAULT_TIMEOUT,
        response: files.response,
      });
      return await readResponseFile(files.response, stimulus, trouble);
    } finally {
      this.work.discard(folder);
    }
  }

  private async build({ builds, values }: Recipe): Promise<void> {
    makeFolder(values.build);
    this.work.folder("shared");
    const { env, buildTimeout: timeout = DEFAULT_BUILD_TIMEOUT } = this.settings;
    for (const command of builds) {
      const key = JSON.stringify(command);
      if (!this.started.has(key)) {
        this.started.set(key, runCommand(command, { cwd: this.described.folder, env, timeout }));
      }
      await this.started.get(key);
    }
  }

  private chainFor(entry: VectorEntry): ToolChain {
    const part = partFor(this.claims, entry) as Description["implements"][number];
    return toolChainOf(this.claims, part, this.simulator);
  }

  private recipeFor(entry: VectorEntry): Recipe {
    const chain = this.chainFor(entry);
    const commands = buildCommands(chain, this.settings.waveform !== undefined);
    const common = {
      ...benchParameters(entry),
      folder: this.described.folder,
      benches: join(PACKAGE_ROOT, "implementations", "benches"),
      shared: join(this.work.root, "shared"),
    };
    const buildsIn = (build: string): string[][] =>
      commands.map((command) => expand(command, { ...common, build }, chain.variables));
    const name = hashOf(JSON.stringify([common.folder, buildsIn("{build}")])).slice(0, 12);
    const build = join(this.work.root, "builds", name);
    return { chain, values: { ...common, build }, builds: buildsIn(build) };
  }

  private runArguments({ chain, values }: Recipe, folder: string, name: string): string[] {
    const { run, waveform, variables } = chain;
    if (!run) {
      const under = this.simulator === undefined ? "" : ` under ${this.simulator}`;
      throw new InputError(`it has no run command for ${values.subject}${under}`);
    }
    const all = { ...values, ...this.filesIn(folder) };
    const args = expand(run, all, variables);
    const waves = this.settings.waveform;
    if (waves === undefined) return args;
    const extra = expand(
      waveform?.run ?? [],
      { ...all, waveform: waveformFile(waves, name) },
      variables,
    );
    return [...args, ...extra];
  }

  private filesIn(folder: string): Record<"stimulus" | "response" | "scratch", string> {
    const { extension } = FORMS[this.claims.files];
    return {
      stimulus: join(folder, `stimulus.${extension}`),
      response: join(folder, `response.${extension}`),
      scratch: join(folder, "scratch"),
    };
  }
}

export function waveformFile(folder: string, id: string): string {
  return join(folder, `${flatName(id)}.vcd`);
}
