import { refuse } from './check';
import type { Individual, Population } from './individual';

/**
 * Says which of two fitnesses is better, so that one operator serves minimising, maximising,
 * constraints and several objectives.
 *
 * @category Core
 */
export interface Goal<F = number> {
  /** Names the goal in errors and checkpoints. */
  readonly name: string;
  /** Negative if `a` is better, positive if `b` is, and 0 if neither is. */
  readonly compare: (a: F, b: F) => number;
  /** What a fitness should be (such as "a number") if `value` is not one; otherwise undefined. */
  readonly validate: (value: unknown) => string | undefined;
  /** The fitness of a failed evaluation, which ranks last. */
  readonly failed: F;
  /** The number that statistics report, in the user's units. Absent with several objectives. */
  readonly value?: (fitness: F) => number;
  /** A number that is lower exactly when the fitness is better. Absent if there is none. */
  readonly cost?: (fitness: F) => number;
  /** The members that no other beats. Present only if fitnesses can be incomparable. */
  readonly front?: <G>(population: Population<G, F>) => Individual<G, F>[];
  /**
   * How far the best fitness, or the front, has moved on from an earlier one: what `stop.tolerance`
   * measures. Without it, that is the change in `cost` or `value`.
   */
  readonly gain?: (before: readonly F[], now: readonly F[]) => number;
}

const validate = (value: unknown): string | undefined =>
  typeof value === 'number' ? undefined : 'a number';
const value = (fitness: number): number => fitness;
const failedLast = (a: number, b: number): number => +(a !== a) - +(b !== b);

/**
 * Lower is better. NaN ranks last.
 *
 * @category Running
 */
export const minimizing: Goal = {
  name: 'minimizing',
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : failedLast(a, b)),
  validate,
  failed: NaN,
  value,
  cost: value,
};

/**
 * Higher is better. NaN ranks last.
 *
 * @category Running
 */
export const maximizing: Goal = {
  name: 'maximizing',
  compare: (a, b) => (a > b ? -1 : a < b ? 1 : failedLast(a, b)),
  validate,
  failed: NaN,
  value,
  cost: (fitness) => -fitness,
};

/** True if a fitness is no better than that of a failed evaluation. */
export const ranksAsFailed = <F>(fitness: F, goal: Goal<F>): boolean =>
  goal.compare(fitness, goal.failed) >= 0;

/** The goal's cost, for a part that needs the size of a difference and not just its sign. */
export function costOf<F>(caller: string, goal: Goal<F>): (fitness: F) => number {
  return goal.cost ?? refuse(caller, 'the goal', 'one that ranks by a single number', goal.name);
}

export function checkGoal(caller: string, goal: unknown): void {
  if (typeof (goal as Goal | undefined)?.compare !== 'function') {
    refuse(caller, 'goal', 'a goal such as minimizing', goal);
  }
}

export function checkOneObjective<F>(caller: string, goal: Goal<F> | undefined): void {
  if (goal?.front) refuse(caller, 'goal', 'one with a single objective', goal.name);
}
