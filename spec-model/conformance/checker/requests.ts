import { isFlexible } from "../../network/config.js";
import type { BidEvent, BlockEvent, DepartEvent } from "../../network/events.js";
import { L, opposite } from "../../rules/ports.js";
import { DISCARDED, WON } from "./bids.js";
import { UNSEEN, type Trail } from "./journey.js";
import type { Paths } from "./paths.js";
import type { Routes } from "./routes.js";
import type { Scene } from "./scene.js";
import { flitName, portName } from "./words.js";

/** NET-17, NET-18, ALLOC-1: each flit's bids and refusals, against the way that it takes. */
export class Requests {
  private readonly isFlexible: boolean;
  /** Each router that a flit crosses shows in the log. */
  private readonly seesRouters: boolean;

  constructor(
    private readonly scene: Scene,
    private readonly routes: Routes,
    private readonly paths: Paths,
  ) {
    const { config, logs, design } = scene;
    this.isFlexible = isFlexible(config);
    this.seesRouters = logs.depart || (logs.store && !design.bypass);
  }

  /** A bid may go ahead of its flit. It is then kept, and judged when the flit gets there. */
  bid(event: BidEvent, trail: Trail): void {
    const { findings } = this.scene;
    const { node, port, output, won } = event;
    const isHere = trail.isIn(node);
    if (won > DISCARDED) return this.report("NET-17", event, `has won ${won}, not 0, 1 or 2`);
    if (isHere) this.judgeInput(event, trail);
    else if (!this.paths.isAhead(trail, node)) {
      return this.report("NET-18", event, "bids in a router that it has left, or will not enter");
    }
    const breach = this.routes.judge(node, output, trail.journey.packet);
    if (breach) findings.at(event, breach);
    if (won !== WON && (isHere || !this.seesRouters)) return;
    const bids = (trail.bids ??= []);
    const earlier = bids.find((bid) => bid.node === node && bid.won === won);
    // FLEX-3 binds only at `exact`: a head that is refused may lose its output, and win it again.
    if (earlier && won === WON && !this.isFlexible) {
      this.report(
        "NET-17",
        event,
        `wins again, without having used its grant of cycle ${earlier.cycle}`,
      );
    }
    if (earlier?.port !== port || earlier.output !== output) bids.push(event);
  }

  /** The flit has come to a router. */
  arrive(trail: Trail): void {
    for (const bid of trail.bids ?? []) if (bid.node === trail.node) this.judgeInput(bid, trail);
  }

  /** ALLOC-1. In a flexible router only a head bids, and its header may have done so (DESIGN-8). */
  depart(event: DepartEvent, trail: Trail): void {
    const { design } = this.scene;
    const hasWon = trail.bids?.some(
      ({ node, output, won }) => node === event.node && output === event.port && won === WON,
    );
    const isExcused = this.isFlexible && (event.flit > 0 || design.headerFlits > 0);
    if (hasWon || isExcused || (design.bypass && !trail.hasSlot)) {
      return this.leave(trail, event.node, event.port);
    }
    const message = `${flitName(event)} departs by ${portName(event.port)} without having won a bid for it`;
    this.scene.findings.at(event, { rule: "ALLOC-1", message });
    this.leave(trail, event.node, UNSEEN);
  }

  /** The flit has left `node` by `output`, if that is known, so its bids there are settled. */
  leave(trail: Trail, node: number, output: number): void {
    const { bids } = trail;
    if (bids === undefined) return;
    let kept = 0;
    for (const bid of bids) {
      if (bid.node !== node) bids[kept++] = bid;
      else if (bid.won === WON && output !== UNSEEN && bid.output !== output && !this.isFlexible) {
        this.report(
          "NET-17",
          bid,
          `wins ${portName(bid.output)}, and leaves by ${portName(output)}`,
        );
      }
    }
    if (kept === 0) trail.bids = undefined;
    else bids.length = kept;
  }

  /** The flit has been delivered, so any bid that is left was in a router that it never entered. */
  finish(trail: Trail): void {
    if (!this.seesRouters) return;
    for (const bid of trail.bids ?? [])
      this.report("NET-18", bid, "bids in a router that it never enters");
  }

  /** Returns whether the head can be asking there. */
  block(event: BlockEvent, head: Trail): boolean {
    const { mesh, design, findings } = this.scene;
    const { node, port } = event;
    const { packet } = head.journey;
    const from = mesh.neighbour(node, port);
    const waits =
      port === L
        ? head.node === UNSEEN && !head.delivered && node === packet.src
        : this.paths.mayBeIn(head, from) ||
          (head.node === from && head.output === opposite(port)) ||
          (design.headerFlits > 0 && this.paths.isAhead(head, from));
    if (!waits) {
      const message = `packet ${packet.packet} is refused at port ${portName(port)}, where its head does not wait`;
      findings.at(event, { rule: "NET-18", message });
    } else if (port !== L) {
      const breach = this.routes.judge(from, opposite(port), packet);
      if (breach) findings.at({ ...event, node: from, port: opposite(port) }, breach);
    }
    return waits;
  }

  private judgeInput(bid: BidEvent, trail: Trail): void {
    const input = this.isFlexible ? trail.buffer : trail.port;
    if (bid.port === input || (this.isFlexible && !trail.hasSlot)) return;
    this.report("NET-18", bid, `bids from ${portName(bid.port)}, but is at ${portName(input)}`);
  }

  private report(rule: string, bid: BidEvent, what: string): void {
    this.scene.findings.at(bid, { rule, message: `${flitName(bid)} ${what}` });
  }
}
