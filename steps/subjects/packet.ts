import { payload } from "../../spec-model/network/packet.js";
import { members } from "../../spec-model/rules/bits.js";
import { vcsOfClass } from "../../spec-model/rules/classes.js";
import { seqAfter } from "../../spec-model/rules/serial.js";
import { list, number, type Row } from "../support/parse.js";
import { asGiven, subject } from "../support/subject.js";

export const PACKET = subject<Row>({
  name: "packet",
  means:
    "The payload of one of its flits, the VCs that are open to its class, and the order of its `seq` against an `other`.",
  inputs: list("packet flit class classes vcs seq other seq-bits"),
  put: asGiven,
  answers: {
    payload: (row) =>
      `0x${payload(number(row.packet), number(row.flit)).toString(16).padStart(8, "0")}`,
    "open VCs": (row) =>
      members(vcsOfClass(number(row.class), number(row.classes), number(row.vcs))),
    order(row) {
      const lead = seqAfter(number(row.seq), number(row.other), number(row["seq-bits"]));
      return ["earlier", "equal", "later"][Math.sign(lead) + 1];
    },
  },
});
