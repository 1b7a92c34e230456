/** One flow of an application, between tasks given by their index. */
export interface TaskEdge {
  readonly src: number;
  readonly dst: number;
  readonly mbps: number;
}

export interface TaskGraph {
  /** The tasks' names. */
  readonly tasks: readonly string[];
  readonly edges: readonly TaskEdge[];
}
