import { refuse } from '../../core/check';
import type { Individual } from '../../core/individual';
import type { Random } from '../../core/random';
import { Assembler } from '../../crossover/tour/assembler';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import { lengthOf } from '../tour-length';
import { EdgeCounts } from './edge-counts';
import { checkESet, parentsIn, type ParentTours } from './parent-tours';
import type { TourChange } from './scores';
import type { TspStage } from './stages';

export type Member = Individual<Int32Array>;

interface Winner {
  readonly eSet: readonly number[];
  readonly length: number;
}

/** Lets a tour's children compete for its place, and keeps the population's edge counts. */
export class Family {
  /** The children made so far. */
  children = 0;
  /** Summed over the pairs so far: the cities at which the parents differed. */
  differing = 0;
  private readonly assembler: Assembler;
  private readonly parents: ParentTours;
  private readonly counts: EdgeCounts;
  /** The present child's net change: two cities and 1 for an edge added, or -1 for one removed. */
  private readonly edges: Int32Array;
  private readonly seen: Uint8Array;

  constructor(
    private readonly graph: NeighbourGraph,
    population: readonly Member[],
    private readonly isWhole: boolean,
  ) {
    this.assembler = new Assembler(graph);
    this.parents = parentsIn(this.assembler);
    this.counts = new EdgeCounts(
      graph,
      population.map(({ genome }) => genome),
    );
    this.edges = new Int32Array(6 * graph.size);
    this.seen = new Uint8Array(graph.size);
  }

  /**
   * The best-scoring shorter child of `a` and `b`, or else `a`.
   *
   * @param litters - Above 1, so many times `count` children are made, and the E-sets of each litter's
   * best are combined. That spreads the cost of a pairing, which is O(n), over several gains.
   */
  survivor(
    a: Member,
    b: Member,
    stage: TspStage,
    count: number,
    random: Random,
    litters = 1,
  ): Member {
    const { assembler, counts, edges } = this;
    assembler.pair(a.genome, b.genome);
    const eSets = stage.eSets(this.parents, count * litters, { random });
    const winners: Winner[] = [];
    for (let from = 0, size = litters > 1 ? count : Infinity; from < eSets.length; from += size) {
      const winner = this.winnerOf(eSets.slice(from, from + size), a, stage);
      if (winner) winners.push(winner);
    }
    this.differing += assembler.tracer.differing;
    if (!winners.length) return a;
    const sum = a.fitness + this.applyTogether(winners);
    const genome = assembler.a.walk();
    // Real lengths are measured afresh, or their rounding would add up.
    const isExact = this.isWhole && a.fitness < 2 ** 50;
    const fitness = isExact ? sum : lengthOf(genome, this.graph.distance);
    if (!(fitness < a.fitness)) return a;
    for (let i = 0, end = this.listEdges(); i < end; i += 3) {
      counts.add(edges[i], edges[i + 1], edges[i + 2]);
    }
    return { genome, fitness };
  }

  private winnerOf(
    eSets: readonly (readonly number[])[],
    a: Member,
    stage: TspStage,
  ): Winner | undefined {
    const { assembler } = this;
    let winner: Winner | undefined;
    let highest = 0;
    for (const eSet of eSets) {
      checkESet('solveTsp', eSet, assembler.cycles.length);
      this.children++;
      const length = assembler.apply(eSet);
      // A gain below the rounding of the total could not show in it.
      if (!(length < -1e-14 * Math.abs(a.fitness))) continue;
      const score = stage.score(this.change(length));
      if (typeof score !== 'number') refuse('solveTsp', 'a score', 'a number', score);
      if (score > highest) [winner, highest] = [{ eSet, length }, score];
    }
    return winner;
  }

  /** Makes the child of as many winners as still gain together, and gives its change in length. */
  private applyTogether(winners: Winner[]): number {
    const [best, ...others] = winners.sort((one, other) => one.length - other.length);
    let { eSet, length } = best;
    for (const other of others) {
      const union = [...new Set([...eSet, ...other.eSet])];
      const together = this.assembler.apply(union);
      if (together < length + other.length / 2) [eSet, length] = [union, together];
    }
    return this.assembler.apply(eSet);
  }

  private change(length: number): TourChange {
    const { edges, counts } = this;
    const { b } = this.assembler;
    let entropy = 0;
    let distance = 0;
    for (let i = 0, end = this.listEdges(); i < end; i += 3) {
      entropy += counts.entropyChange(edges[i], edges[i + 1], edges[i + 2]);
      if (!b.joins(edges[i], edges[i + 1])) distance += edges[i + 2];
    }
    return { length, entropy, distance };
  }

  /** Compares the touched cities with tour A, since a merge may remove an edge just added. */
  private listEdges(): number {
    const { edges, seen } = this;
    const { a, log, logged } = this.assembler;
    const { order, position, links } = a;
    let end = 0;
    for (let i = 0; i < logged; i += 2) {
      const city = log[i] >> 1;
      if (seen[city]) continue;
      seen[city] = 1;
      const before = order[(position[city] || order.length) - 1];
      const after = order[(position[city] + 1) % order.length];
      for (let side = 0; side < 4; side++) {
        const other = side < 2 ? links[2 * city + side] : side === 2 ? before : after;
        if (other < city) continue;
        if (side < 2 ? other === before || other === after : a.joins(city, other)) continue;
        edges[end++] = city;
        edges[end++] = other;
        edges[end++] = side < 2 ? 1 : -1;
      }
    }
    for (let i = 0; i < logged; i += 2) seen[log[i] >> 1] = 0;
    return end;
  }
}
