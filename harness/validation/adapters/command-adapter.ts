import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Stimulus } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import { placed } from "../../io/input/lines.js";
import { moveFile, writeAtomic } from "../../io/output/output-file.js";
import type { Described, Description } from "../../formats/description/description.js";
import { flatName, FORMS } from "../../formats/protocol/files.js";
import type { VectorEntry } from "../../formats/vectors/formats.js";
import {
  NoResponse,
  type Adapter,
  type OnBuild,
  type Reply,
  type ResponseSink,
} from "../programs/adapter.js";
import { Builder } from "../builds/builder.js";
import { Toolbox } from "../builds/toolbox.js";
import { patienceFor } from "../programs/patience.js";
import { runCommand, type Environment } from "../programs/process.js";
import { Recipe, type RunFiles } from "./recipe.js";
import { readResponseFile } from "./response-file.js";
import { checkRequirements } from "./tool-chain.js";
import { makeFolder, WorkFolder } from "../programs/work-folder.js";

/** Seconds. */
export const DEFAULT_TIMEOUT = 60;
export const DEFAULT_BUILD_TIMEOUT = 900;

export interface CommandSettings {
  /** Where nocspec was started. The other folders are absolute. */
  readonly cwd?: string;
  readonly env: Environment;
  readonly simulator?: string;
  readonly timeout?: number;
  readonly buildTimeout?: number;
  readonly keep?: string;
  readonly waveform?: string;
}

/** Answers by running the commands of a description. */
export class CommandAdapter implements Adapter {
  readonly claims: Description;
  readonly simulator: string | undefined;
  private readonly work: WorkFolder;
  private readonly toolbox: Toolbox;
  private readonly builder: Builder;

  constructor(
    private readonly described: Described,
    private readonly settings: CommandSettings,
  ) {
    this.claims = described.description;
    this.simulator = settings.simulator;
    this.work = new WorkFolder(settings.keep);
    this.toolbox = new Toolbox({ cwd: described.folder, env: settings.env });
    const timeout = settings.buildTimeout ?? DEFAULT_BUILD_TIMEOUT;
    this.builder = new Builder(this.toolbox, this.work, timeout, settings.cwd ?? ".");
  }

  plan(entries: readonly VectorEntry[], onBuild?: OnBuild): (() => Promise<void>)[] {
    const recipes = new Map<string, Recipe>();
    const checked = new Set<unknown>();
    const { file } = this.described;
    this.builder.onBuild = onBuild;
    try {
      for (const entry of entries) {
        const recipe = this.recipeFor(entry);
        if (recipe.chain.build) recipes.set(this.builder.nameOf(recipe), recipe);
        if (checked.has(recipe.part)) continue;
        checked.add(recipe.part);
        recipe.run({ build: "", shared: "" }, this.filesIn(""), "");
        checkRequirements(recipe.chain, this.toolbox.site);
      }
      const wanted = this.settings.waveform !== undefined && entries.length > 0;
      if (wanted && !entries.some((entry) => this.hasWaveform(entry))) {
        throw new InputError('--waveform needs a "waveform" key that says how to write one');
      }
    } catch (error) {
      throw placed(error, { file });
    }
    return [...recipes.values()].map((recipe) => async () => {
      await this.builder.build(recipe).catch((error: unknown) => {
        // A build that fails is reported by each vector that needs it.
        if (!(error instanceof NoResponse)) throw placed(error, { file });
      });
    });
  }

  get file(): string {
    return this.described.file;
  }

  hasWaveform(entry: VectorEntry): boolean {
    return this.recipeFor(entry).chain.waveform !== undefined;
  }

  answer(
    entry: VectorEntry,
    stimulus: Stimulus,
    sink?: ResponseSink,
    signal?: AbortSignal,
  ): Promise<Reply> {
    return this.run(entry, stimulus, entry.id, sink, signal);
  }

  smoke(entry: VectorEntry, empty: Stimulus): Promise<Reply> {
    return this.run(entry, empty, `${entry.id}.smoke`);
  }

  close(): void {
    this.builder.close();
    this.work.close();
  }

  private async run(
    entry: VectorEntry,
    stimulus: Stimulus,
    name: string,
    sink?: ResponseSink,
    signal?: AbortSignal,
  ): Promise<Reply> {
    const recipe = this.recipeFor(entry);
    const { waveform, timeout = recipe.chain.timeout ?? DEFAULT_TIMEOUT } = this.settings;
    // Before the build, which may fail: an old waveform must not be shown as this run's.
    if (waveform !== undefined) rmSync(waveformFile(makeFolder(waveform), name), { force: true });
    const product = await this.builder.build(recipe);
    const folder = this.work.runFolder(flatName(name));
    // Waveforms are written here and then moved, so that no simulator meets the user's folder.
    const waves = join(folder, "waves");
    try {
      const files = this.filesIn(folder);
      makeFolder(files.scratch);
      if (waveform !== undefined) makeFolder(waves);
      writeAtomic(files.stimulus, FORMS[this.claims.files].writeStimulus(stimulus));
      const args = recipe.run(product, files, waveformFile(waves, name));
      const trouble = await runCommand(await this.toolbox.confine(args, files.scratch), {
        ...this.toolbox.site,
        patience: patienceFor(stimulus, timeout),
        response: files.response,
        complaints: product.complaints,
        signal,
      });
      return await readResponseFile(files.response, stimulus, trouble, sink);
    } finally {
      for (const file of waveform !== undefined && existsSync(waves) ? readdirSync(waves) : []) {
        moveFile(join(waves, file), join(waveform as string, file));
      }
      this.work.discard(folder);
    }
  }

  private recipeFor(entry: VectorEntry): Recipe {
    return new Recipe(this.described, entry, this.simulator, this.settings.waveform !== undefined);
  }

  private filesIn(folder: string): RunFiles {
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
