import { isFlexible, type NetworkConfig } from "../../../spec-model/network/config.js";

/** SELECT-13: what to say, if anything, of packets of these lengths in a flexible router. */
export function borrowingNote(network: NetworkConfig, lengths: readonly number[]): string[] {
  const { router, depth } = network;
  const tooLong = lengths.filter((flits) => flits > depth).length;
  if (!isFlexible(network) || router === "cbr" || tooLong === 0) return [];
  const effect =
    tooLong === lengths.length
      ? `${router} behaves here exactly as cbr does`
      : `${router} treats the longer packets here as cbr does`;
  return [
    `Note: a packet longer than the depth, ${depth}, never borrows a buffer (SELECT-13), so ${effect}.`,
  ];
}
