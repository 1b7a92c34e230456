/**
 * The other headings by which every table may call a column. If a table has several, the column's
 * own name holds, and then the first of these. `time`, `size` and `length` are left out on purpose:
 * they do not say their unit.
 */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  packet: ["id", "packet_id", "pkt", "pkt_id", "pid"],
  cycle: ["created", "creation_cycle"],
  src: ["source", "from", "src_id", "src_node", "source_id", "source_node"],
  dst: ["dest", "destination", "to", "target", "dst_id", "dst_node", "dest_id", "dest_node"],
  flits: ["num_flits", "flit_count"],
  flow: ["flow_id", "stream", "stream_id"],
  seq: ["sequence", "seq_no", "seq_num", "seq_id", "sequence_no", "sequence_number"],
  arrival: ["arrived", "arrival_cycle"],
  kind: ["event"],
  node: ["router", "core", "node_id", "router_id", "tile"],
  flit: ["flit_index"],
  data: ["payload"],
  task: ["task_id"],
  mbps: ["bandwidth", "MB/s", "weight", "bw", "volume"],
  allowed: ["allowed_next_hops", "next_hops"],
};

/** Columns that hold a node, and so may be given as its coordinates: `src_x`, `src_y`, `src_z`. */
export const NODE_COLUMNS: readonly string[] = ["src", "dst", "node"];
export const AXES = ["x", "y", "z"] as const;

/** Headings of free text, which no result depends on. */
export const REMARKS: readonly string[] = ["note", "notes", "remark", "comment", "description"];

/** Every column that has other names, with them. The manual's table is made from this. */
export const COLUMN_NAMES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(OTHER_NAMES),
);

/** The headings of a column, best first. A coordinate has one for each name of its node. */
export function namesOf(column: string): string[] {
  const [, node, axis] = /^(\w+)_([xyz])$/.exec(column) ?? [];
  if (!NODE_COLUMNS.includes(node)) return [column, ...(COLUMN_NAMES.get(column) ?? [])];
  return [...namesOf(node).map((name) => `${name}_${axis}`), ...(node === "node" ? [axis] : [])];
}

/** Case, spaces, hyphens, dots and underscores do not tell headings apart. */
export function fold(heading: string): string {
  return heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s._-]/g, "");
}
