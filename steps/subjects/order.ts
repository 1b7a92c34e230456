import { NetworkOod } from "../../spec-model/analysis/network-ood.js";
import { oodByAlgorithm1, oodByFormula } from "../../spec-model/rules/ood-published.js";
import { measureFlow, type FlowOod } from "../../spec-model/rules/ood.js";
import { insertInOrder, insertInParallel, type Insertion } from "../../spec-model/rules/reorder.js";
import { flowPacket, list, number, numbers } from "../support/parse.js";
import { subject } from "../support/subject.js";

interface Flow {
  readonly arrivals: number[];
  readonly first?: number;
}

function measured({ arrivals, first }: Flow): FlowOod {
  return measureFlow(arrivals, first);
}

export const OOD_METER = subject<Flow>({
  name: "OOD meter",
  means:
    "One flow. `first` is its first number, or `ranked`. `expected` is before each arrival and `occupancy` after it.",
  inputs: ["first", "arrivals"],
  put: (given) =>
    given.map(({ arrivals, first }) => ({
      arrivals: numbers(arrivals),
      first: first === "ranked" ? undefined : number(first),
    })),
  answers: {
    expected: (flow) => measured(flow).steps.map((step) => step.expected),
    occupancy: (flow) => measured(flow).steps.map((step) => step.occupancy),
    OOD: (flow) => measured(flow).ood,
    lost: (flow) => measured(flow).lost,
    duplicates: (flow) => flow.arrivals.filter((_, turn) => measured(flow).steps[turn].duplicate),
    "duplicate count": (flow) => measured(flow).duplicates,
    formula: ({ arrivals }) => oodByFormula(arrivals),
    "Algorithm 1": ({ arrivals }) => oodByAlgorithm1(arrivals),
  },
  claims: {
    "each occupancy counts the packets that have come while a lower one is still to come": (flow) =>
      measured(flow).steps.every(({ occupancy }, turn) => {
        const lowestToCome = Math.min(...flow.arrivals.slice(turn + 1));
        return (
          occupancy === flow.arrivals.slice(0, turn + 1).filter((seq) => seq > lowestToCome).length
        );
      }),
    "the formula gives the OOD": (flow) => oodByFormula(flow.arrivals) === measured(flow).ood,
    "Algorithm 1 gives the OOD[ plus {number}]": (flow, excess: number = 0) =>
      oodByAlgorithm1(flow.arrivals) === measured(flow).ood + excess,
  },
});

export const NETWORK_METER = subject({
  name: "OOD meter of a network",
  means: "Several flows. `a2` is packet 2 of flow a.",
  inputs: ["arrivals"],
  put: (given) =>
    given.map(({ arrivals }) => {
      const meter = new NetworkOod();
      for (const { flow, seq } of list(arrivals).map(flowPacket)) meter.arrive(flow, seq);
      return meter.summary();
    }),
  answers: {
    OOD: ({ ood }) => ood,
    "mean peak": ({ meanPeak }) => meanPeak,
    histogram: ({ occupancyHistogram }) => occupancyHistogram,
  },
});

export const QUEUE_SORTING = subject({
  name: "sorting of a queue",
  means:
    "Packets enter an order-aware buffer, and none leaves. The inputs list their flows and their sequence numbers.",
  inputs: ["flows", "seqs"],
  put: (given) =>
    given.map((row) => {
      const [flow, seq] = [row.flows, row.seqs].map((cell) => Int32Array.from(numbers(cell)));
      const queueBy = (insert: Insertion): number[] => {
        const queue = Int32Array.from(flow.keys());
        for (let count = 1; count <= queue.length; count++) insert(queue, count, { flow, seq });
        return [...queue];
      };
      return { flow, seq, queue: queueBy(insertInOrder), queueBy };
    }),
  claims: {
    "each place holds the flow that it would hold without sorting": ({ flow, queue }) =>
      queue.every((packet, place) => flow[packet] === flow[place]),
    "the parallel form gives the same queue": ({ queue, queueBy }) =>
      queueBy(insertInParallel).join() === queue.join(),
    "behind the head packet each flow is in order": ({ flow, seq, queue }) =>
      queue.every((packet, place) =>
        queue
          .slice(1, place)
          .every((ahead) => flow[ahead] !== flow[packet] || seq[ahead] <= seq[packet]),
      ),
  },
});
