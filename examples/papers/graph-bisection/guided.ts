import { createDisjointSets, type Mutation, type Random } from 'allele';
import type { Edge, Graph, Sides } from './graph';

/** The paper's ways of widening the set of edges to keep uncut. */
export const FILTERS = ['F1', 'F2', 'F3', 'R', 'none'] as const;

export interface Guidance {
  readonly filter: (typeof FILTERS)[number];
  readonly epsilon: number;
  readonly rho: number;
}

/** The edges that should stay uncut, least cut first; `guide` is their values in the relaxation. */
export function filterEdges(
  { edges }: Graph,
  guide: readonly number[],
  { filter, epsilon, rho }: Guidance,
  random: Random,
): Edge[] {
  const limit = rho * random.float();
  const mix = random.float();
  const widens = {
    F1: (_: number, cheapness: number) => cheapness <= limit,
    F2: (cut: number, cheapness: number) => cut + cheapness <= limit,
    F3: (cut: number, cheapness: number) => mix * cut + (1 - mix) * cheapness <= limit,
    R: (cut: number) => cut < limit * mix,
    none: () => false,
  }[filter];
  return random
    .shuffle(edges.keys())
    .filter((e) => guide[e] < epsilon || widens(guide[e], 1 / (1 + edges[e].cost ** 2)))
    .sort((e, f) => guide[e] - guide[f])
    .map((e) => edges[e]);
}

/** The trees of a forest on these edges, taken in order, none of which grows past the capacity. */
export function boundedForest(
  weights: readonly number[],
  capacity: number,
  edges: readonly Edge[],
): number[] {
  const sets = createDisjointSets(weights.length);
  const loads = weights.slice();
  for (const { a, b } of edges) {
    const load = loads[sets.find(a)] + loads[sets.find(b)];
    if (load <= capacity && sets.union(a, b)) loads[sets.find(a)] = load;
  }
  return weights.map((_, v) => sets.find(v));
}

/** Puts each tree, heaviest first, on the lighter side. */
export function packTrees(weights: readonly number[], trees: readonly number[]): number[] {
  const loads = weights.map(() => 0);
  trees.forEach((tree, v) => (loads[tree] += weights[v]));
  const totals = [0, 0];
  const sides = weights.map(() => 0);
  for (const tree of [...new Set(trees)].sort((a, b) => loads[b] - loads[a])) {
    sides[tree] = +(totals[1] < totals[0]);
    totals[sides[tree]] += loads[tree];
  }
  return trees.map((tree) => sides[tree]);
}

/** From one of `count` things up to 1% of them, the paper's mutation rate. */
const few = (count: number, random: Random): number[] =>
  count ? random.sample(count, random.between(1, Math.ceil(count / 100))) : [];

/** Makes one end of the edge, drawn at random, agree with the other or differ from it. */
function setEdge(sides: number[], { a, b }: Edge, cut: number, random: Random): void {
  if (random.chance(0.5)) sides[a] = sides[b] ^ cut;
  else sides[b] = sides[a] ^ cut;
}

/** M1: flips a few nodes. */
export const flipNodes: Mutation<Sides> = (genome, { random }) => {
  const sides = genome.slice();
  for (const v of few(sides.length, random)) sides[v] ^= 1;
  return sides;
};

/** M2: joins the ends of a few edges. */
export const uncutEdges =
  ({ edges }: Graph): Mutation<Sides> =>
  (genome, { random }) => {
    const sides = genome.slice();
    for (const e of few(edges.length, random)) setEdge(sides, edges[e], 0, random);
    return sides;
  };

/** M3: joins or parts the ends of a few edges as the guide, mixed with costs if `hybrid`, suggests. */
export const followGuide =
  ({ edges }: Graph, guide: readonly number[], hybrid: boolean): Mutation<Sides> =>
  (genome, { random }) => {
    const sides = genome.slice();
    const limit = random.float();
    const mix = hybrid ? random.float() : 1;
    for (const e of few(edges.length, random)) {
      const cut = mix * guide[e] + (1 - mix) / (1 + edges[e].cost);
      if (cut < limit) setEdge(sides, edges[e], 0, random);
      else if (1 - cut < limit) setEdge(sides, edges[e], 1, random);
    }
    return sides;
  };

/** M4: moves a few nodes to the side of most of their neighbours, or of most of their costs. */
export const joinMajority =
  ({ starts, neighbours, costs }: Graph, byCost: boolean): Mutation<Sides> =>
  (genome, { random }) => {
    const sides = genome.slice();
    for (const v of few(sides.length, random)) {
      let lead = 0;
      for (let k = starts[v]; k < starts[v + 1]; k++) {
        lead += (sides[neighbours[k]] ? 1 : -1) * (byCost ? costs[k] : 1);
      }
      sides[v] = +(byCost ? lead > 0 : lead >= 0);
    }
    return sides;
  };
