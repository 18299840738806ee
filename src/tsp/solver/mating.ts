import { refuse } from '../../core/check';
import type { Individual } from '../../core/individual';
import { PAUSE, type Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import { Assembler } from '../../crossover/tour/assembler';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import type { Meter } from '../../engine/meter';
import { inChunks } from '../in-chunks';
import { lengthOf } from '../tour-length';
import { chooseESets } from './e-sets';
import { EdgeCounts } from './edge-counts';
import { checkESet, parentsIn, type ParentTours } from './parent-tours';
import type { TourChange } from './scores';
import type { TspStage } from './stages';

export type Member = Individual<Int32Array>;

/** A child may touch every city, so the children between two pauses may have this many cities in all. */
const CHILD_CITIES_PER_PAUSE = 20_000;
/** A gain below this share of a tour's length could not show in the rounded total. */
const ROUNDING = 1e-14;
/** Below this, sums of whole lengths are exact. */
const EXACT_BELOW = 2 ** 50;
/** An E-set is added to others only if it keeps this share of its own gain, since it costs variety too. */
const KEPT_GAIN = 0.5;

/** The best child of a batch. */
interface Winner {
  readonly eSet: readonly number[];
  readonly length: number;
}

/** Lets a tour's children compete for its place, and keeps the population's edge counts. */
export class Mating {
  /** Summed over the pairs so far: the cities at which the parents differed. */
  differing = 0;
  private readonly assembler: Assembler;
  private readonly parents: ParentTours;
  /** The present child's net change: two cities and 1 for an edge added, or -1 for one removed. */
  private readonly edges: Int32Array;
  private readonly seen: Uint8Array;

  /** @param isWhole - True if all distances are whole numbers. */
  static *of(
    graph: NeighbourGraph,
    population: readonly Member[],
    isWhole: boolean,
    meter: Meter,
  ): Pausing<Mating> {
    const counts = new EdgeCounts(graph, population.length);
    yield* inChunks(population.length, (i) => counts.addTour(population[i].genome), 1);
    return new Mating(graph, counts, isWhole, meter);
  }

  private constructor(
    private readonly graph: NeighbourGraph,
    private readonly counts: EdgeCounts,
    private readonly isWhole: boolean,
    private readonly meter: Meter,
  ) {
    this.assembler = new Assembler(graph);
    this.parents = parentsIn(this.assembler);
    this.edges = new Int32Array(6 * graph.size);
    this.seen = new Uint8Array(graph.size);
  }

  /**
   * The best-scoring shorter child of `a` and `b`, or else `a`. Each child is an evaluation.
   *
   * @param batches - Above 1, so many times `count` children are made, and the E-sets of each batch's
   * best are combined. That spreads the cost of a pairing, which is O(n), over several gains.
   */
  *survivor(
    a: Member,
    b: Member,
    stage: TspStage,
    count: number,
    random: Random,
    batches = 1,
  ): Pausing<Member> {
    const { assembler, counts, edges } = this;
    assembler.pair(a.genome, b.genome);
    const chosen = yield* chooseESets(stage.eSets, this.parents, count * batches, random);
    const eSets = chosen.slice(0, this.meter.take(chosen.length));
    const winners: Winner[] = [];
    for (let from = 0, size = batches > 1 ? count : Infinity; from < eSets.length; from += size) {
      const winner = yield* this.winnerOf(eSets.slice(from, from + size), a, stage);
      if (winner) winners.push(winner);
    }
    this.differing += assembler.tracer.differing;
    if (!winners.length) return a;
    const sum = a.fitness + (yield* this.applyTogether(winners));
    const genome = assembler.a.walk();
    // Real lengths are measured afresh, or their rounding would add up.
    const isExact = this.isWhole && a.fitness < EXACT_BELOW;
    const fitness = isExact ? sum : lengthOf(genome, this.graph.distance);
    if (!(fitness < a.fitness)) return a;
    for (let i = 0, end = this.listEdges(); i < end; i += 3) {
      counts.add(edges[i], edges[i + 1], edges[i + 2]);
    }
    return { genome, fitness };
  }

  private *winnerOf(
    eSets: readonly (readonly number[])[],
    a: Member,
    stage: TspStage,
  ): Pausing<Winner | undefined> {
    const { assembler, graph } = this;
    let winner: Winner | undefined;
    let highest = 0;
    const tryChild = (i: number): void => {
      const eSet = eSets[i];
      checkESet('solveTsp', eSet, assembler.cycles.length);
      const length = assembler.apply(eSet);
      if (!(length < -ROUNDING * Math.abs(a.fitness))) return;
      const score = stage.score(this.change(length));
      if (typeof score !== 'number') refuse('solveTsp', 'a score', 'a number', score);
      if (score > highest) [winner, highest] = [{ eSet, length }, score];
    };
    yield* inChunks(eSets.length, tryChild, Math.ceil(CHILD_CITIES_PER_PAUSE / graph.size));
    return winner;
  }

  /** Makes the child of as many winners as still gain together, and gives its change in length. */
  private *applyTogether(winners: Winner[]): Pausing<number> {
    const [best, ...others] = winners.sort((one, other) => one.length - other.length);
    let { eSet, length } = best;
    for (const other of others) {
      yield PAUSE;
      const union = [...new Set([...eSet, ...other.eSet])];
      const together = this.assembler.apply(union);
      if (together < length + KEPT_GAIN * other.length) [eSet, length] = [union, together];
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
