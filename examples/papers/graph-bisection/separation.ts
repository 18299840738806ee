import type { LinearConstraint } from 'allele';
import type { Edge, Graph } from './graph';
import { Heap } from './heap';

const LEAST_VIOLATION = 1e-5;

/** Model (B)'s graph: the root is joined to every node, at no cost where it was not. */
export interface Star {
  readonly root: number;
  /** The graph's own edges and then the new ones. Each is a variable, 1 if it is cut. */
  readonly edges: readonly Edge[];
  /** The edge from the root to each node, which gives that node's side; -1 for the root. */
  readonly spokes: readonly number[];
  /** The edges at each node. */
  readonly incident: readonly (readonly number[])[];
}

export function starOf({ weights, edges: own }: Graph, root: number): Star {
  const edges = own.slice();
  const spokes = weights.map(() => -1);
  edges.forEach(({ a, b }, e) => {
    if (a === root || b === root) spokes[a + b - root] = e;
  });
  spokes.forEach((spoke, b) => {
    if (spoke < 0 && b !== root) spokes[b] = edges.push({ a: root, b, cost: 0 }) - 1;
  });
  const incident = weights.map((): number[] => []);
  edges.forEach(({ a, b }, e) => [a, b].forEach((v) => incident[v].push(e)));
  return { root, edges, spokes, incident };
}

/** No cycle has an odd number of cut edges, so not all those with the sign 1 are cut alone. */
const oddCycle = (variables: number[], coefficients: number[]): LinearConstraint => ({
  variables,
  coefficients,
  max: coefficients.filter((sign) => sign > 0).length - 1,
});

const ODD_SIGNS = [
  [1, -1, -1],
  [-1, 1, -1],
  [-1, -1, 1],
  [1, 1, 1],
];

/** The violated triangles through the root. Where there are none, whole values are a true cut. */
export function violatedTriangles(
  { root, edges, spokes }: Star,
  y: readonly number[],
): LinearConstraint[] {
  const cuts: LinearConstraint[] = [];
  edges.forEach(({ a, b }, e) => {
    if (a === root || b === root) return;
    for (const signs of ODD_SIGNS) {
      const total = signs[0] * y[e] + signs[1] * y[spokes[a]] + signs[2] * y[spokes[b]];
      if (total > (signs.includes(-1) ? 0 : 2) + LEAST_VIOLATION)
        cuts.push(oddCycle([e, spokes[a], spokes[b]], signs));
    }
  });
  return cuts;
}

/**
 * A walk shorter than 1 from a node to its own copy, over two copies of the graph in which state
 * 2v + c is node v in copy c. An edge has the length y within a copy, and 1 - y between them. The
 * result gives, for each state, the edge that leads to it and the state before.
 */
function shortWalk(
  { edges, incident }: Star,
  y: readonly number[],
  source: number,
): { via: Int32Array; previous: Int32Array } | undefined {
  const states = 2 * incident.length;
  const distances = new Float64Array(states).fill(1 - LEAST_VIOLATION);
  const [via, previous] = [new Int32Array(states), new Int32Array(states)];
  const heap = new Heap(states);
  heap.set(2 * source, (distances[2 * source] = 0));
  while (heap.length > 0) {
    const state = heap.pop();
    if (state === 2 * source + 1) return { via, previous };
    for (const e of incident[state >> 1]) {
      const other = edges[e].a + edges[e].b - (state >> 1);
      for (let cross = 0; cross <= 1; cross++) {
        const next = 2 * other + ((state & 1) ^ cross);
        const distance = distances[state] + Math.max(0, cross ? 1 - y[e] : y[e]);
        if (distance >= distances[next]) continue;
        heap.set(next, (distances[next] = distance));
        via[next] = e;
        previous[next] = state;
      }
    }
  }
  return undefined;
}

/** The separation of Barahona and Mahjoub (1986), from one node. */
function violatedCycle(
  star: Star,
  y: readonly number[],
  source: number,
): LinearConstraint | undefined {
  const walk = shortWalk(star, y, source);
  if (!walk) return undefined;
  const { via, previous } = walk;
  const [variables, signs]: number[][] = [[], []];
  const visits = new Map<number, number>();
  // A shortest walk meets a node twice only in different copies, so the first loop in it is odd.
  let state = 2 * source + 1;
  for (; !visits.has(state >> 1); state = previous[state]) {
    visits.set(state >> 1, variables.length);
    variables.push(via[state]);
    signs.push((state ^ previous[state]) & 1 ? 1 : -1);
  }
  const from = visits.get(state >> 1);
  return oddCycle(variables.slice(from), signs.slice(from));
}

/**
 * Violated odd cycles, at least one if there is any. Giving each edge the difference of its ends'
 * spokes makes a mixture of true cuts, so a violated cycle has an edge whose value is another.
 */
export function violatedCycles(
  star: Star,
  y: readonly number[],
  secondsLeft: () => number,
): LinearConstraint[] {
  const side = (v: number): number => (v === star.root ? 0 : y[star.spokes[v]]);
  const odd = star.edges.filter(
    ({ a, b }, e) => Math.abs(y[e] - Math.abs(side(a) - side(b))) > 1e-7,
  );
  const cycles = new Map<string, LinearConstraint>();
  for (const source of new Set(odd.map(({ a }) => a))) {
    if (secondsLeft() === 0) break;
    const cycle = violatedCycle(star, y, source);
    if (cycle) cycles.set(`${cycle.variables.toSorted()}`, cycle);
  }
  return [...cycles.values()];
}
