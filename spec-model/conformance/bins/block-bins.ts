import {
  hasOrderAwareBuffer,
  type FlexibleConfig,
  type NetworkConfig,
} from "../../network/config.js";
import { members } from "../../rules/bits.js";
import { Mesh } from "../../rules/mesh.js";
import { L, NONE, PORT_NAMES } from "../../rules/ports.js";
import { buffersByNextHop, restrictionsFor } from "../../rules/restrictions.js";
import type { Block, ResponseRecord, Stimulus, StimulusRecord } from "../records.js";
import type { Bins, Place } from "./bins.js";
import { openReorderBins, openSelectorBins } from "./open-bins.js";
import * as places from "./places.js";

type Counter<Of extends Block> = (
  bins: Bins,
  asked: readonly StimulusRecord<Of>[],
  answers: readonly ResponseRecord<Of>[],
  config: NetworkConfig,
) => void;

function portsOf({ mesh }: NetworkConfig): number[] {
  return Mesh.parse(mesh).is3d ? [0, 1, 2, 3, 4, 5, L] : [0, 1, 2, 3, L];
}

const ood: Counter<"ood"> = (bins, _asked, answers) => {
  const KINDS = ["in order", "early", "frees others", "duplicate"];
  const place = (kind: number): Place => ["OOD meter", "an arrival", KINDS[kind]];
  KINDS.forEach((_, kind) => bins.open(place(kind)));
  answers.forEach(({ expected, occupancy, duplicate }, at) => {
    const last = answers[at - 1];
    // A flow's first answer has nothing to follow.
    if (!last || expected < last.expected) return;
    const change = Math.sign(occupancy - last.occupancy);
    bins.hit(place(duplicate ? 3 : [2, 0, 1][change + 1]));
  });
};

const reorder: Counter<"reorder"> = (bins, asked, answers, config) => {
  const full: Place = ["Reordering", "the block's buffer", "full"];
  bins.open(full);
  if (hasOrderAwareBuffer(config)) openReorderBins(bins, config.depth);
  const heads: number[] = [];
  let [held, next] = [0, 0];
  for (const record of asked) {
    if (record.kind === "push") {
      if (record.flit === 0) heads.push(record.packet);
      if (++held === config.depth) bins.hit(full);
      continue;
    }
    held--;
    const passed = heads.indexOf(answers[next++].packet);
    if (passed >= 0) heads.splice(passed, 1);
    if (passed > 0) bins.hit(places.reordering(passed));
  }
};

const allocator: Counter<"allocator"> = (bins, asked) => {
  const place = (output: number, rivals: number): Place => [
    "Switch allocator: inputs that bid for one output",
    `output ${PORT_NAMES[output]}`,
    rivals < 4 ? String(rivals) : "4 or more",
  ];
  const rivals = PORT_NAMES.map(() => 0);
  rivals.forEach((_, output) => [1, 2, 3, 4].forEach((count) => bins.open(place(output, count))));
  for (const record of asked) {
    if (record.kind === "want") rivals[record.output]++;
    else {
      rivals.forEach((count, output) => bins.hit(place(output, count)));
      rivals.fill(0);
    }
  }
};

const routing: Counter<"routing"> = (bins, _asked, answers, config) => {
  const place = (port: number): Place => [
    "Routing: the output asked for",
    config.routing,
    PORT_NAMES[port] ?? "none",
  ];
  for (const port of [...portsOf(config), NONE]) bins.open(place(port));
  for (const { port, vcs } of answers) bins.hit(place(vcs === 0 ? NONE : port));
};

const selector: Counter<"selector"> = (bins, asked, answers, config) => {
  openSelectorBins(bins, config as FlexibleConfig, portsOf(config));
  const allowed = buffersByNextHop(restrictionsFor(Mesh.parse(config.mesh)));
  const occupancy = PORT_NAMES.map(() => 0);
  let next = 0;
  for (const record of asked) {
    if (record.kind === "buffer") {
      occupancy[record.buffer] = record.occupancy;
      continue;
    }
    const { buffer } = answers[next++];
    if (buffer >= L) continue;
    bins.hit(places.cell(config.router, buffer, record.nextHop));
    for (const other of members(allowed[record.nextHop])) {
      if (occupancy[other] === occupancy[buffer])
        bins.hit(places.tie(config.router, buffer, other));
    }
    occupancy[buffer]++;
  }
};

const sorter: Counter<"sorter"> = (bins, _asked, answers) => {
  const place = (buffer: number, rank: number): Place => [
    "Sorter: the place of each buffer",
    `buffer ${PORT_NAMES[buffer]}`,
    String(rank + 1),
  ];
  for (let a = 0; a < 6; a++) {
    for (let b = 0; b < 6; b++) {
      bins.open(place(a, b));
      if (a < b) bins.open(places.tie("sorter", a, b));
    }
  }
  answers.forEach(({ buffer, occupancy }, at) => {
    bins.hit(place(buffer, at % 6));
    for (const other of answers.slice(at - (at % 6), at)) {
      if (other.occupancy === occupancy) bins.hit(places.tie("sorter", buffer, other.buffer));
    }
  });
};

const COUNTERS = { ood, reorder, allocator, routing, selector, sorter };

/** Counts the bins of a block that has answered every question. */
export function countBlock(
  bins: Bins,
  stimulus: Stimulus,
  answers: readonly ResponseRecord[],
): void {
  const counter = COUNTERS[stimulus.subject as Block] as Counter<Block>;
  const asked = stimulus.records as StimulusRecord<Block>[];
  counter(bins, asked, answers as ResponseRecord<Block>[], stimulus.parameters);
}
