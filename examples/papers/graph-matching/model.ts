import type { Graph, Instance, Pair } from './problem';

/** A matching as its pairs' numbers in rising order. Pair (u, v) is `u * width + v`. */
export type Matching = readonly number[];

/** One label of one edge, with the vertices of the other graph that could stand for its ends. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  /** For each vertex, its successors and predecessors in the other graph under this label. */
  readonly after: readonly (readonly number[] | undefined)[];
  readonly before: readonly (readonly number[] | undefined)[];
}

/** A vertex of either graph. Those of the second are numbered after those of the first. */
export interface Vertex {
  /** Its share of a pair's number: the shares of the two vertices add up to it. */
  readonly share: number;
  readonly arcs: Arc[];
  /** For each of its labels, the vertices of the other graph that have it. */
  readonly alike: readonly ReadonlySet<number>[];
  readonly others: readonly number[];
}

/** Both graphs in one numbering, so that each rule is written once for the two sides. */
export interface Model {
  readonly height: number;
  readonly width: number;
  readonly vertices: readonly Vertex[];
  /** The cost of each partner after a vertex's first. */
  readonly weight: number;
}

function side(own: Graph, other: Graph, [first, offset]: Pair, stride: number): Vertex[] {
  const holders = new Map<string, Set<number>>();
  other.labels.forEach((labels, v) => {
    for (const label of labels)
      holders.set(label, (holders.get(label) ?? new Set<number>()).add(offset + v));
  });
  const others = other.names.map((_, v) => offset + v);
  const vertices = own.labels.map((labels, u): Vertex => {
    const alike = labels.flatMap((label) => holders.get(label) ?? []);
    return { share: u * stride, arcs: [], alike, others };
  });
  const links = new Map<string, { after: number[][]; before: number[][] }>();
  for (const [from, to, label] of other.edges) {
    const link = links.get(label) ?? { after: [], before: [] };
    links.set(label, link);
    (link.after[offset + from] ??= []).push(offset + to);
    (link.before[offset + to] ??= []).push(offset + from);
  }
  for (const [from, to, label] of own.edges) {
    const link = links.get(label);
    if (!link) continue;
    const arc = { from: first + from, to: first + to, after: link.after, before: link.before };
    for (const end of new Set([from, to])) vertices[end].arcs.push(arc);
  }
  return vertices;
}

export function createModel({ graphs: [g, h] }: Instance, weight: number): Model {
  const [height, width] = [g.names.length, h.names.length];
  const vertices = [...side(g, h, [0, height], width), ...side(h, g, [height, 0], 1)];
  return { height, width, vertices, weight };
}

export const pairOf = ({ width }: Model, pair: number): Pair => [
  Math.floor(pair / width),
  pair % width,
];

export function scoreOf(model: Model, matching: Matching): number {
  const { vertices, height, weight } = model;
  const partners = vertices.map((): number[] => []);
  for (const pair of matching) {
    const [u, v] = pairOf(model, pair);
    partners[u].push(height + v);
    partners[height + v].push(u);
  }
  let score = 0;
  vertices.forEach(({ alike, arcs }, u) => {
    const own = partners[u];
    score -= weight * Math.max(0, own.length - 1);
    for (const holders of alike) score += +own.some((v) => holders.has(v));
    for (const { from, to, after } of arcs) {
      if (from === u) score += +own.some((x) => after[x]?.some((y) => partners[to].includes(y)));
    }
  });
  return score;
}
