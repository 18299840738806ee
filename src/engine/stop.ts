import type { Algorithm, AlgorithmState } from '../core/algorithm';
import { checkFunction, checkInteger, checkNumber, checkOptions, refuse } from '../core/check';
import type { Goal } from '../core/goal';
import type { Plateau, Progress, StopReason } from './progress';

/**
 * When a run ends: as soon as any one rule is met. After `resume`, counts include the earlier part.
 * `Infinity` sets no limit.
 *
 * @category Running
 */
export interface StopRules<G, F = number, S = AlgorithmState<G, F>> {
  /** Generations after the first population. */
  readonly generations?: number;
  /** Evaluations, the first population included. Never exceeded. */
  readonly evaluations?: number;
  /** Wall-clock time, checked between evaluations. */
  readonly seconds?: number;
  /** A fitness that is good enough, checked after each batch. Alone, it may never be met. */
  readonly target?: F;
  /** Generations in a row without a better best, or without a better front. */
  readonly stagnation?: number;
  /**
   * Gains that add up to no more than this count as stagnation. With it, `stagnation` defaults to 20.
   * Under constraints it applies to the value, and any fall in violation is a gain. With several
   * objectives it is a share of their ranges, 0.001 by default.
   */
  readonly tolerance?: number;
  /** A rule of your own, asked after each generation. */
  readonly predicate?: (progress: Progress<G, F, S>) => boolean;
}

/**
 * Stop rules, or just a predicate.
 *
 * @category Running
 */
export type Stop<G, F = number, S = AlgorithmState<G, F>> =
  StopRules<G, F, S> | ((progress: Progress<G, F, S>) => boolean);

interface CheckedStop<G, F, S> extends StopRules<G, F, S> {
  /** True if the algorithm's `settled` ends the run. */
  readonly settles?: boolean;
}

export const stopRules = [
  'generations',
  'evaluations',
  'seconds',
  'target',
  'stagnation',
  'tolerance',
  'predicate',
];

/** Checks a limit on generations, evaluations, seconds or stagnation, which the user gave as `name`. */
export function checkStopLimit(caller: string, name: string, rule: string, limit: unknown): void {
  if (limit === undefined || limit === Infinity) return;
  if (rule === 'seconds') checkNumber(caller, name, limit, 0);
  else checkInteger(caller, name, limit, rule === 'generations' ? 0 : 1);
}

export function checkStop<G, F, S>(
  caller: string,
  goal: Goal<F>,
  stop: Stop<G, F, S> = {},
  canSettle = false,
): CheckedStop<G, F, S> {
  if (typeof stop === 'function') return { predicate: stop };
  checkOptions(`${caller}: stop`, stop, stopRules);
  const { target, stagnation, predicate } = stop;
  // A front never stops changing, so it stagnates only within a tolerance.
  const { tolerance = goal.front && stagnation ? 0.001 : undefined } = stop;
  for (const rule of ['generations', 'evaluations', 'seconds', 'stagnation'] as const)
    checkStopLimit(caller, `stop.${rule}`, rule, stop[rule]);
  if (predicate !== undefined) checkFunction(caller, 'stop.predicate', predicate);
  if (target !== undefined) {
    if (goal.front) refuse(caller, 'stop', `free of target with the goal ${goal.name}`, stop);
    const expected = goal.validate(target) ?? (target !== target ? 'a number' : undefined);
    if (expected) refuse(caller, 'stop.target', expected, target);
  }
  const rules = stopRules.filter((rule) => stop[rule as keyof typeof stop] !== undefined);
  if (canSettle && rules.every((rule) => rule === 'target')) return { target, settles: true };
  if (tolerance !== undefined) {
    checkNumber(caller, 'stop.tolerance', tolerance, 0);
    if (!(goal.gain ?? goal.cost ?? goal.value))
      refuse(caller, 'stop', `free of stagnation and tolerance with the goal ${goal.name}`, stop);
    return { ...stop, tolerance, stagnation: stagnation ?? 20 };
  }
  return rules.length ? stop : { generations: 200 };
}

/** The first rule that a complete generation meets, of those that are not asked within one. */
export function ruleMet<G, F, S extends AlgorithmState<G, F>>(
  stop: CheckedStop<G, F, S>,
  algorithm: Algorithm<G, F, S>,
  progress: Progress<G, F, S>,
  isExploring = false,
): StopReason | undefined {
  const { generation, state, checkpoint } = progress;
  if (generation >= (stop.generations ?? Infinity)) return 'generations';
  const stagnation =
    stop.tolerance === undefined ? progress.stagnation : (checkpoint.plateau?.generations ?? 0);
  if (stagnation >= (stop.stagnation ?? Infinity) && !isExploring) return 'stagnation';
  if (algorithm.finished?.(state) || (stop.settles && algorithm.settled?.(state)))
    return 'finished';
  return stop.predicate?.(progress) ? 'predicate' : undefined;
}

/** The plateau after `steps` more generations: the same one, unless the leaders have gained enough. */
export function nextPlateau<F>(
  plateau: Plateau<F> | undefined,
  leaders: readonly F[],
  goal: Goal<F>,
  tolerance: number,
  steps: number,
): Plateau<F> {
  const measure = (goal.cost ?? goal.value) as (fitness: F) => number;
  const { gain = ([a], [b]) => goal.compare(a, b) && Math.abs(measure(a) - measure(b)) } = goal;
  return plateau && gain(plateau.leaders, leaders) <= tolerance
    ? { ...plateau, generations: plateau.generations + steps }
    : { leaders, generations: 0 };
}
