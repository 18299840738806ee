import type { AlgorithmState } from '../core/algorithm';
import { checkFunction, checkInteger, checkNumber, checkOptions, refuse } from '../core/check';
import type { Goal } from '../core/goal';
import type { Plateau, Progress } from './progress';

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
  /** Generations in a row without a better best. */
  readonly stagnation?: number;
  /**
   * Gains that add up to no more than this count as stagnation. With it, `stagnation` defaults to 20.
   * Under constraints it applies to the value, and any fall in violation is a gain.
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

export function checkStop<G, F, S>(
  caller: string,
  goal: Goal<F>,
  stop: Stop<G, F, S> = {},
  canSettle = false,
): CheckedStop<G, F, S> {
  if (typeof stop === 'function') return { predicate: stop };
  const known = [
    'generations',
    'evaluations',
    'seconds',
    'target',
    'stagnation',
    'tolerance',
    'predicate',
  ];
  checkOptions(`${caller}: stop`, stop, known);
  const { target, stagnation, tolerance, predicate } = stop;
  for (const rule of ['generations', 'evaluations', 'seconds', 'stagnation'] as const) {
    const limit = stop[rule];
    if (limit === undefined || limit === Infinity) continue;
    if (rule === 'seconds') checkNumber(caller, 'stop.seconds', limit, 0);
    else checkInteger(caller, `stop.${rule}`, limit, rule === 'generations' ? 0 : 1);
  }
  if (predicate !== undefined) checkFunction(caller, 'stop.predicate', predicate);
  if (goal.front && (target ?? stagnation ?? tolerance) !== undefined) {
    refuse(
      caller,
      'stop',
      'free of target and stagnation, and of tolerance, with several objectives',
      stop,
    );
  }
  if (target !== undefined) {
    const expected = goal.validate(target) ?? (target !== target ? 'a number' : undefined);
    if (expected) refuse(caller, 'stop.target', expected, target);
  }
  const rules = known.filter((rule) => stop[rule as keyof typeof stop] !== undefined);
  if (canSettle && rules.every((rule) => rule === 'target')) return { target, settles: true };
  if (tolerance !== undefined) {
    checkNumber(caller, 'stop.tolerance', tolerance, 0);
    if (!(goal.cost ?? goal.value))
      refuse(caller, 'stop.tolerance', `left out with the goal ${goal.name}`, tolerance);
    return { ...stop, stagnation: stagnation ?? 20 };
  }
  return rules.length ? stop : { generations: 200 };
}

/** The plateau after `steps` more generations: the same one, unless `best` has gained enough on it. */
export function nextPlateau<F>(
  plateau: Plateau<F> | undefined,
  best: F,
  goal: Goal<F>,
  tolerance: number,
  steps: number,
): Plateau<F> {
  // The best gets worse only when a resumed run has scored its members again.
  if (!plateau || goal.compare(best, plateau.fitness) > 0) return { fitness: best, generations: 0 };
  const { fitness, generations } = plateau;
  const measure = (goal.cost ?? goal.value) as (fitness: F) => number;
  const excess = (of: F): number => Math.max(0, (of as { violation?: number })?.violation ?? 0);
  const isSlight =
    Math.abs(measure(best) - measure(fitness)) <= tolerance &&
    (!!goal.cost || excess(best) >= excess(fitness));
  const gained = goal.compare(best, fitness) < 0 && !isSlight;
  return gained ? { fitness: best, generations: 0 } : { fitness, generations: generations + steps };
}
