import type { Explanation } from "./report.js";

/** Why no scenario catches each surviving mutant. */
export const EXPLANATIONS: readonly Explanation[] = [
  {
    file: "int-list.ts",
    from: "capacity + 1",
    to: "capacity - 1",
    why: "No list fills up: each has room for eight ports a router, and a router has seven.",
  },
  {
    file: "ood-published.ts",
    from: "arrivals.slice(0, late)",
    to: "arrivals",
    why: "A pair taken the wrong way round has a distance of 0 or less, and is never the greatest.",
  },
  {
    file: "ood-published.ts",
    from: "large < small",
    to: "false",
    why: "A pair that is no inversion gives no more than the first inversion with the same late packet. The test is there as the paper has it.",
  },
  {
    file: "ood-published.ts",
    from: "large < small",
    to: "large <= small",
    why: "The formula is for flows without duplicates, where no two numbers are equal.",
  },
  {
    file: "ood-published.ts",
    from: "seq < small",
    to: "seq <= small",
    why: "The formula is for flows without duplicates, where no two numbers are equal.",
  },
  {
    file: "ood-published.ts",
    from: "rank > expected",
    to: "rank >= expected",
    why: "The packets counted all came before the expected one, so none equals it.",
  },
  {
    file: "order-aware-allocator.ts",
    from: "best !== bid",
    to: "true",
    why: "A short cut: no bid precedes itself.",
  },
  {
    file: "order-aware-allocator.ts",
    from: "lead > 0",
    to: "lead >= 0",
    why: "The line is reached only when `lead` is not 0.",
  },
  {
    file: "order-aware-allocator.ts",
    from: "this.input[bid] < this.input[best]",
    to: "this.input[bid] <= this.input[best]",
    why: "Two bids for one output never share an input.",
  },
  {
    file: "output-vcs.ts",
    from: "-1",
    to: "+1",
    why: "A VC that was never granted is idle, so its last destination never makes it a footprint.",
  },
  {
    file: "output-vcs.ts",
    from: "vc < this.vcs",
    to: "vc <= this.vcs",
    why: "`withCredits` may name a VC past the last, but each caller keeps only VCs that exist.",
  },
  {
    file: "reorder.ts",
    from: "place < last",
    to: "place <= last",
    why: "The extra turn compares the last packet with itself.",
  },
  {
    file: "routing.ts",
    from: "ports - 1",
    to: "ports + 1",
    why: "At most it compares the first port with itself as well.",
  },
  {
    file: "switch-allocator.ts",
    from: "bid < bids",
    to: "bid <= bids",
    why: "The extra turn reads an old bid, which is granted only if the same bid is made, and granted, in this cycle.",
  },
  {
    file: "vc-allocator.ts",
    from: "vc < this.vcs",
    to: "vc <= this.vcs",
    count: 2,
    why: "No head asks for the VC past the last, so it neither claims that VC nor finds its own claim there.",
  },
  {
    file: "vc-allocator.ts",
    from: "this.strongest[first + vc] *= granted ^ 1",
    to: "this.strongest[first + vc] /= granted ^ 1",
    why: "A byte array stores the infinite quotient as 0, the same as the product.",
  },
  {
    file: "vc-allocator.ts",
    from: "offset * +(offset < this.vcs)",
    to: "offset / +(offset < this.vcs)",
    why: "A shift by infinity is a shift by 0, the same as the product gives.",
  },
  {
    file: "vc-allocator.ts",
    from: "offset < this.vcs",
    to: "offset <= this.vcs",
    why: "A pointer just past the last VC comes round to VC 0 by itself.",
  },
];
