/**
 * The source of all randomness. Make one with {@link createRandom}.
 *
 * @category Randomness
 */
export interface Random {
  /** A uniform whole number from 0 to `bound - 1`. */
  int(bound: number): number;
  /** A uniform whole number from `min` to `max`, both included. */
  between(min: number, max: number): number;
  /** A uniform number in [0, 1), with 53 random bits. */
  float(): number;
  /** A uniform number from `min` to `max`. */
  uniform(min: number, max: number): number;
  /** True with the given probability. Draws nothing when it is 0 or 1. */
  chance(probability: number): boolean;
  /** A standard normal deviate. */
  normal(): number;
  /** A uniformly chosen item. */
  pick<T>(items: ArrayLike<T>): T;
  /** A copy of the items in a uniformly random order. */
  shuffle<T>(items: Iterable<T>): T[];
  /** `count` different whole numbers below `bound`, in random order, in O(count) time. */
  sample(bound: number, count: number): number[];
  /** An independent generator. This one moves on, so each call gives another. */
  split(): Random;
  /** The present state, from which {@link restoreRandom} continues. */
  save(): RandomState;
}

/**
 * A saved generator: four 32-bit integers, safe to write as JSON.
 *
 * @category Randomness
 */
export type RandomState = readonly number[];

/**
 * Any finite number or any string. Similar seeds give unrelated streams.
 *
 * @category Randomness
 */
export type Seed = number | string;
