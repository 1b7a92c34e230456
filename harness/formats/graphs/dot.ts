import {
  parse,
  type ClusterStatementASTNode,
  type EdgeASTNode,
  type EdgeTargetASTNode,
  type GraphASTNode,
} from "@ts-graphviz/ast";
import { InputError, type Place } from "../../../spec-model/input-error.js";
import { placed, readText } from "../../io/input/lines.js";
import { parseDecimal } from "../../io/input/numbers.js";
import type { Source } from "../../io/input/source.js";
import { MOST_EDGES, type GraphBuilder } from "./graph-builder.js";
import { isNumeral } from "./grid.js";

/** Characters in a DOT file, whose whole syntax tree is held. */
export const DOT_LIMIT = 2 ** 21;

type Attributes = ReadonlyMap<string, string>;

interface Edge {
  readonly from: string;
  readonly to: string;
  readonly attributes: Attributes;
  readonly place: Place;
}

/** Adds a Graphviz graph. An edge's bandwidth is its `weight`, or else its label if that is a number. */
export async function addDot(source: Source, builder: GraphBuilder): Promise<void> {
  const file = source.name;
  const graph = parseGraph(await readText(source, DOT_LIMIT), file);
  const placeOf = ({ location }: ClusterStatementASTNode): Place => ({
    file,
    line: location?.start.line,
    column: location?.start.column,
  });
  // In a strict graph, an edge that is written again is the same edge.
  const edges = new Map<string | number, Edge>();

  const addEdges = (statement: EdgeASTNode, usual: Attributes): void => {
    const place = placeOf(statement);
    const ends = statement.targets.map((target) =>
      namesIn(target).map((name) => builder.addTask(name, () => place)),
    );
    const own = attributesOf(statement);
    for (let hop = 1; hop < ends.length; hop++) {
      if (edges.size + ends[hop - 1].length * ends[hop].length > MOST_EDGES) {
        throw new InputError(`the graph is past the limit of ${MOST_EDGES} edges`, place);
      }
      for (const [from, to] of ends[hop - 1].flatMap((a) => ends[hop].map((b) => [a, b]))) {
        const pair = graph.directed ? [from, to] : [from, to].sort();
        const key = graph.strict ? JSON.stringify(pair) : edges.size;
        const attributes = new Map([...(edges.get(key)?.attributes ?? usual), ...own]);
        edges.set(key, { from, to, attributes, place });
      }
    }
  };
  const walk = (statements: readonly ClusterStatementASTNode[], inherited: Attributes): void => {
    let usual = inherited;
    for (const statement of statements) {
      if (statement.type === "Node") builder.addTask(statement.id.value, () => placeOf(statement));
      else if (statement.type === "Edge") addEdges(statement, usual);
      else if (statement.type === "Subgraph") walk(statement.children, usual);
      else if (statement.type === "AttributeList" && statement.kind === "Edge") {
        usual = new Map([...usual, ...attributesOf(statement)]);
      }
    }
  };
  walk(graph.children, new Map());
  addWeighted([...edges.values()], builder);
}

function addWeighted(all: readonly Edge[], builder: GraphBuilder): void {
  const isHidden = ({ attributes }: Edge): boolean => /invis/.test(attributes.get("style") ?? "");
  const hidden = all.find(isHidden);
  if (hidden) builder.notice("invisible edges are passed over", hidden.place.line);
  const edges = all.filter((edge) => !isHidden(edge));
  const values = edges.map((edge) => [valueOf(edge, "weight"), valueOf(edge, "label")]);
  const isWeighted = values.some(([weight, label]) => (weight ?? label) !== undefined);
  if (!isWeighted && edges.length > 0) builder.noticeEqualEdges();
  const rival = values.findIndex(([weight, label]) => (weight ?? label) !== (label ?? weight));
  if (rival >= 0) {
    builder.notice(
      "this edge's label is ignored, in favour of its weight",
      edges[rival].place.line,
    );
  }
  edges.forEach(({ from, to, attributes, place }, at) => {
    const mbps = isWeighted ? (values[at][0] ?? values[at][1]) : 1;
    if (mbps === undefined) {
      throw new InputError("this edge has no weight and no numeric label, as others have", place);
    }
    const direction = attributes.get("dir");
    if (direction !== "back") builder.addEdge(from, to, mbps, () => place);
    if (direction === "back" || direction === "both") builder.addEdge(to, from, mbps, () => place);
  });
}

function valueOf({ attributes, place }: Edge, key: "weight" | "label"): number | undefined {
  const text = attributes
    .get(key)
    ?.replace(/MB\/s\s*$/i, "")
    .trim();
  if (text === undefined || (key === "label" && !isNumeral(text))) return undefined;
  try {
    return parseDecimal(key, text);
  } catch (error) {
    throw placed(error, place);
  }
}

function attributesOf({ children }: Pick<EdgeASTNode, "children">): Attributes {
  return new Map(
    children.flatMap((child) =>
      child.type === "Attribute"
        ? [[child.key.value.toLowerCase(), child.value.value] as const]
        : [],
    ),
  );
}

function namesIn(target: EdgeTargetASTNode): string[] {
  return target.type === "NodeRef" ? [target.id.value] : target.children.map(({ id }) => id.value);
}

function parseGraph(text: string, file: string): GraphASTNode {
  let graphs: GraphASTNode[];
  try {
    graphs = parse(text, { maxASTNodes: 0 }).children.filter((child) => child.type === "Graph");
  } catch (error) {
    const { message, cause } = error as Error & { cause?: Pick<EdgeASTNode, "location"> };
    const { line, column } = cause?.location?.start ?? {};
    throw new InputError(`this is not DOT: ${message.slice(0, 200)}`, { file, line, column });
  }
  if (graphs.length === 1) return graphs[0];
  throw new InputError(`the file has ${graphs.length} graphs; give one`, { file });
}
