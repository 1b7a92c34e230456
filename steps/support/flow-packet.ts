import { expect } from "chai";

export interface FlowPacket {
  readonly flow: number;
  readonly seq: number;
}

/** Reads `a3`: packet 3 of flow a. */
export function flowPacket(name: string): FlowPacket {
  expect(name, "a packet").to.match(/^[a-z]\d+$/);
  return { flow: name.charCodeAt(0) - "a".charCodeAt(0), seq: Number(name.slice(1)) };
}
