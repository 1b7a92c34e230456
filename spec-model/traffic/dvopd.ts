import type { TaskGraph } from "./task-graph.js";

// prettier-ignore
const EDGES = [
  [0, 1, 70], [1, 2, 362], [2, 3, 362], [3, 4, 362], [3, 14, 49], [4, 5, 357],
  [5, 6, 353], [6, 7, 300], [7, 8, 313], [7, 9, 500], [8, 9, 313], [9, 8, 94],
  [10, 5, 16], [10, 8, 16], [10, 11, 16], [10, 31, 540], [11, 12, 157], [12, 13, 16],
  [13, 10, 16], [13, 11, 16], [14, 4, 27], [15, 16, 70], [16, 17, 362], [17, 18, 362],
  [18, 19, 362], [18, 29, 49], [19, 20, 357], [20, 21, 353], [21, 22, 300], [22, 23, 313],
  [22, 24, 500], [23, 24, 313], [24, 23, 94], [25, 20, 16], [25, 23, 16], [25, 26, 16],
  [25, 31, 540], [26, 27, 157], [27, 28, 16], [28, 25, 16], [28, 26, 16], [29, 19, 27],
  [30, 0, 126], [30, 15, 126],
];

/**
 * The dual video object plane decoder, in MB/s, as in Sahu and Chattopadhyay's 2013 survey of
 * application mapping, which the flexible-buffering paper cites (§5.4). The survey's figure was
 * not at hand: these numbers agree across three public transcriptions, ProNoC's among them.
 */
export const DVOPD: TaskGraph = {
  tasks: Array.from({ length: 32 }, (_, task) => String(task)),
  edges: EDGES.map(([src, dst, mbps]) => ({ src, dst, mbps })),
};
