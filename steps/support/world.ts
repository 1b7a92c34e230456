import { setWorldConstructor, World } from "@cucumber/cucumber";
import type { Declarations } from "../../spec-model/conformance/declarations.js";
import type { Run, RunSetting } from "./run.js";

/** What the steps of one scenario share. */
export class SpecWorld extends World {
  /** The network that the scenario has described. */
  network: RunSetting = {};
  /** What the scenario has declared of that network. */
  design: Declarations = {};
  /** Each run so far. */
  readonly runs: Run[] = [];
  /** The name that a table gave to each packet id. */
  readonly packetNames = new Map<number, string>();
  private readonly states = new Map<unknown, unknown>();

  /** The latest run. */
  get run(): Run {
    const run = this.runs.at(-1);
    if (!run) throw new Error("no packets have been offered");
    return run;
  }

  nameOf(packet: number): string {
    return this.packetNames.get(packet) ?? String(packet);
  }

  /** A chapter's own state, made on first use in each scenario. */
  state<State>(Kind: new () => State): State {
    if (!this.states.has(Kind)) this.states.set(Kind, new Kind());
    return this.states.get(Kind) as State;
  }
}

setWorldConstructor(SpecWorld);
