import { IntList } from "../rules/int-list.js";
import { L, portIndex } from "../rules/ports.js";
import { DYXY, FOOTPRINT, type VcRequest } from "../rules/routing.js";
import { hasOrderAwareAllocator, type VcConfig } from "./config.js";
import { DelayLine } from "./delay-line.js";
import type { Observer, Phase } from "./network.js";
import { NODE, VcNetwork } from "./vc-network.js";
import { VC_TIMING, vcRulesFor, type VcRules } from "./vc-rules.js";
import { ChosenRoutes } from "./chosen-routes.js";
import { LaneAllocator } from "./lane-allocator.js";
import { LinkQueues } from "./link-queues.js";
import { RoutingStage } from "./routing-stage.js";
import { StepClock } from "./step-clock.js";
import { TailCredits } from "./tail-credits.js";
import { tuningOf, UNTUNED, type VcTuning } from "./tuning.js";

/** VC-16. The switch is a stage of its own here, so `traversal` is only the link's part. */
function rulesFor(config: VcConfig): VcRules {
  const { injection, traversal, credit, sinkCredit } = VC_TIMING;
  const { creditDelay = 0 } = config;
  const credits = { credit: credit + creditDelay, sinkCredit: sinkCredit + creditDelay };
  return { ...vcRulesFor(config), timing: { injection, traversal: traversal - 1, ...credits } };
}

/** VC-13: the VC network with BookSim2's options. With none set, it does just what its parent does. */
export class TunedVcNetwork extends VcNetwork {
  private readonly tuning: Required<VcTuning>;
  private readonly clock: StepClock;
  private readonly lanes: LaneAllocator;
  private readonly routingStage: RoutingStage | undefined;
  private readonly tailCredits: TailCredits | undefined;
  private readonly routes: ChosenRoutes | undefined;
  /** `routes`, if they are chosen a router ahead. */
  private readonly routesAhead: ChosenRoutes | undefined;
  /** The winners of the step before: a flit, then its output VC. */
  private readonly inSwitch: IntList;
  private readonly outputFifos: LinkQueues;
  private readonly creditQueues: LinkQueues;
  private readonly sourceCredits = new DelayLine(VC_TIMING.credit);
  private steps = 0;

  constructor(config: VcConfig, observer: Observer = {}) {
    super(config, observer, rulesFor(config));
    const { mesh, outputs } = this;
    const tuning = (this.tuning = { ...UNTUNED, ...tuningOf(config) });
    const ports = portIndex(mesh.nodes, 0);
    this.clock = new StepClock(tuning.internalSpeedup);
    this.lanes = new LaneAllocator(outputs, tuning.inputSpeedup, hasOrderAwareAllocator(config));
    if (tuning.routingDelay > 0) {
      this.routingStage = new RoutingStage(mesh.nodes, this.vcBits + 3, tuning.routingDelay);
    }
    if (tuning.waitForTailCredit) this.tailCredits = new TailCredits(outputs);
    if (tuning.routeOnce && config.routing !== "xy") {
      const adaptivity = { dyxy: DYXY, footprint: FOOTPRINT }[config.routing];
      this.routes = new ChosenRoutes(mesh, this.flits, outputs, adaptivity);
      if (tuning.routingDelay === 0) this.routesAhead = this.routes;
    }
    this.inSwitch = new IntList(2 * ports);
    this.outputFifos = new LinkQueues(ports);
    this.creditQueues = new LinkQueues(ports);
  }

  protected override phases(): Phase[] {
    return [
      this.receiveCredits,
      this.settleCredits,
      this.receiveFlits,
      this.injectFlits,
      this.stepRouters,
      this.driveLinks,
    ];
  }

  /** VC-16, VC-17. */
  private readonly settleCredits = (): void => {
    const { sourceCredits: line, outputs } = this;
    for (let due = line.advance(); due > 0; due--) outputs.credits[line.take()]++;
    this.tailCredits?.release();
  };

  protected override takeFromSource(node: number): number {
    const flit = super.takeFromSource(node);
    const source = portIndex(node, NODE);
    if (this.flits.isHead(flit)) this.routesAhead?.lookAhead(flit, node, node);
    if (this.flits.isTail(flit)) {
      this.tailCredits?.hold(this.outputs.vcIndex(source, this.vcPointer[source] - 1));
    }
    return flit;
  }

  /** VC-18: a step is what an untuned router does in a cycle. */
  private readonly stepRouters = (): void => {
    for (let left = this.clock.stepsIn(this.cycle); left > 0; left--, this.steps++) {
      this.routeHeads();
      this.sortWork();
      this.requestVcs();
      this.bidByLanes();
      this.grantVcs();
      this.crossSwitch();
      this.grantLanes();
    }
  };

  /** VC-15. */
  private routeHeads(): void {
    const { routingStage: stage, routes } = this;
    stage?.step(this.waiting, this.cycle);
    for (let turn = 0; stage && routes && turn < stage.routed.count; turn++) {
      const input = stage.routed.items[turn];
      routes.choose(this.buffers.front[input], this.nodeOf(input));
    }
  }

  protected override route(head: number, node: number): VcRequest {
    return this.routes ? this.routes.request(head, node) : super.route(head, node);
  }

  /** VC-14. VC-19: a full FIFO takes no bids. */
  private bidByLanes(): void {
    const { active, cycle } = this;
    const { outputBuffer } = this.tuning;
    for (let turn = 0, count = active.drain(); turn < count; turn++) {
      const input = active.items[turn];
      const output = this.outputOf[input];
      const port = output >> this.vcBits;
      const isFull = outputBuffer > 0 && this.outputFifos.length(port, cycle) >= outputBuffer;
      if (isFull || this.outputs.credits[output] <= 0) active.add(input);
      else this.lanes.bid(input, port, active);
    }
  }

  /** VC-19: the winners of the step before reach their FIFOs. */
  private crossSwitch(): void {
    const { inSwitch, steps, cycle } = this;
    for (let at = 0, count = inSwitch.drain(); at < count; at += 2) {
      const [flit, output] = [inSwitch.items[at], inSwitch.items[at + 1]];
      this.outputFifos.add(output >> this.vcBits, steps, cycle, flit, this.across(output));
    }
  }

  private grantLanes(): void {
    const { winners, bidders } = this.lanes;
    const bids = this.lanes.allocate(this.buffers, this.active);
    this.tracer?.bids(this.lanes, bids, this.buffers);
    for (let turn = 0; turn < winners.count; turn++) {
      this.forward(bidders.items[winners.items[turn]]);
    }
  }

  protected override transmit(flit: number, input: number, output: number): void {
    this.inSwitch.add(flit);
    this.inSwitch.add(output);
    this.creditQueues.add(input >> this.vcBits, this.steps, this.cycle, flit, this.across(input));
    if (this.flits.isHead(flit) && this.portOf(output) !== L) {
      this.routesAhead?.lookAhead(flit, this.nodeOf(output), this.nodeOf(this.across(output)));
    }
    if (this.flits.isTail(flit)) {
      this.routingStage?.clear(input);
      this.tailCredits?.hold(output);
    }
  }

  /** VC-18: each link takes one flit, and one message of credits. */
  private readonly driveLinks = (): void => {
    this.outputFifos.release(this.cycle, this.sendFlit);
    this.creditQueues.release(this.cycle, this.sendCredit);
    this.routesAhead?.endCycle();
  };

  private readonly sendFlit = (flit: number, input: number): void => {
    this.links.send(flit);
    this.links.send(input);
  };

  private readonly sendCredit = (_: number, output: number): void => {
    (this.portOf(output) === NODE ? this.sourceCredits : this.credits).send(output);
  };

  override get isStill(): boolean {
    const { outputFifos, creditQueues, sourceCredits, routingStage } = this;
    const isQuiet = outputFifos.isEmpty && creditQueues.isEmpty && sourceCredits.isEmpty;
    return isQuiet && this.inSwitch.count === 0 && (routingStage?.isEmpty ?? true) && super.isStill;
  }
}
