import { vcsOf } from "../../network/config.js";
import type { Packet } from "../../network/packet.js";
import { Mesh } from "../../rules/mesh.js";
import { Random } from "../../traffic/random.js";
import { deadlockOf, type Deadlock } from "../stuck.js";
import { networkOf } from "./design-network.js";
import type { Design } from "./design.js";
import { burst, numbered } from "./stimuli.js";
import { lift, suspectsOf } from "./suspects.js";

/** Flits offered by a search of effort 1: a few seconds' work. */
const FLITS = 1.5e6;
/** Flits after which the search has spread to the largest boxes and the longest bursts. */
const FULL_REACH = FLITS / 8;
/** What it costs to build a network for one run, in flits. */
const SET_UP = 50;

/** Runs packets that are all created in cycle 0, until they have drained (null) or deadlocked. */
export function runStimulus(design: Design, packets: readonly Packet[]): Deadlock | null {
  const network = networkOf(design)(design, {});
  for (const packet of packets) network.offer(packet);
  do network.step();
  while (!network.isStill);
  return network.isEmpty ? null : deadlockOf(network);
}

/** DEADLOCK-4: seeks packets that deadlock the simulator, then drops those that are not needed. */
export function provoke(design: Design, seed: number, effort: number): Packet[] | undefined {
  const random = new Random(seed);
  const whole = Mesh.parse(design.mesh);
  const suspects = suspectsOf(design);
  const slots = design.depth * vcsOf(design) + design.packetFlits;
  for (let spent = 0; spent < effort * FLITS && suspects.length > 0; spent += SET_UP) {
    // Small boxes and short bursts give the plainest deadlocks, so they are tried first.
    const reach = Math.min(1, spent / FULL_REACH);
    const suspect =
      suspects[random.below(suspects.length * Math.min(1, 2 * reach * random.fraction()))];
    const flows = suspect.flows(random);
    if (flows.length === 0) continue;
    const flits = flows.length * slots * 2 ** (random.fraction() * (3 + 2 * reach));
    const packets = burst(flows, Math.min(flits, FLITS / 4), design.packetFlits, random);
    spent += flitsIn(packets);
    if (!runStimulus(suspect.design, packets)) continue;
    return shrink(suspect.design, packets, (effort * FLITS) / 4).map((packet) => ({
      ...packet,
      src: lift(packet.src, suspect.mesh, whole),
      dst: lift(packet.dst, suspect.mesh, whole),
    }));
  }
  return undefined;
}

/** Drops ever shorter runs of packets, so long as the rest deadlock. The budget is in flits. */
function shrink(design: Design, packets: Packet[], budget: number): Packet[] {
  let kept = packets;
  let left = budget;
  for (let run = kept.length >> 1; run > 0;) {
    const before = kept.length;
    for (let end = before; end > 0 && left > 0; end -= run) {
      const fewer = numbered(kept.toSpliced(Math.max(0, end - run), Math.min(end, run)));
      left -= flitsIn(fewer) + SET_UP;
      if (runStimulus(design, fewer)) kept = fewer;
    }
    if (kept.length === before) run >>= 1;
  }
  return kept;
}

function flitsIn(packets: readonly Packet[]): number {
  return packets.reduce((sum, { flits }) => sum + flits, 0);
}
