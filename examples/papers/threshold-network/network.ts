import type { Random } from 'allele';
import { checkLimit } from '../../shared/input-error';
import { readLines } from '../../shared/tokens';

export const MOST_NODES = 50;

type Matrix = readonly (readonly number[])[];

/** Both matrices are symmetric, with zeros on the diagonal. */
export interface Network {
  readonly flows: Matrix;
  readonly costs: Matrix;
}

/** A link that carries `threshold` in each direction costs `alpha` times its price. */
export interface Tariff {
  readonly threshold: number;
  readonly alpha: number;
}

export type Pair = readonly [number, number];

/** `amount` goes along the path, and as much comes back. */
export interface Route {
  readonly path: readonly number[];
  readonly amount: number;
}

export interface Design {
  /** The discounted links. */
  readonly links: readonly Pair[];
  readonly routes: readonly Route[];
}

export const square = (size: number, entry: (i: number, j: number) => number): number[][] =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));

/** The links in the order of a genome's bits: 0-1, 0-2, 1-2, 0-3 and so on. */
export const linksOf = (size: number): Pair[] =>
  Array.from({ length: size }, (_, j) => Array.from({ length: j }, (_, i): Pair => [i, j])).flat();

export const linkIndex = (i: number, j: number): number =>
  i < j ? (j * (j - 1)) / 2 + i : (i * (i - 1)) / 2 + j;

/** Lines of `from to flow cost`, with nodes from 1. A pair may be given once or in both orders. */
export function readNetwork(bytes: Uint8Array, firstNodes?: number): Network {
  const entries = new Map<number, { flow: number; cost: number; line: number }>();
  let size = 0;
  for (const words of readLines(bytes, { comment: /#.*$/ })) {
    const [i, j] = words.integers(2, 'a node', { min: 1 });
    checkLimit(words.line, 'the node', Math.max(i, j), MOST_NODES);
    const flow = words.number('the flow', { min: 0, max: 1e12 });
    const cost = words.number('the cost', { min: 0, max: 1e12 });
    words.end('the cost');
    size = Math.max(size, i, j);
    if (i === j) {
      if (flow !== 0) words.fail(`the flow from node ${i} to itself must be 0, got ${flow}`);
      continue;
    }
    const earlier = entries.get(linkIndex(i - 1, j - 1));
    if (earlier && (earlier.flow !== flow || earlier.cost !== cost)) {
      words.fail(
        `nodes ${i} and ${j} differ from line ${earlier.line}; flows and costs must be symmetric`,
      );
    }
    entries.set(linkIndex(i - 1, j - 1), { flow, cost, line: words.line });
  }
  if (size < 2) throw new Error('a network needs at least 2 nodes');
  if (firstNodes !== undefined && firstNodes > size) {
    throw new Error(`--nodes is ${firstNodes}, but the file has ${size}`);
  }
  const matrix = (field: 'flow' | 'cost'): Matrix =>
    square(firstNodes ?? size, (i, j) => {
      if (i === j) return 0;
      const entry = entries.get(linkIndex(i, j));
      if (!entry)
        throw new Error(`no line gives the flow and cost between nodes ${i + 1} and ${j + 1}`);
      return entry[field];
    });
  return { flows: matrix('flow'), costs: matrix('cost') };
}

/** Cities on a plane, with flows in proportion to the product of their sizes. */
export function generateNetwork(size: number, random: Random): Network {
  const cities = Array.from({ length: size }, () => ({
    x: random.uniform(0, 2400),
    y: random.uniform(0, 1200),
    people: 40 * 6 ** random.float(),
  }));
  const distance = (i: number, j: number): number =>
    Math.hypot(cities[i].x - cities[j].x, cities[i].y - cities[j].y);
  return {
    flows: square(size, (i, j) => (i === j ? 0 : Math.round(cities[i].people * cities[j].people))),
    costs: square(size, (i, j) => Math.round(distance(i, j))),
  };
}

/** The problem in units that make the mean flow and cost 1, which suits a solver's tolerances. */
export function rescale(
  { flows, costs }: Network,
  { threshold, alpha }: Tariff,
): Network & Tariff & { readonly unit: number } {
  const size = flows.length;
  const meanOf = (matrix: Matrix): number =>
    matrix.flat().reduce((sum, entry) => sum + entry) / (size * (size - 1)) || 1;
  const [flow, cost] = [meanOf(flows), meanOf(costs)];
  return {
    flows: square(size, (i, j) => flows[i][j] / flow),
    costs: square(size, (i, j) => costs[i][j] / cost),
    // No discount repays a threshold this far above all the flow there is.
    threshold: Math.min(threshold / flow, 1e7),
    alpha,
    unit: flow * cost,
  };
}
