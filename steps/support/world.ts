import assert from "node:assert/strict";
import type { Declarations } from "../../spec-model/conformance/declarations.js";
import type { Restrictions } from "../../spec-model/rules/restrictions.js";
import type { TaskGraph } from "../../spec-model/traffic/task-graph.js";
import type { Run, RunSetting } from "./run.js";

/** What the steps of one scenario share. */
export class World {
  /** The network that the scenario has described. */
  network: RunSetting = {};
  /** What the scenario has declared of that network. */
  design: Declarations = {};
  /** In place of Table 1 or 2. */
  restrictions?: Restrictions;
  graph?: TaskGraph;
  /** Each run so far. */
  readonly runs: Run[] = [];
  /** The name that a table gave to each packet id. */
  readonly packetNames = new Map<number, string>();
  private readonly states = new Map<unknown, unknown>();

  /** The latest run. */
  get run(): Run {
    return this.runs.at(-1) ?? assert.fail("no packets have been offered");
  }

  nameOf(packet: number): string {
    return this.packetNames.get(packet) ?? String(packet);
  }

  /** The state of one group of steps, made on first use in each scenario. */
  state<State>(Kind: new () => State): State {
    if (!this.states.has(Kind)) this.states.set(Kind, new Kind());
    return this.states.get(Kind) as State;
  }
}
