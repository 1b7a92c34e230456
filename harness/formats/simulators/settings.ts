import { InputError, type Place } from "../../../spec-model/input-error.js";
import { placed } from "../../io/input/lines.js";
import { parseDecimal, parseWhole } from "../../io/input/numbers.js";
import type { Source } from "../../io/input/source.js";

export type Tool = "BookSim2" | "Noxim";

/** One key of a configuration. A list or a nested block is kept as it was written. */
export interface Setting {
  readonly value: string;
  readonly line: number;
}

/**
 * Another simulator's configuration. Each accessor takes what that tool assumes where the file is
 * silent; without it the key is required. Each throws an InputError that points at the key's line.
 */
export class SimulatorConfig {
  private readonly asked = new Set<string>();

  constructor(
    readonly tool: Tool,
    readonly settings: ReadonlyMap<string, Setting>,
    readonly source: Pick<Source, "name" | "onNotice">,
  ) {}

  has(key: string): boolean {
    return this.settings.has(key);
  }

  text(key: string, usual?: string): string {
    this.asked.add(key);
    return this.settings.get(key)?.value ?? usual ?? this.fail(key, `it does not set ${key}`);
  }

  whole(key: string, usual?: number, least?: number, most?: number): number {
    return this.at(key, () => parseWhole(key, this.text(key, usual?.toString()), least, most));
  }

  decimal(key: string, usual?: number): number {
    return this.at(key, () => parseDecimal(key, this.text(key, usual?.toString())));
  }

  /** The keys that the file sets and that no accessor has been asked for, in the file's order. */
  unread(): string[] {
    return [...this.settings.keys()].filter((key) => !this.asked.has(key));
  }

  private place(key: string): Place {
    return { file: this.source.name, line: this.settings.get(key)?.line };
  }

  notice(key: string, message: string): void {
    this.source.onNotice?.(message, this.place(key));
  }

  fail(key: string, reason: string): never {
    throw new InputError(reason, this.place(key));
  }

  /** Gives an InputError of `read` the place of a key. */
  at<Value>(key: string, read: () => Value): Value {
    try {
      return read();
    } catch (error) {
      throw placed(error, this.place(key));
    }
  }
}
