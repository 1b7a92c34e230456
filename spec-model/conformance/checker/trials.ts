import type { FullPacket } from "../../network/conditions.js";
import type { Scene } from "./scene.js";

/** END-1 to END-7 are shown only by a run that has a packet to which they apply. */
export function noteTrials({ conditions, chances, journeys }: Scene, packet: FullPacket): void {
  if (conditions === undefined) return;
  const { stalls, resets } = conditions;
  const meetsStall = (): boolean =>
    stalls.some(({ node, cycle, cycles }) => node === packet.dst && cycle + cycles > packet.cycle);
  if (!chances.has("END-1") && meetsStall()) chances.add("END-1");
  if (packet.pauses?.some((pause) => pause > 0)) chances.add("END-2");
  if (resets.length > 0 && packet.cycle > resets[0].cycle) chances.add("END-4");
  if (packet.class) chances.add("END-5");
  if (packet.payloads) chances.add("END-6");
  if (journeys.hasWrapped) chances.add("END-7");
}

/** END-4: nothing was wrong until a reset came, so that is where to look first. */
export function blameReset({ conditions, findings }: Scene): void {
  const first = findings.violations.at(0);
  const reset = conditions?.resets.findLast(({ cycle }) => cycle <= (first?.cycle ?? -1));
  if (first === undefined || reset === undefined || first.rule === "END-3") return;
  const message = `after the reset of cycle ${reset.cycle}, ${first.message} (${first.rule})`;
  findings.lead({ ...first, rule: "END-4", message });
}
