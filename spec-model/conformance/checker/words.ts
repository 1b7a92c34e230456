import type { TraceEvent } from "../../network/events.js";
import { members } from "../../rules/bits.js";
import { PORT_NAMES } from "../../rules/ports.js";

/** A port's or a buffer's letter; its number, if there is no such port. */
export function portName(port: number): string {
  return PORT_NAMES[port] ?? String(port);
}

export function portList(set: number): string {
  return members(set).map(portName).join(" or ") || "none";
}

export function flitName({ packet, flit }: { packet: number; flit: number }): string {
  return `packet ${packet} flit ${flit}`;
}

export function flitCount(flits: number): string {
  return flits === 1 ? "1 flit" : `${flits} flits`;
}

export function bufferName(flexible: boolean, port: number, buffer: number): string {
  return flexible ? `buffer ${portName(buffer)}` : `VC ${buffer} of port ${portName(port)}`;
}

const OUTCOMES = ["loses", "wins", "has its grant discarded"];

/** What an event says happened, without its cycle and router. */
export function describeEvent(event: TraceEvent, flexible: boolean): string {
  switch (event.kind) {
    case "inject":
      return `${flitName(event)} is injected`;
    case "deliver":
      return `${flitName(event)} is delivered`;
    case "store": {
      const from = flexible ? ` from port ${portName(event.port)}` : "";
      return `${flitName(event)}${from} is stored in ${bufferName(flexible, event.port, event.buffer)}`;
    }
    case "depart":
      return `${flitName(event)} departs by ${portName(event.port)}${flexible ? "" : ` on VC ${event.vc}`}`;
    case "free":
      return `a slot is freed in ${bufferName(flexible, event.port, event.buffer)}`;
    case "bid":
      return `${flitName(event)} at ${portName(event.port)} bids for ${portName(event.output)} and ${OUTCOMES[event.won] ?? "wins"}`;
    case "block":
      return `packet ${event.packet} is refused at port ${portName(event.port)}`;
  }
}
