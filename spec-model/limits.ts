/** The largest inputs that nocspec takes. */
export const LIMITS = {
  routers: 65_536,
  vcs: 16,
  /** Flits in one buffer. */
  depth: 1024,
  packetFlits: 1024,
  payloadBits: 1024,
  transferCycles: 1024,
  /** The last cycle in which a packet may be created. */
  cycle: 2 ** 31 - 1,
  /** Packet and flow ids fill one word of a bench's file. */
  id: 2 ** 32 - 1,
  seq: 2 ** 31 - 1,
  seed: 2 ** 32 - 1,
  /** Packets waiting at their sources, past which a saturated run stops creating more. */
  backlog: 2_000_000,
} as const;
