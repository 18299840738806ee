import type { AlgorithmState } from '../core/algorithm';
import { checkFunction, checkInteger, checkNumber, checkOptions, refuse } from '../core/check';
import type { Goal } from '../core/goal';
import type { Progress } from './progress';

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

export function checkStop<G, F, S>(
  caller: string,
  goal: Goal<F>,
  stop: Stop<G, F, S> = {},
): StopRules<G, F, S> {
  if (typeof stop === 'function') return { predicate: stop };
  const known = ['generations', 'evaluations', 'seconds', 'target', 'stagnation', 'predicate'];
  checkOptions(`${caller}: stop`, stop, known);
  const { target, stagnation, predicate } = stop;
  for (const rule of ['generations', 'evaluations', 'seconds', 'stagnation'] as const) {
    const limit = stop[rule];
    if (limit === undefined || limit === Infinity) continue;
    if (rule === 'seconds') checkNumber(caller, 'stop.seconds', limit, 0);
    else checkInteger(caller, `stop.${rule}`, limit, rule === 'generations' ? 0 : 1);
  }
  if (predicate !== undefined) checkFunction(caller, 'stop.predicate', predicate);
  if (goal.front && (target ?? stagnation) !== undefined) {
    refuse(caller, 'stop', 'free of target and stagnation with several objectives', stop);
  }
  if (target !== undefined) {
    const expected = goal.validate(target) ?? (target !== target ? 'a number' : undefined);
    if (expected) refuse(caller, 'stop.target', expected, target);
  }
  return Object.values(stop).some((rule) => rule !== undefined) ? stop : { generations: 200 };
}
