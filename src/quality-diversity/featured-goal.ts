import { plainCost } from '../constraint/constrained-fitness';
import { minimizing, type Goal } from '../core/goal';

/**
 * What a fitness function returns in a search for quality and diversity.
 *
 * @category Quality and diversity
 */
export interface FeaturedFitness<B = readonly number[]> {
  /** How good the genome is. */
  readonly value: number;
  /** What kind of solution it is, such as a design's height and weight. */
  readonly features: B;
  /** By how much it breaks your constraints. The lesser violation wins, and zero or less is feasible. Default: 0. */
  readonly violation?: number;
}

/** A goal on such fitnesses. `score` is higher the better the value. */
export interface FeaturedGoal<B> extends Goal<FeaturedFitness<B>> {
  readonly score: (value: number) => number;
}

/** 0 if feasible, and NaN if the evaluation failed. */
export function excessOf({ value, features, violation = 0 }: FeaturedFitness<unknown>): number {
  const hasFailed = Number.isNaN(value) || (Array.isArray(features) && features.includes(NaN));
  return hasFailed ? NaN : Math.max(0, violation);
}

/** @param count - The number of numeric features, or undefined if they may be anything. */
export function featuredGoal<B>(
  caller: string,
  goal: Goal,
  count: number | undefined,
): FeaturedGoal<B> {
  const cost = plainCost(caller, goal);
  const { compare } = minimizing;
  const areFeatures = (features: unknown): boolean =>
    count === undefined
      ? features !== undefined
      : Array.isArray(features) &&
        features.length === count &&
        Array.from(features).every((x) => typeof x === 'number');
  return {
    name: `${goal.name} with features`,
    compare: (a, b) => compare(excessOf(a), excessOf(b)) || compare(cost(a.value), cost(b.value)),
    validate(fitness) {
      const { value, features, violation = 0 } = Object(fitness);
      if (typeof value === 'number' && typeof violation === 'number' && areFeatures(features))
        return undefined;
      return `a record { value, features } of a number and ${count ? `an array of ${count} numbers` : 'anything'}`;
    },
    failed: { value: NaN, features: new Array(count ?? 0).fill(NaN) as B },
    value: (fitness) => fitness.value,
    score: (value) => -cost(value),
  };
}
