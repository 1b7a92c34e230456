import type { Packet } from "../../spec-model/network/packet.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { Random } from "../../spec-model/traffic/random.js";
import { RandomTraffic } from "../../spec-model/traffic/random-traffic.js";
import { allPackets } from "../../spec-model/traffic/traffic.js";
import { resolveTraffic } from "../../spec-model/traffic/traffic-config.js";
import { refusalOf } from "../support/cells.js";
import { number, range, type Row } from "../support/parse.js";
import { asGiven, subject } from "../support/subject.js";
import { distinct } from "../support/traffic-statistics.js";

export const GENERATOR = subject<Row>({
  name: "generator",
  means: "The first four words of a seed.",
  inputs: ["seed"],
  put: asGiven,
  answers: {
    words({ seed }) {
      const random = new Random(number(seed));
      return range(4).map(() => random.word());
    },
  },
});

function packetsOf(row: Row): Packet[] {
  const mesh = Mesh.parse(row.mesh);
  const config = resolveTraffic(mesh, { traffic: row.pattern, rate: 1, packetsPerNode: 50 });
  return allPackets(new RandomTraffic(mesh, config));
}

export const PATTERN = subject<Row>({
  name: "traffic",
  means: "`dst` lists every node to which one of 50 packets from `src` goes.",
  inputs: ["pattern", "mesh", "src"],
  put: asGiven,
  answers: {
    dst: (row) =>
      distinct(packetsOf(row).flatMap(({ src, dst }) => (src === number(row.src) ? dst : []))),
    refusal: (row) => refusalOf(() => packetsOf(row)),
  },
});
