import type { Edge, Random } from 'allele';
import { ensure } from '../../runner';
import type { DimacsGraph } from '../../shared/dimacs';

export const MAX_VERTICES = 10_000;

export type Graph = DimacsGraph;
export type Colouring = readonly number[];
export type Neighbours = readonly (readonly number[])[];

/** Constraint checks with the merge table, and those of the same search on the adjacency matrix. */
export interface Checks {
  withTable: number;
  withoutTable: number;
}

/** A graph with hidden classes of equal size, and each edge between classes drawn with `density`. */
export function plantedGraph(
  vertices: number,
  classes: number,
  density: number,
  random: Random,
): Graph {
  const hidden = random.shuffle(Array.from({ length: vertices }, (_, i) => i % classes));
  const edges: Edge[] = [];
  for (let u = 0; u < vertices; u++) {
    for (let v = u + 1; v < vertices; v++) {
      if (hidden[u] !== hidden[v] && random.chance(density)) edges.push([u, v]);
    }
  }
  return { vertices, edges, loops: 0 };
}

export const coloursOf = (colouring: Colouring): number =>
  colouring.reduce((most, colour) => Math.max(most, colour + 1), 0);

/** Counts the test of a vertex against a colour: one cell, or its members up to the first neighbour. */
export function checkCounter(
  { vertices, edges }: Graph,
  checks: Checks,
): (vertex: number, members: readonly number[]) => void {
  const joined = new Uint8Array(vertices * vertices);
  for (const [u, v] of edges) joined[u * vertices + v] = joined[v * vertices + u] = 1;
  return (vertex, members) => {
    let passed = 0;
    while (passed < members.length && !joined[vertex * vertices + members[passed]]) passed++;
    checks.withTable++;
    checks.withoutTable += Math.min(passed + 1, members.length);
  };
}

const CLIQUE_STARTS = 200;

/** Bounds the time spent on a large, dense graph. */
const CLIQUE_WORK = 20_000_000;

/**
 * A lower bound: the largest clique grown greedily from the busiest vertices. Each step takes the
 * candidate with the most neighbours among the candidates.
 */
export function cliqueBound(neighbours: Neighbours, expired: () => boolean): number {
  const byDegree = (u: number, v: number): number => neighbours[v].length - neighbours[u].length;
  const markedBy = new Int32Array(neighbours.length).fill(-1);
  const links = new Int32Array(neighbours.length);
  let work = 0;
  const count = (vertex: number, change: number): void => {
    for (const other of neighbours[vertex]) links[other] += change;
    work += neighbours[vertex].length;
  };
  let largest = 1;
  for (const start of [...neighbours.keys()].sort(byDegree).slice(0, CLIQUE_STARTS)) {
    let size = 1;
    let open = neighbours[start];
    for (const vertex of open) count(vertex, 1);
    for (; open.length; size++) {
      const next = open.reduce((u, v) => (links[v] > links[u] ? v : u));
      for (const other of neighbours[next]) markedBy[other] = next;
      for (const vertex of open) if (markedBy[vertex] !== next) count(vertex, -1);
      open = open.filter((vertex) => markedBy[vertex] === next);
    }
    largest = Math.max(largest, size);
    if (work > CLIQUE_WORK || expired()) break;
  }
  return largest;
}

export function checkColouring({ vertices, edges }: Graph, colouring: Colouring): number {
  ensure(
    colouring.length === vertices,
    `${colouring.length} of ${vertices} vertices have a colour`,
  );
  const { size } = new Set(colouring);
  for (const colour of colouring) {
    const valid = Number.isInteger(colour) && colour >= 0 && colour < size;
    ensure(valid, `colour ${colour} is not one of 0 to ${size - 1}`);
  }
  const clash = edges.find(([u, v]) => colouring[u] === colouring[v]);
  ensure(!clash, `both ends of the edge ${clash?.join('-')} have one colour`);
  return size;
}
