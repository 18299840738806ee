import type { ConstrainedFitness, Random } from 'allele';

/** The side, 0 or 1, of each node. */
export type Sides = readonly number[];

export interface Edge {
  readonly a: number;
  readonly b: number;
  readonly cost: number;
}

/** Node `v` has the neighbours and costs from `starts[v]` up to `starts[v + 1]`. */
export interface Adjacency {
  readonly weights: readonly number[];
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
  readonly costs: Float64Array;
}

/** Weights and costs are whole numbers, and no two edges join the same nodes. */
export interface Graph extends Adjacency {
  readonly edges: readonly Edge[];
}

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function createGraph(weights: readonly number[], edges: readonly Edge[]): Graph {
  const starts = new Int32Array(weights.length + 1);
  for (const { a, b } of edges) {
    starts[a + 1]++;
    starts[b + 1]++;
  }
  for (let v = 0; v < weights.length; v++) starts[v + 1] += starts[v];
  const next = starts.slice();
  const neighbours = new Int32Array(2 * edges.length);
  const costs = new Float64Array(2 * edges.length);
  for (const { a, b, cost } of edges) {
    costs[next[a]] = costs[next[b]] = cost;
    neighbours[next[a]++] = b;
    neighbours[next[b]++] = a;
  }
  return { weights, edges, starts, neighbours, costs };
}

/** The most that one side may weigh. The paper's lower limit follows from it. */
export function capacityOf({ weights }: Adjacency, tolerance: number): number {
  // The factor keeps a limit that is whole on paper from rounding down.
  return Math.floor((((1 + tolerance) * sum(weights)) / 2) * (1 + 1e-14));
}

/** The cost of the cut, and by how much the heavier side is over its capacity. */
export function score(graph: Graph, capacity: number, sides: Sides): ConstrainedFitness {
  const loads = [0, 0];
  for (let v = 0; v < sides.length; v++) loads[sides[v]] += graph.weights[v];
  let value = 0;
  for (const { a, b, cost } of graph.edges) value += cost * (sides[a] ^ sides[b]);
  return { value, violation: Math.max(0, Math.max(loads[0], loads[1]) - capacity) };
}

/** Weighted points in a square, each joined to its three nearest and to one drawn at random. */
export function generateGraph(size: number, random: Random): Graph {
  const points = Array.from({ length: size }, () => [random.float(), random.float()]);
  const edges = new Map<number, Edge>();
  points.forEach(([x, y], v) => {
    const distances = points.map(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY));
    const nearest = [...points.keys()].sort((a, b) => distances[a] - distances[b]).slice(1, 4);
    for (const other of [...nearest, random.int(size)]) {
      const [a, b] = [Math.min(v, other), Math.max(v, other)];
      if (a !== b) edges.set(a * size + b, { a, b, cost: random.between(1, 9) });
    }
  });
  return createGraph(
    points.map(() => random.between(1, 9)),
    [...edges.values()],
  );
}
