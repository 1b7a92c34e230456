import { PORT_NAMES, type PortName } from "../../../spec-model/rules/ports.js";
import { quoted } from "./lines.js";

const PORT_WORDS = ["EAST", "WEST", "NORTH", "SOUTH", "UP", "DOWN", "LOCAL"];

const PORTS = new Map(
  PORT_NAMES.flatMap((name, port) => [name, PORT_WORDS[port]].map((word) => [word, name] as const)),
);

/** Reads `N`, `n` or `North`. */
export function portCalled(text: string): PortName | undefined {
  return PORTS.get(text.trim().toUpperCase());
}

export function notAPort(text: string): string {
  return `${quoted(text)} is not a port; choose from ${PORT_NAMES.join(", ")}`;
}
