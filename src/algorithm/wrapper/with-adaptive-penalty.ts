import { adaptPenalty } from '../../constraint/adapt-penalty';
import {
  feasibleCost,
  penaltyGoal,
  type ConstrainedFitness,
} from '../../constraint/constrained-fitness';
import { checkAlgorithm, type Algorithm, type AlgorithmState } from '../../core/algorithm';
import { checkNumber, checkOneOf, checkOptions, checkPositive } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Population } from '../../core/individual';
import { bestOf } from '../../core/ranking';
import { deviationOf } from '../../util/vectors';
import { forward } from './forward';
import { streamUnder } from './stream-under';

/**
 * Options of {@link withAdaptivePenalty}.
 *
 * @category Constraints
 */
export interface AdaptivePenaltyOptions {
  /**
   * With `'spread'`, the weight instead makes violations vary half as much again as values do across the
   * population, whatever their units. That suits `cmaEs`, above all on equalities. Default: `'leader'`.
   */
  readonly rule?: 'leader' | 'spread';
  /** The first cost of one unit of violation. Default: 1. */
  readonly weight?: number;
  /** By what the weight is multiplied or divided each generation. Default: 1.2. */
  readonly factor?: number;
  /** The key of the weight in the run's memory. Default: `adaptivePenalty`. */
  readonly name?: string;
}

/** How far the weight may stray from its first value, so that it can always come back. */
const REACH = 1e9;
/** Under `'spread'`, violations vary this much more than values, so that they lead the order without deciding it alone. */
const SPREAD_RATIO = 1.5;
/** The shares of the old and the wanted weight in the new one's logarithm. One population's spread is a noisy guide. */
const OLD_SHARE = 0.8;
const WANTED_SHARE = 0.2;

/** NaN or infinite if the members do not differ in violation. */
function balancedWeight(population: Population<unknown, ConstrainedFitness>): number {
  const scored = population
    .map(({ fitness }) => fitness)
    .filter(({ value, violation }) => Number.isFinite(value + violation));
  const violations = deviationOf(scored.map(({ violation }) => Math.max(0, violation)));
  return (
    (SPREAD_RATIO * (deviationOf(scored.map(({ value }) => value)) || violations)) / violations
  );
}

/**
 * An adaptive penalty around any algorithm: the weight rises while the leading member is
 * infeasible, and falls while it is feasible.
 *
 * The search is held near the boundary, where constrained optima lie. Give the algorithm a
 * {@link feasibleFirst} goal: its operators see the penalised order, and the run still reports the
 * best feasible genome. With factor 2, a leader that is infeasible twice and then feasible takes the
 * weight from 1 to 2, 4 and 2.
 *
 * Cost: O(n) a generation.
 *
 * @example
 * ```ts
 * import { feasibleFirst, geneticAlgorithm, minimizing, reals, run, withAdaptivePenalty } from 'allele';
 *
 * const algorithm = geneticAlgorithm({
 *   representation: reals({ length: 2, min: 0, max: 5 }),
 *   goal: feasibleFirst(minimizing),
 * });
 * const { best } = run(withAdaptivePenalty(algorithm), {
 *   fitness: ([x, y]) => ({ value: x + y, violation: Math.max(0, 4 - x * y) }),
 *   stop: { generations: 30 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Constraints
 */
export function withAdaptivePenalty<G, S extends AlgorithmState<G, ConstrainedFitness>>(
  algorithm: Algorithm<G, ConstrainedFitness, S>,
  options: AdaptivePenaltyOptions = {},
): Algorithm<G, ConstrainedFitness, S> {
  const caller = 'withAdaptivePenalty';
  checkAlgorithm(caller, algorithm);
  checkOptions(caller, options, ['rule', 'weight', 'factor', 'name']);
  const { rule = 'leader', weight: first = 1, factor = 1.2, name = 'adaptivePenalty' } = options;
  checkOneOf(caller, 'rule', rule, ['leader', 'spread']);
  checkPositive(caller, 'weight', first);
  checkNumber(caller, 'factor', factor, 1);
  const key = { name };
  const control = {
    target: 0.5,
    raise: factor,
    lower: factor,
    min: first / REACH,
    max: first * REACH,
  };
  type Context = StepContext<ConstrainedFitness>;

  const weightIn = ({ memory }: Context): number => memory.get<number>(key) ?? first;
  const goalIn = (context: Context): Goal<ConstrainedFitness> =>
    penaltyGoal(context.goal.name, feasibleCost(caller, context.goal), weightIn(context));

  function adapt({ population }: S, context: Context): void {
    const weight = weightIn(context);
    if (rule === 'spread') {
      const wanted = balancedWeight(population);
      const isFirst = context.memory.get(key) === undefined;
      if (wanted > 0 && wanted < Infinity)
        context.memory.set(key, isFirst ? wanted : weight ** OLD_SHARE * wanted ** WANTED_SHARE);
      return;
    }
    const leader = bestOf(population, goalIn(context));
    context.memory.set(key, adaptPenalty(weight, +!(leader.fitness.violation > 0), control));
  }

  return {
    ...forward(algorithm),
    name: `${caller}(${algorithm.name})`,
    *step(state, context) {
      const next = yield* algorithm.step(state, { ...context, goal: goalIn(context) });
      adapt(next, context);
      return next;
    },
    stream: streamUnder(
      algorithm,
      (context, current) => (adapt(current(), context), goalIn(context)),
    ),
  };
}
