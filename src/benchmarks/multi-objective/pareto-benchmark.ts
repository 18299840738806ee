import { refuse } from '../../core/check';
import {
  normalized,
  squaredDistance,
  type ObjectiveVector,
  type Points,
} from '../../multi-objective/dominance';
import type { ParetoGoal } from '../../multi-objective/pareto-goal';
import { leastAt, tabulate, tabulateReals } from '../../util/arrays';
import type { Benchmark } from '../benchmark';

/**
 * A test problem of several minimised objectives: a {@link Benchmark} with a known `front` in place
 * of its `optimum`.
 *
 * @category Benchmarks
 */
export interface ParetoBenchmark<F = ObjectiveVector> extends Pick<
  Benchmark,
  'name' | 'representation'
> {
  /** Minimises every objective. */
  readonly goal: ParetoGoal<F>;
  /** The objectives of a genome. */
  readonly fitness: (genome: readonly number[]) => F;
  /** At most `count` points spread over the true front. Default: 1,000. */
  readonly front: (count?: number) => F[];
}

export function sumFrom(
  genome: readonly number[],
  from: number,
  term: (gene: number) => number,
): number {
  let sum = 0;
  for (let i = from; i < genome.length; i++) sum += term(genome[i]);
  return sum;
}

export function checkLength(name: string, genome: readonly number[], length: number): void {
  if (genome?.length !== length)
    refuse(name, 'the genome', `an array of ${length} numbers`, genome);
}

/** The number `share` of the way through some intervals laid end to end. */
export function alongIntervals(intervals: readonly ObjectiveVector[], share: number): number {
  let left = share * intervals.reduce((sum, [from, to]) => sum + to - from, 0);
  for (const [from, to] of intervals) {
    if (left <= to - from) return from + left;
    left -= to - from;
  }
  return intervals[intervals.length - 1][1];
}

/** Objective k multiplies `along` of the leading positions by `across` of the next one. */
export function products(
  scale: number,
  positions: readonly number[],
  along: (x: number) => number,
  across: (x: number) => number,
): number[] {
  const values: number[] = [];
  let product = scale;
  for (const x of positions) {
    values.push(product * across(x));
    product *= along(x);
  }
  values.push(product);
  return values.reverse();
}

/** Up to `count` of the points, each the furthest from those before it, with the objectives scaled alike. */
export function evenSample(points: Points, count: number): ObjectiveVector[] {
  const scaled = normalized(points);
  const nearness = tabulateReals(points.length, () => -Infinity);
  return tabulate(Math.min(count, points.length), () => {
    const next = leastAt(nearness);
    scaled.forEach(
      (point, i) => (nearness[i] = Math.max(nearness[i], -squaredDistance(point, scaled[next]))),
    );
    return points[next];
  });
}
