import { createBitMatrix, type BitMatrix, type Edge, type Random } from 'allele';

export const MAX_VERTICES = 2000;
export const PROBLEMS = ['cover', 'independent', 'clique'] as const;
export type Problem = (typeof PROBLEMS)[number];

/** A bit for each vertex. */
export type VertexSet = readonly number[];

export interface Instance {
  readonly vertices: number;
  readonly edges: readonly Edge[];
  /** Default: the numbers from 1. */
  readonly names?: readonly string[];
  /** How many loops of a DIMACS file are left out. */
  readonly loops?: number;
}

/**
 * The three problems are one: no two vertices in conflict may both be on the `free` side. That side
 * is the chosen one for an independent set or a clique, and the other for a cover.
 */
export interface Conflicts {
  /** The paper's R, or the complement of I ∪ R for a clique. */
  readonly relation: BitMatrix;
  /** The vertices in conflict with each vertex. */
  readonly rivals: readonly (readonly number[])[];
  /** The bit of a vertex on the free side. */
  readonly free: 0 | 1;
}

/** G(n, p). */
export function randomGraph(vertices: number, density: number, random: Random): Instance {
  const edges: Edge[] = [];
  for (let u = 0; u < vertices; u++) {
    for (let v = u + 1; v < vertices; v++) if (random.chance(density)) edges.push([u, v]);
  }
  return { vertices, edges };
}

export function conflictsOf({ vertices, edges }: Instance, problem: Problem): Conflicts {
  const joined = new Uint8Array(vertices * vertices);
  for (const [u, v] of edges) joined[u * vertices + v] = joined[v * vertices + u] = 1;
  const conflicting = problem === 'clique' ? 0 : 1;
  const clash = (u: number, v: number): boolean =>
    u !== v && joined[u * vertices + v] === conflicting;
  const all = [...Array(vertices).keys()];
  return {
    relation: createBitMatrix(vertices, vertices, clash),
    rivals: all.map((u) => all.filter((v) => clash(u, v))),
    free: problem === 'cover' ? 0 : 1,
  };
}

/** The paper's P, with a column for each set. */
export const toColumns = (vertices: number, sets: readonly VertexSet[]): BitMatrix =>
  createBitMatrix(sets.length, vertices, (i, vertex) => sets[i][vertex] === 1).transpose();

/** One row that marks the feasible columns: ¬(L(RQ ∩ Q)), where Q is the free side of P. */
export function feasibleColumns({ relation, free }: Conflicts, population: BitMatrix): BitMatrix {
  const side = free ? population : population.complement();
  const universal = createBitMatrix(1, relation.rows, () => true);
  return universal.compose(relation.compose(side).intersection(side)).complement();
}

export const sizeOf = (set: VertexSet): number => set.reduce((sum, bit) => sum + bit, 0);
export const membersOf = (set: VertexSet): number[] => [...set.keys()].filter((i) => set[i]);
