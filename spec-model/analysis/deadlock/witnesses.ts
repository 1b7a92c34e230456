import type { NetworkOptions } from "../../network/config.js";
import type { Packet } from "../../network/packet.js";
import { opposite, PORT_NAMES, type PortName } from "../../rules/ports.js";
import { TABLE_2 } from "../../rules/restrictions.js";
import type { DesignOptions } from "./design.js";
import { numbered } from "./stimuli.js";
import { allowing, NO_RESTRICTIONS, TABLE_1_EXTENDED } from "./tables.js";

/** DEADLOCK-12: packets that the specified router drains, and that deadlock a faulty one. */
export interface DeadlockWitness {
  readonly name: string;
  readonly rules: readonly string[];
  readonly catches: string;
  readonly network: NetworkOptions;
  /** What makes the faulty router of `network`. */
  readonly fault: Pick<DesignOptions, "restrictions" | "admission" | "escapeVc">;
  readonly packets: readonly Packet[];
}

/** For each source, its packets in order: `5` is one flit for node 5, and `5/3` is three. */
type Queues = Readonly<Record<number, string>>;

function packetsOf(queues: Queues): Packet[] {
  return numbered(
    Object.entries(queues).flatMap(([src, queue]) =>
      queue.split(" ").map((packet) => {
        const [dst, flits = 1] = packet.split("/").map(Number);
        return { src: Number(src), dst, flits };
      }),
    ),
  );
}

/** DEADLOCK-7: a forbidden cell is allowed, and so is its mirror image. */
function mirrored(
  buffer: PortName,
  hop: PortName,
  network: NetworkOptions,
  queues: Queues,
): DeadlockWitness {
  const [otherBuffer, otherHop] = [buffer, hop].map(
    (name) => PORT_NAMES[opposite(PORT_NAMES.indexOf(name))],
  );
  const isFlat = network === FLAT || network === STRIP;
  return {
    name: `${buffer}-holds-${hop}-and-${otherBuffer}-holds-${otherHop}`.toLowerCase(),
    rules: ["DEADLOCK-7", isFlat ? "RESTRICT-1" : "RESTRICT-2", "NET-10"],
    catches: `buffer ${buffer} takes packets heading ${hop}, and buffer ${otherBuffer} those heading ${otherHop}`,
    network,
    fault: {
      restrictions: allowing(TABLE_2, [
        [buffer, hop],
        [otherBuffer, otherHop],
      ]),
    },
    packets: packetsOf(queues),
  };
}

const FLAT = { router: "mffbr", mesh: "3x3", depth: 3 };
const CUBE = { router: "mffbr", mesh: "2x2x2", depth: 2, transferCycles: 3 };
// Only a mesh four routers long has two neighbours that both pass packets on along X.
const STRIP = { router: "mffbr", mesh: "4x2", depth: 3 };
const WALL = { router: "mffbr", mesh: "4x1x2", depth: 3 };

/** In `FLAT`, routers 1 and 4 fill up with packets for each other. */
const FACE_TO_FACE: Queues = {
  0: "4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4",
  1: "4 4 4 4 4 4",
  3: "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1",
  4: "1 1 1 1 1 1",
};

/** Each was found by `analyzeDeadlock`, and is written out so that a vector never changes. */
export const DEADLOCK_WITNESSES: readonly DeadlockWitness[] = [
  {
    name: "no-restrictions-2d",
    rules: ["DEADLOCK-5", "RESTRICT-1", "NET-10"],
    catches: "any buffer takes any packet, in a 2D mesh",
    network: FLAT,
    fault: { restrictions: NO_RESTRICTIONS },
    packets: packetsOf(FACE_TO_FACE),
  },
  {
    name: "no-restrictions-3d",
    rules: ["DEADLOCK-5", "RESTRICT-2", "NET-10"],
    catches: "any buffer takes any packet, in a 3D mesh",
    network: CUBE,
    fault: { restrictions: NO_RESTRICTIONS },
    packets: packetsOf({
      0: "3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3",
      1: "3 3 3 3 3 3 3 3",
      2: "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1",
      3: "1 1 1 1 1 1",
    }),
  },
  {
    name: "table-1-extended-xz",
    rules: ["DEADLOCK-6", "RESTRICT-2", "NET-10"],
    catches: "buffers U and D take packets heading east or west",
    network: WALL,
    fault: { restrictions: TABLE_1_EXTENDED },
    packets: packetsOf({
      0: "6 6 5 5 6 6 6 5 5 6 6 6 6 6 6 6 6 6 6 5 5 6",
      1: "6 6 6 5 6 6 6 6 6 6 6",
      2: "6 5 5 5 6 5 5 5 5 5 6 5 5 6 5 5",
      3: "5 6 6 6 5 6 6 5 5 6 5 5 5 6 6 5 5 6 5 5 5 6 6 5",
      4: "7 7 7 7 1 7 7 1 7 1 1 1 7 7 7 1 1 7 7 1 7 7",
      5: "2 2 7 2 2 1 2 7 1 2 7",
      6: "1 1 1 1 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1",
      7: "2 1 2 2 1 2 2 2 2 2 2 2 1 2 2 2 2 2 2 2 2 1 1 1 2 2",
    }),
  },
  {
    name: "table-1-extended-yz",
    rules: ["DEADLOCK-6", "RESTRICT-2", "NET-10"],
    catches: "buffers U and D take packets heading north or south",
    network: CUBE,
    fault: { restrictions: TABLE_1_EXTENDED },
    packets: packetsOf({
      0: "6 6 6 6 6",
      1: "6 4 6 6 6 4 6 6 6 6 6 6 6",
      2: "4 4 4 6 4 4 4",
      3: "4 4 4 4 6 6 4 4 6 6 4 4 4 4 4",
      4: "2 0 2 2 2",
      5: "6 6 6 6 6 6 6 6 6 6 6 6 6 6 6 6 0 6 6 6",
      6: "0 2 0 4 4 4 4 0 0 0 0",
      7: "4 4 4 2 2 2 2 2 2 2 2 2 4 4 2 2 4 2 2",
    }),
  },
  {
    name: "one-slot-admission-2d",
    rules: ["DEADLOCK-3", "SELECT-13", "NET-10"],
    catches: "a head enters another port's buffer on one free slot, in a 2D mesh",
    network: { ...FLAT, router: "ipfbr" },
    fault: { admission: "one-slot" },
    packets: packetsOf({
      0: "3 3 3/2 3/2",
      1: "3/2 3/2 3/2 3/2 0/2",
      3: "0 0 0 0/2 0/2",
      4: "0 0 0 0 0/2 0",
    }),
  },
  {
    name: "one-slot-admission-3d",
    rules: ["DEADLOCK-3", "SELECT-13", "NET-10"],
    catches: "a head enters another port's buffer on one free slot, in a 3D mesh",
    network: { router: "mffbr", mesh: "3x3x3", depth: 4 },
    fault: { admission: "one-slot" },
    packets: packetsOf({
      0: "10/3 9/3 9/3 9/3 10/3 10/3 10/3 9/3 9/3",
      1: "9/3 9/3 0/3 9/3 9/3 9/3 9/3 0/3 0/3 9/3 0/3 9/3 0/3 9/3 0/3 9/3 9/3 0/3 0/3 9/3 9/3 9/3 9/3 9/3 9/3",
      9: "1/3 1/3 10/3 1/3 1/3 1/3 10/3 1/3 1/3 10/3 0/3 0/3",
      10: "9/3 0/3 0/3 0/3 0/3 9/3 9/3 0/3 0/3 0/3 0/3 0/3 0/3 0/3 0/3 0/3 0/3 0/3 0/3 0/3 0/3 9/3",
    }),
  },
  {
    name: "no-escape-vc",
    rules: ["DEADLOCK-10", "ROUTE-6", "NET-10"],
    catches: "VC 0 is used as an adaptive VC",
    network: { router: "baseline", mesh: "4x4", routing: "dyxy", vcs: 3, depth: 4 },
    fault: { escapeVc: false },
    packets: packetsOf({
      0: "5 5/3 5/3 5/4 5/4 5/2 5 5/4 5/3 5/3 5/2 5/2 5/4 5/3 5/2 5/2 5 5/4 5/2 5/2 5 5/3 5/3 5/4 5/4",
      1: "4/4 4/2 4/2 4/4 4 4/2 4/3 4/2 4/3 4/4 4 4 4/4 4 4/4 4 4 4/3 4/2 4/4 4 4/3 4/2 4 4 4/2 4",
      4: "1/3 1/3 1 1 1/4 1/4 1/3 1 1/2 1/2 1/3 1 1/3 1/4 1 1/4 1 1 1/4 1/3 1/2 1/2 1/4 1/3 1 1/3",
      5: "0/2 0 0 0/3 0/4 0/2 0/3 0 0/4 0 0/2 0 0 0/2 0/3 0 0/2 0/2 0/2 0/4 0/3 0 0/3 0/2 0/3 0/4 0/3 0/4 0/3 0/3",
    }),
  },
  mirrored("E", "E", STRIP, { 0: "3 3 3 3 3 3", 1: "3 3 3", 2: "0 0 0", 3: "0 0 0 0 0 0 0 0 0" }),
  mirrored("N", "E", STRIP, {
    0: "6/3 7 7/3 7/2",
    2: "4/2 4/2",
    3: "4 4/3",
    4: "1/3 1/2",
    5: "7/2 2",
    6: "1/3",
    7: "1/2 1/3",
  }),
  mirrored("N", "W", STRIP, {
    0: "7/3 7 5/3 7/2 6/2 7/3 7/3 7 6 7/3 6 3/2",
    1: "5/3 6 0/2 3/3 3/3 3 3/2",
    2: "4/2 4/2 4/2 4/3 4/2",
    3: "5/2 4 4/2 5/3 5/2 4/2 1/2 5/3 4/3 1/3 1/2",
    4: "2/2 3 3/2 2/3 2/3 3/3 2 2 2 2/3",
    5: "0/2 0/3 3/3 3/3 3/3 7/3",
    6: "0 0/3 4/3 0/2 4/2 0/3 4/2 4/2 0/3",
    7: "5/3 2/3 5/2 5/3 2/3 2 2/2 2 2/3 0/3 2/2",
  }),
  mirrored("N", "N", FLAT, FACE_TO_FACE),
  mirrored("U", "E", WALL, { 0: "6 6/4", 1: "6/3", 2: "6/5", 5: "1/4", 6: "1/4", 7: "5" }),
  mirrored("U", "W", WALL, {
    0: "5 5/4",
    2: "5/5",
    3: "5/2 5/2 5/3 5/2",
    4: "2 2/5",
    5: "2/4",
    7: "2/2",
  }),
  mirrored("U", "N", CUBE, {
    0: "7/2 7 7 7/2 7/2 7 7/2 7 7/2 7/2 7 7/2",
    2: "5 5/2 5 5/2 5/2 5 5 5 5 5 5/2",
    4: "7 7/2 7/2 7 7/2 7/2 7 7/2 7",
    6: "1 1/2 1/2 1 1 1 1/2 1/2 1/2 1 1/2 1/2",
    7: "1 1 1/2 1/2 1",
  }),
  mirrored("U", "S", CUBE, { 0: "4/4", 2: "4/3", 3: "4/2", 4: "2/3", 5: "2" }),
  mirrored("U", "U", CUBE, {
    0: "5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5",
    1: "5 5 5 5 5 5 5 5",
    4: "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1",
    5: "1 1 1 1 1 1",
  }),
];
