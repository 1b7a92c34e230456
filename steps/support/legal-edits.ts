import { isFlexible, type NetworkConfig } from "../../spec-model/network/config.js";
import type { TraceEvent } from "../../spec-model/network/events.js";
import type { Packet } from "../../spec-model/network/packet.js";
import { L } from "../../spec-model/rules/ports.js";

/** Any event, with each field that some kind has. */
export type Line = Pick<TraceEvent, "kind" | "cycle" | "node"> &
  Partial<Record<"packet" | "flit" | "port" | "buffer" | "vc" | "output" | "won", number>>;

/** A sound log, and the network and packets that made it. */
export interface Sound {
  readonly config: NetworkConfig;
  readonly packets: readonly Packet[];
  readonly log: readonly Line[];
}

/*
 * NET-19's list of the edits that may leave a log that a router could write. It searches the sound
 * log afresh for each answer, and shares nothing with the checker.
 */

function isInVain({ kind, won }: Line): boolean {
  return kind === "block" || (kind === "bid" && won !== 1);
}

export function mayDrop(line: Line): boolean {
  return line.kind === "free" || isInVain(line);
}

/** The line is put last in cycle `to`. */
export function mayMove(sound: Sound, line: Line, to: number): boolean {
  const { config, log, packets } = sound;
  if (line.kind === "free") return to > line.cycle || hasLeftSlot(sound, line, to);
  if (line.kind === "bid" || line.kind === "block") return mayAsk(sound, { ...line, cycle: to });
  const moves = movesOf(sound, line);
  const at = moves.indexOf(line);
  const earliest = moves[at - 1]?.cycle ?? packets[line.packet as number].cycle;
  if (to < earliest || to > (moves[at + 1]?.cycle ?? Infinity)) return false;
  // A VC router's departure has its grant and its free in its own cycle.
  if (line.kind === "depart" && !isFlexible(config)) return false;
  const link = log.filter(
    (other) =>
      other !== line &&
      other.kind === line.kind &&
      other.node === line.node &&
      other.port === line.port,
  );
  const isBetween = ({ cycle }: Line): boolean => (cycle - to) * (cycle - line.cycle) < 0;
  const passed = link.filter(isBetween);
  if (link.some(({ cycle }) => cycle === to)) return false;
  return passed.every((other) => other.packet !== line.packet && mayPass(sound, line, other));
}

export function mayAlter(sound: Sound, line: Line, altered: Line): boolean {
  if (isInVain(line)) return isInVain(altered) && (altered.won ?? 0) <= 2 && mayAsk(sound, altered);
  const isLone = sound.packets[line.packet ?? 0].flits === 1;
  return line.kind === "depart" && line.port === L && isLone && altered.vc !== line.vc;
}

/** A flit's injection, stores, departures and delivery, in order. */
function movesOf({ log }: Sound, { packet, flit = 0 }: Line): Line[] {
  return log.filter(
    (other) => other.packet === packet && other.flit === flit && other.kind !== "bid",
  );
}

/** By that cycle, more flits have left the free's buffer than it has had frees. */
function hasLeftSlot(sound: Sound, free: Line, cycle: number): boolean {
  const isHere = ({ node, port, buffer }: Line): boolean =>
    node === free.node &&
    buffer === free.buffer &&
    (isFlexible(sound.config) || port === free.port);
  const here = sound.log.filter(isHere);
  const departures = here
    .filter(({ kind }) => kind === "store")
    .map(
      (store) =>
        movesOf(sound, store).find(
          ({ kind, node }) => kind === "depart" && node === free.node,
        ) as Line,
    );
  const count = (lines: Line[]): number => lines.filter((line) => line.cycle <= cycle).length;
  return count(departures) > count(here.filter(({ kind }) => kind === "free"));
}

/** The flit passes that router by that input, and has not yet had what it asks for. */
function mayAsk(sound: Sound, line: Line): boolean {
  const moves = movesOf(sound, line);
  const at = moves.findIndex(({ kind, node }) => kind === "store" && node === line.node);
  if (at < 0 || line.cycle < sound.packets[line.packet as number].cycle) return false;
  const [store, depart] = [moves[at], moves[at + 1]];
  if (line.kind === "block") {
    const since = store.port === L ? 0 : moves[at - 2].cycle;
    return store.port === line.port && since <= line.cycle && line.cycle < store.cycle;
  }
  const input = isFlexible(sound.config) ? store.buffer : store.port;
  const hasChoice = sound.config.routing !== "xy" && depart.port !== L;
  return (
    input === line.port && line.cycle < depart.cycle && (hasChoice || depart.port === line.output)
  );
}

/** Flits of two packets keep their order on a link only if they share one of its VCs. */
function mayPass(sound: Sound, line: Line, other: Line): boolean {
  if (isFlexible(sound.config) || sound.config.vcs === 1) return false;
  if (line.kind === "inject" || line.port === L) return true;
  const vcOf = (one: Line): number | undefined => one.buffer ?? movesOf(sound, one).at(-2)?.vc;
  return vcOf(line) !== vcOf(other);
}
