import { refuse, show } from '../core/check';
import { maximizing, minimizing, ranksAsFailed, type Goal } from '../core/goal';
import { hasData, type FitnessWithData } from './side-data';

/**
 * How to score a genome. Give exactly one of the three.
 *
 * @category Running
 */
export interface Objective<G, F = number> {
  /** Scores a genome; lower is better. NaN marks a failure and ranks last. */
  readonly minimize?: (genome: G) => F & number;
  /** Scores a genome; higher is better. NaN marks a failure and ranks last. */
  readonly maximize?: (genome: G) => F & number;
  /** Scores a genome for the algorithm's `goal`, as with constraints or several objectives. */
  readonly fitness?: (genome: G) => F;
}

export type ObjectiveName = 'minimize' | 'maximize' | 'fitness';

/**
 * `T` itself, once `F` is known. The wait lets a fitness function's `[x, y]` be read as a tuple, as
 * `NoInfer` around `T` would, but leaves the type of its data to be inferred.
 */
export type Once<F, T> = [F] extends [never] ? T : T;

type FitnessOf<K, F> = NoInfer<K extends 'fitness' ? F : F & number>;

/** What the option `K` returns. */
export type Scored<K, F, D> = FitnessOf<K, F> | FitnessWithData<FitnessOf<K, F>, D>;

/**
 * Asks for an objective, unless the keys `K` that are inferred from the options include one. A union
 * of three forms would refuse a value whose declared type has all three optional.
 */
export type WithObjective<K extends PropertyKey> = { readonly [P in K]?: unknown } & NoInfer<
  [Extract<K, ObjectiveName>] extends [never]
    ? { readonly 'minimize, maximize or fitness': never }
    : unknown
>;

export const objectiveOptions = ['minimize', 'maximize', 'fitness'] as const;

/** Finds the one scoring function among the options, and the goal that goes with it. */
export function resolveObjective<F, Score>(
  caller: string,
  ownGoal: Goal<F> | undefined,
  options: { readonly [K in (typeof objectiveOptions)[number]]?: Score },
): { goal: Goal<F>; name: string; score: Score } {
  const given = objectiveOptions.filter((key) => options[key] !== undefined);
  if (given.length !== 1) {
    refuse(caller, 'the objective', 'exactly one of minimize, maximize and fitness', given);
  }
  const [key] = given;
  const score = options[key] as Score;
  const implied = { minimize: minimizing, maximize: maximizing, fitness: ownGoal }[key];
  const goal =
    (implied as Goal<F> | undefined) ?? refuse(caller, 'goal', 'given with fitness', ownGoal);
  if (ownGoal && ownGoal.name !== goal.name) {
    refuse(caller, 'the objective', `fitness, since the goal is ${ownGoal.name}`, key);
  }
  return { goal, name: key, score };
}

/** What to do about a promise, for each synchronous driver that has no advice in common with `run`. */
const whenAsync: Readonly<Record<string, string>> = {
  optimize: 'Use optimizeAsync.',
  tell: 'Await it first.',
  runIslands: 'Use runAsync for an asynchronous fitness.',
};

/** What a value that is no fitness was probably meant for. */
function adviceOn<F>(value: unknown, goal: Goal<F>): string {
  const { value: inner, violation, features } = Object(value);
  const goalFor = (name: string): string => `For that, give it as fitness with the goal ${name}.`;
  if (goal.validate(0) === undefined) {
    if (Array.isArray(value)) return goalFor('pareto([…])');
    if (features !== undefined) return 'For that, use mapElites.';
    if (violation !== undefined)
      return goalFor(
        Array.isArray(inner) ? 'constrainedPareto([…])' : `feasibleFirst(${goal.name})`,
      );
  }
  return 'Return NaN to mark a failure.';
}

/** The fitness in what a fitness function returned, checked. NaN marks a failure under every goal. */
export function readFitness<F>(caller: string, goal: Goal<F>, result: unknown, genome: unknown): F {
  const value = hasData(result, goal) ? result.fitness : result;
  const expected = goal.validate(value);
  if (expected === undefined) return value as F;
  if (value !== value) return goal.failed;
  const advice =
    typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
      ? `a promise. ${whenAsync[caller] ?? 'Use evolveAsync or runAsync.'}`
      : `${show(result)} for ${show(genome)}. ${adviceOn(value, goal)}`;
  throw new TypeError(`${caller}: the fitness must be ${expected}, got ${advice}`);
}

/** True for NaN, and for any other fitness that ranks with the goal's mark of a failure. */
export const isFailure = <F>(fitness: F, goal: Goal<F>): boolean =>
  fitness !== fitness || (typeof goal.failed === 'object' && ranksAsFailed(fitness, goal));
