import { designOf } from "../../../spec-model/conformance/declarations.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { Described, Description, ToolChain } from "../../formats/description/description.js";
import { benchParameters } from "../../formats/protocol/parameters.js";
import type { VectorEntry } from "../../formats/vectors/formats.js";
import type { Order, Places } from "../builds/builder.js";
import { declaredFor, partFor } from "../suite/claims.js";
import { BENCHES, expand, type Values } from "../programs/placeholders.js";
import { buildCommands, toolChainOf } from "./tool-chain.js";

export type RunFiles = Readonly<Record<"stimulus" | "response" | "scratch", string>>;

/** What tells one build from another, as a person would say it. */
const LABELS = { subject: "", router: "", mesh: "", depth: "depth ", vcs: "VCs " };

/** The Verilog endpoint has that port only on request, as a wrapper's `.*` would fail on it. */
function withEjectReady(argument: string): string {
  const bench = `${BENCHES}/verilog/nocspec_mesh_bench`;
  return argument.replaceAll(`${bench}.sv`, () => `${bench}_2.sv`);
}

/** How one vector is built and run. */
export class Recipe implements Order {
  readonly part: Description["implements"][number];
  readonly chain: ToolChain;
  private readonly values: Values;
  private readonly protocol: number;

  constructor(
    { description, folder }: Described,
    entry: VectorEntry,
    private readonly simulator: string | undefined,
    private readonly waves: boolean,
  ) {
    this.part = partFor(description, entry) as typeof this.part;
    this.chain = toolChainOf(description, this.part, simulator);
    const design = designOf(entry.parameters, declaredFor(description, this.part));
    this.protocol = description.protocol ?? 1;
    const yielding = { ...design, protocol: this.protocol, node: process.execPath };
    // These yield to a variable of the same name, so that no description need rename one.
    const others = Object.entries(yielding)
      .filter(([name]) => !Object.hasOwn(this.chain.variables ?? {}, name))
      .map(([name, value]) => [name, typeof value === "boolean" ? Number(value) : value]);
    this.values = {
      ...(Object.fromEntries(others) as Values),
      ...benchParameters(entry),
      folder,
      benches: BENCHES,
    };
  }

  get label(): string {
    const text = JSON.stringify([this.chain.build, this.chain.variables])
      .replace(/\{[xyz]\}/g, "{mesh}")
      .replaceAll("Code}", "}");
    const named = Object.entries(LABELS).filter(([name]) => text.includes(`{${name}}`));
    const what = named.map(([name, word]) => word + this.values[name]).join(", ") || "the design";
    return this.simulator === undefined ? what : `${what} with ${this.simulator}`;
  }

  get runsInShared(): boolean {
    const { run = [], waveform, variables } = this.chain;
    const text = [...run, ...(waveform?.run ?? [])].join();
    const used = Object.entries(variables ?? {}).filter(([name]) => text.includes(`{${name}}`));
    return [text, ...used].join().includes("{shared}");
  }

  commands(places: Places): string[][] {
    return buildCommands(this.chain, this.waves).map((command) =>
      this.fill(command, { ...this.values, ...places }),
    );
  }

  run({ build, shared }: Places, files: RunFiles, waveform: string): string[] {
    const { run, variables } = this.chain;
    if (!run) {
      const under = this.simulator === undefined ? "" : ` under ${this.simulator}`;
      throw new InputError(`it has no run command for ${this.values.subject}${under}`);
    }
    const values = { ...this.values, build, shared, ...files };
    const extra = (this.waves && this.chain.waveform?.run) || [];
    return [...this.fill(run, values), ...expand(extra, { ...values, waveform }, variables)];
  }

  private fill(command: readonly string[], values: Values): string[] {
    const args = expand(command, values, this.chain.variables);
    return this.protocol === 2 ? args.map(withEjectReady) : args;
  }
}
