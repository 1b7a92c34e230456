import { join } from "node:path";
import { fileError } from "../../io/input/system-error.js";
import type { Complaints, OnBuild } from "../programs/adapter.js";
import { fixedPatience } from "../programs/patience.js";
import { runCommand } from "../programs/process.js";
import type { WorkFolder } from "../programs/work-folder.js";
import { BuildCache, type Built } from "./cache.js";
import { digest } from "./fingerprint.js";
import type { Toolbox, Understood } from "./toolbox.js";

type Commands = readonly (readonly string[])[];

/** The folders that `{build}` and `{shared}` stand for. */
export interface Places {
  readonly build: string;
  readonly shared: string;
}

export interface Order {
  /** For a person: what is built. */
  readonly label: string;
  commands(places: Places): Commands;
  /** Whether a run uses `{shared}`, which must then be the one folder of all the builds. */
  readonly runsInShared: boolean;
}

export type Product = Places & Pick<Built, "complaints">;

/** Stand for the folders before they are chosen. No such paths exist. */
const UNPLACED: Places = { build: "/\u0001build", shared: "/\u0001shared" };

/** Makes each distinct build once in a run, or takes it from the cache. */
export class Builder {
  onBuild: OnBuild | undefined;
  private readonly started = new Map<string, Promise<unknown>>();
  private cache: BuildCache | undefined;

  constructor(
    private readonly toolbox: Toolbox,
    private readonly work: WorkFolder,
    /** Seconds for one command. */
    private readonly timeout: number,
    /** Where a relative path to the cache starts. */
    private readonly cwd: string,
  ) {}

  /** The same for orders that one build serves. */
  nameOf(order: Order): string {
    return digest([this.toolbox.site.cwd, order.commands(UNPLACED)]).slice(0, 12);
  }

  build(order: Order): Promise<Product> {
    return this.once(this.nameOf(order), async () => {
      for (const command of order.commands(UNPLACED)) await this.toolbox.check(command);
      return (await this.throughCache(order)) ?? this.afresh(order);
    });
  }

  close(): void {
    this.cache?.close();
  }

  private async afresh(order: Order): Promise<Product> {
    const build = this.work.folder("builds", this.nameOf(order));
    const places = { build, shared: this.work.folder("shared") };
    const commands = order.commands(places);
    if (commands.length > 0) this.onBuild?.(`Building ${order.label}`);
    return { ...places, complaints: await this.runAll(commands) };
  }

  /** The commands before the first that names `{build}` make `{shared}`, and are cached apart. */
  private async throughCache(order: Order): Promise<Product | undefined> {
    const unplaced = order.commands(UNPLACED);
    const first = unplaced.findIndex((command) => command.join().includes(UNPLACED.build));
    if (order.runsInShared || first < 0) return undefined;
    const common = await this.understand(unplaced.slice(0, first), UNPLACED.shared);
    if (!common || !(await this.understand(unplaced.slice(first), UNPLACED.build)))
      return undefined;
    const cache = (this.cache ??= BuildCache.open({ ...this.toolbox.site, cwd: this.cwd }));
    if (!cache) return undefined;

    const { folder: shared } = await this.once(`shared ${keyOf(common)}`, () =>
      this.obtain(cache, common, "what all the builds share", (folder) =>
        order.commands({ ...UNPLACED, shared: folder }).slice(0, first),
      ),
    );
    const commandsIn = (build: string): Commands => order.commands({ build, shared }).slice(first);
    const own = await this.understand(commandsIn(UNPLACED.build), UNPLACED.build);
    if (!own) return undefined;
    const kept = join("builds", this.nameOf(order));
    const { folder, complaints } = await this.obtain(cache, own, order.label, commandsIn, kept);
    return { build: folder, shared, complaints };
  }

  private async obtain(
    cache: BuildCache,
    steps: readonly Understood[],
    label: string,
    commandsIn: (folder: string) => Commands,
    kept = "shared",
  ): Promise<Built> {
    const key = keyOf(steps);
    const found = cache.find(key);
    let folder: string;
    try {
      folder = found?.folder ?? cache.begin(key);
    } catch (error) {
      throw fileError(error, "write", "the cache of builds (NOCSPEC_CACHE=off does without)");
    }
    try {
      if (found) return found;
      if (steps.length > 0) this.onBuild?.(`Building ${label}`);
      return await this.make(cache, steps, commandsIn(folder), folder);
    } finally {
      this.work.keep(folder, kept);
    }
  }

  private async make(
    cache: BuildCache,
    steps: readonly Understood[],
    commands: Commands,
    folder: string,
  ): Promise<Built> {
    const { site } = this.toolbox;
    const files = steps.flatMap((step) => step.files);
    let complaints: Complaints | undefined;
    let isKnown = true;
    for (const [at, { tool }] of steps.entries()) {
      const [program, ...rest] = commands[at];
      const args = [program, ...(tool.listing?.(folder) ?? []), ...rest];
      const said = await this.runAll([args]);
      complaints ??= said;
      const read = await tool.read?.({ args, site, folder }).catch(() => void (isKnown = false));
      files.push(...(read ?? []).filter((file) => !file.startsWith(folder)));
    }
    const built = { folder, complaints };
    const folders = steps.flatMap((step) => step.folders);
    try {
      if (isKnown) cache.store(built, { files: [...new Set(files)], folders });
    } catch {
      // A file that it read has gone, or the disk is full. The build still serves this run.
    }
    return built;
  }

  private async understand(commands: Commands, folder: string): Promise<Understood[] | undefined> {
    const steps = await Promise.all(commands.map((each) => this.toolbox.understand(each, folder)));
    return steps.every((step) => step !== undefined) ? steps : undefined;
  }

  /** Gives the errors that a design reported as it was elaborated. */
  private async runAll(commands: Commands): Promise<Complaints | undefined> {
    const launch = { ...this.toolbox.site, patience: fixedPatience(this.timeout) };
    const errors: string[] = [];
    for (const command of commands) {
      const said = await this.once(JSON.stringify(command), () =>
        runCommand(this.toolbox.inlineOptions(command), launch),
      );
      errors.push(...(said.complaints?.errors ?? []).filter((line) => line.includes("-USER")));
    }
    return errors.length > 0 ? { errors, warnings: [] } : undefined;
  }

  private once<Value>(key: string, start: () => Promise<Value>): Promise<Value> {
    if (!this.started.has(key)) this.started.set(key, start());
    return this.started.get(key) as Promise<Value>;
  }
}

function keyOf(steps: readonly Understood[]): string {
  return digest(steps.map(({ key }) => key));
}
