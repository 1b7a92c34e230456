import type { PaperName } from "../../harness/formats/rules/specification.js";

/** Where a part that states no behaviour is dealt with. The path is from the repository's root. */
export interface Elsewhere {
  readonly reason: string;
  readonly link?: { readonly text: string; readonly path: string };
}

/** A part as its tag names it, what it is about, and why it needs no rule, if it does not. */
export type Part = readonly [part: string, subject: string, elsewhere?: Elsewhere];

export interface Paper {
  readonly title: string;
  /** Markdown. */
  readonly citation: string;
  /** Every section, algorithm, table and figure. */
  readonly parts: readonly Part[];
}

const HEADING = { reason: "Only introduces its subsections." };
const SUMMARY = { reason: "Sums up; nothing new." };
const MEASURED = {
  reason: "Measured in",
  link: { text: "the ledger", path: "reports/ledger/README.md" },
};
const AREA = { reason: "Measured in", link: { text: "Area", path: "docs/area.md" } };

const DANCERFLY: readonly Part[] = [
  ["1", "Why adaptive routing reorders packets"],
  ["2", "How a flow overtakes itself; earlier remedies"],
  ["3", "The out-of-order degree", HEADING],
  ["3.1", "Its definition"],
  ["3.2", "How to measure it"],
  ["4", "The router", HEADING],
  ["4.1", "Two sources of disorder, two mechanisms"],
  ["4.2", "The baseline router"],
  ["4.3", "The order-aware buffer"],
  ["4.4", "The order-aware switch allocator"],
  ["5", "Evaluation", HEADING],
  ["5.1", "The simulator and its settings"],
  ["5.2", "Results for OOD", HEADING],
  ["5.2.1", "By routing and pattern", MEASURED],
  ["5.2.2", "By packet size", MEASURED],
  ["5.2.3", "By flow size", MEASURED],
  ["5.2.4", "By number of VCs", MEASURED],
  ["5.2.5", "By mesh size", MEASURED],
  ["5.3", "Latency and throughput", MEASURED],
  ["6", "Cost in hardware and time"],
  ["7", "Discussion", HEADING],
  ["7.1", "Other topologies and sizes"],
  ["7.2", "No reordering between VCs"],
  ["7.3", "No reordering between outputs"],
  ["8", "Conclusion", SUMMARY],
  ["alg-1", "Measuring the OOD"],
  ["alg-2", "Inserting a packet in order"],
  ["table-1", "The arrivals 4 3 2 0 1"],
  ["table-2", "Simulation parameters"],
  ["fig-1", "A flow on two paths"],
  ["fig-2", "The router's parts"],
  ["fig-3", "A buffer with and without reordering"],
  ["fig-4", "Request and grant matrices"],
  ["fig-5", "OOD under Footprint", MEASURED],
  ["fig-6", "OOD under DyXY", MEASURED],
  ["fig-7", "OOD by packet size, flow size, VCs and mesh", MEASURED],
  ["fig-8", "Latency under DyXY", MEASURED],
  ["fig-9", "Latency under Footprint", MEASURED],
];

const FLEXIBLE_BUFFERING: readonly Part[] = [
  ["1", "Blocking in the conventional router"],
  ["2", "Earlier work, the round-robin router among it"],
  ["3", "Restrictions against deadlock"],
  ["4", "The new routers", HEADING],
  ["4.1", "Minimum-first", HEADING],
  ["4.1.1", "The least occupied buffer"],
  ["4.1.2", "Ties"],
  ["4.1.3", "Flexibility on Y and Z only"],
  ["4.2", "Inverse priority", HEADING],
  ["4.2.1", "The search order; passing a blocked packet"],
  ["4.2.2", "Forward priority compared"],
  ["4.2.3", "The effect of depth"],
  ["5", "The experiments' settings"],
  ["5.1", "Traffic in one dimension", MEASURED],
  ["5.2", "Uniform traffic", MEASURED],
  ["5.3", "Transpose-I traffic", MEASURED],
  ["5.4", "The dVOPD decoder and its mapping", MEASURED],
  ["5.5", "Hardware", HEADING],
  ["5.5.1", "The two organisations"],
  ["5.5.2", "The flexibility controller"],
  ["5.5.3", "The buffer allocator"],
  ["5.5.4", "The sorter"],
  ["5.5.5", "Routing before buffering; the local port"],
  ["5.5.6", "Area", AREA],
  ["6", "Conclusions", SUMMARY],
  ["table-1", "Restrictions in 2D"],
  ["table-2", "Restrictions in 3D"],
  ["table-3", "Fewer blockings", MEASURED],
  ["table-4", "Packets stored first and last in a queue", MEASURED],
  ["table-5", "Area against the conventional router", AREA],
  ["fig-1", "One request under three policies"],
  ["fig-2", "The turn model in three planes"],
  ["fig-3", "Deadlocks in the XZ and YZ planes"],
  ["fig-4", "Why ties go to Z"],
  ["fig-5", "Passing a blocked packet"],
  ["fig-6", "Forward and inverse priority"],
  ["fig-7", "Inverse priority at two depths"],
  ["fig-8", "Delay in one dimension", MEASURED],
  ["fig-9", "Blockings in one dimension", MEASURED],
  ["fig-10", "Each buffer's share, and their deviation", MEASURED],
  ["fig-11", "Throughput, delay and blockings under uniform traffic", MEASURED],
  ["fig-12", "Position in the queue on entry", MEASURED],
  ["fig-13", "Delay under Transpose-I, by depth", MEASURED],
  ["fig-14", "The dVOPD task graph"],
  ["fig-15", "Throughput and delay under dVOPD", MEASURED],
  ["fig-16", "The conventional and the flexible router"],
  ["fig-17", "Inside the flexibility controller"],
  ["fig-18", "Inside the buffer allocator"],
  ["fig-19", "The two sorting networks"],
];

export const PAPERS: Readonly<Record<PaperName, Paper>> = {
  dancerfly: {
    title: "DancerFly",
    citation:
      "Jin, Dong, Li, Huang, Ma and Fu, _DancerFly: An Order-Aware Network-on-Chip Router " +
      "On-the-Fly Mitigating Multi-path Packet Reordering_, Springer, 2019.",
    parts: DANCERFLY,
  },
  "flexible-buffering": {
    title: "Flexible buffering",
    citation:
      "Said, Sarihi, Patooghy, El-Mohandes, Badawy and Gebali, _Novel flexible buffering " +
      "architectures for 3D-NoCs_, Sustainable Computing 29, 2021, doi 10.1016/j.suscom.2020.100472.",
    parts: FLEXIBLE_BUFFERING,
  },
};
