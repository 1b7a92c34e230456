import type { Breach } from "../checker/findings.js";
import { judgeHop } from "../checker/routes.js";
import { flitCount, portName } from "../checker/words.js";
import type { VcConfig } from "../../network/config.js";
import { members } from "../../rules/bits.js";
import { Mesh } from "../../rules/mesh.js";
import { OutputVcs } from "../../rules/output-vcs.js";
import { dimensionOrder, productivePorts } from "../../rules/paths.js";
import { portIndex } from "../../rules/ports.js";
import {
  adaptiveVcs,
  DYXY,
  ESCAPE_VC,
  escapeRequest,
  FOOTPRINT,
  requestedPort,
  requestedVcs,
  usableAdaptiveVcs,
  type VcRequest,
} from "../../rules/routing.js";
import type { RecordOf, StimulusRecord } from "../records.js";
import type { BlockBench } from "./block.js";

type Request = RecordOf<"request">;

/** A head to route, with its router's outputs as they stand. */
interface Question extends RecordOf<"route"> {
  readonly mesh: Mesh;
  readonly outputs: OutputVcs;
  readonly record: number;
}

/** The stimulus describes one router's outputs, and that router may stand at any node. */
function* questionsOf(
  config: VcConfig,
  stimulus: readonly StimulusRecord<"routing">[],
): Generator<Question> {
  const mesh = Mesh.parse(config.mesh);
  const outputs = new OutputVcs(mesh.nodes, config.vcs, config.depth);
  const settings = new Map<number, RecordOf<"vc">>();
  for (const [index, record] of stimulus.entries()) {
    if (record.kind === "vc") {
      settings.set(outputs.vcIndex(record.port, record.vc), record);
      continue;
    }
    for (const { port, vc, owned, credits, granted, lastDst } of settings.values()) {
      const at = portIndex(record.node, port);
      outputs.owned[at] = (outputs.owned[at] & ~(1 << vc)) | (owned << vc);
      outputs.credits[outputs.vcIndex(at, vc)] = credits;
      outputs.lastDst[outputs.vcIndex(at, vc)] = granted ? lastDst : -1;
    }
    yield { ...record, mesh, outputs, record: index };
  }
}

function toRecord(request: VcRequest): Request {
  return { kind: "request", port: requestedPort(request), vcs: requestedVcs(request) };
}

function describe({ port, vcs }: Pick<Request, "port" | "vcs">): string {
  return vcs === 0 ? "no request" : `port ${portName(port)}, VC ${members(vcs).join(" and ")}`;
}

/** ROUTE-10. */
function judgeFixed({ mesh, outputs, node, dst }: Question, given: Request): Breach | undefined {
  const port = dimensionOrder(mesh, node, dst);
  const vcs = outputs.unowned(portIndex(node, port));
  const ready = vcs & outputs.withCredits(portIndex(node, port), 1);
  if (given.vcs === 0 ? ready === 0 : (given.vcs & ~vcs) === 0) return undefined;
  const fault = given.vcs === 0 ? "nothing, though a VC is free" : "a VC that is not free";
  const [expected, actual] = [describe({ port, vcs }), describe(given)];
  return { rule: "ROUTE-10", message: `the head asks for ${fault}`, expected, actual };
}

/** Any of the ports that tie may be taken, and any of the VCs that the rules leave there. */
function judgeAdaptive(config: VcConfig, question: Question, given: Request): Breach | undefined {
  const { mesh, outputs, node, dst, flits } = question;
  const adaptivity = config.routing === "dyxy" ? DYXY : FOOTPRINT;
  const merit = (port: number): number => adaptivity.merit(outputs, portIndex(node, port), dst);
  const ports = members(productivePorts(mesh, node, dst));
  const best = ports.filter((port) => merit(port) === Math.max(...ports.map(merit)));
  const legal = best.map((port) => {
    const vcs = adaptiveVcs(adaptivity, outputs, portIndex(node, port), dst, flits);
    return vcs === 0 ? toRecord(escapeRequest(mesh, outputs, node, dst)) : { port, vcs };
  });
  const allows = ({ port, vcs }: Pick<Request, "port" | "vcs">): boolean =>
    given.vcs === 0 ? vcs === 0 : port === given.port && (given.vcs & ~vcs) === 0;
  if (legal.some(allows)) return undefined;

  const breach = (rule: string, fault: string): Breach => ({
    rule,
    message: `a head of ${flitCount(flits)} at node ${node} for node ${dst} ${fault}`,
    expected: [...new Set(legal.map(describe))].join("; or "),
    actual: describe(given),
  });
  if (given.vcs & ESCAPE_VC) return breach("ROUTE-8", "asks for the escape VC when it may not");
  if (given.vcs === 0) {
    return breach(legal[0].vcs === ESCAPE_VC ? "ROUTE-8" : "ROUTE-7", "leaves a usable VC unasked");
  }
  if (given.vcs & ~usableAdaptiveVcs(outputs, portIndex(node, given.port), flits)) {
    return breach("ROUTE-7", "asks for an adaptive VC that is owned or lacks room");
  }
  if (best.includes(given.port)) return breach("ROUTE-5", "asks for a VC that is no candidate");
  return breach(adaptivity === DYXY ? "ROUTE-3" : "ROUTE-4", "takes a worse port than it could");
}

function judgeRequest(config: VcConfig, question: Question, given: Request): Breach | undefined {
  const { mesh, node, dst } = question;
  const fixed = config.routing === "xy" || node === dst;
  const bound = fixed ? "dimension order" : given.vcs & ESCAPE_VC ? "escape VC" : "free";
  return (
    (given.vcs === 0 ? undefined : judgeHop(mesh, { node, dst, port: given.port }, bound)) ??
    (fixed ? judgeFixed(question, given) : judgeAdaptive(config, question, given))
  );
}

export const routingBench: BlockBench<"routing", VcConfig> = {
  asks: "route",
  answersEach: 1,
  describe,

  answer(config, stimulus, parts) {
    const { routing } = parts.vcRules(config);
    return Array.from(questionsOf(config, stimulus), ({ mesh, outputs, node, dst, flits }) =>
      toRecord(routing(mesh, outputs, node, dst, flits)),
    );
  },

  *judge(config, stimulus, answers) {
    let next = 0;
    for (const question of questionsOf(config, stimulus)) {
      const breach = judgeRequest(config, question, answers[next++]);
      if (breach) yield { ...breach, record: question.record };
    }
  },
};
