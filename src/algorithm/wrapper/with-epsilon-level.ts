import {
  feasibleCost,
  toleranceGoal,
  type ConstrainedFitness,
} from '../../constraint/constrained-fitness';
import { checkAlgorithm, type Algorithm, type AlgorithmState } from '../../core/algorithm';
import { checkInteger, checkNumber, checkOptions, checkPositive } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Population } from '../../core/individual';
import { rescored } from '../../core/newcomers';
import { forward } from './forward';
import { streamUnder } from './stream-under';

/**
 * Options of {@link withEpsilonLevel}.
 *
 * @category Constraints
 */
export interface EpsilonLevelOptions {
  /** The generation at which the level reaches 0; about half of the run suits. */
  readonly generations: number;
  /** The first level. Default: the violation a fifth of the way down the first population. */
  readonly level?: number;
  /** The power by which the level falls; higher is sooner. Default: what takes the first level to
   * 0.00001 at 95% of `generations`, and at least 5. The level then also drops to the least violation
   * whenever all members are about as infeasible as each other. */
  readonly exponent?: number;
  /** The key of the first level in the run's memory. Default: `epsilonLevel`. */
  readonly name?: string;
}

function firstLevel(population: Population<unknown, ConstrainedFitness>): number {
  const violations = population.map(({ fitness }) => fitness.violation).filter(Number.isFinite);
  return Math.max(0, violations.sort((a, b) => a - b)[Math.floor(violations.length / 5)] ?? 0);
}

/**
 * The least violation, if all are near it; otherwise Infinity. Such a population is closing in on an
 * infeasible point, and would have no spread left by the time that the level reached it.
 */
function squeezedAt(population: Population<unknown, ConstrainedFitness>): number {
  const violations = population.map(({ fitness }) => fitness.violation);
  const least = violations.reduce((a, b) => Math.min(a, b));
  return violations.length > 1 && violations.every((violation) => violation < 2 * least)
    ? least
    : Infinity;
}

/**
 * The ε-level method around any algorithm: violations up to a shrinking level count as none.
 *
 * Choose it for equality constraints and thin feasible regions. Give the algorithm a
 * {@link feasibleFirst} goal, by which the run still reports its best. The level at generation t is
 * `level * (1 - t / generations) ** exponent`: with exponent 2, a level of 8 is 2 at half way.
 *
 * Source: Takahama and Sakai 2006. Cost: O(1) a comparison.
 *
 * @example
 * ```ts
 * import { feasibleFirst, geneticAlgorithm, minimizing, reals, run, withEpsilonLevel } from 'allele';
 *
 * const algorithm = geneticAlgorithm({
 *   representation: reals({ length: 2, min: 0, max: 5 }),
 *   goal: feasibleFirst(minimizing),
 * });
 * const { best } = run(withEpsilonLevel(algorithm, { generations: 30 }), {
 *   fitness: ([x, y]) => ({ value: x + y, violation: Math.abs(x * y - 4) - 0.01 }),
 *   stop: { generations: 60 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Constraints
 */
export function withEpsilonLevel<G, S extends AlgorithmState<G, ConstrainedFitness>>(
  algorithm: Algorithm<G, ConstrainedFitness, S>,
  options: EpsilonLevelOptions,
): Algorithm<G, ConstrainedFitness, S> {
  const caller = 'withEpsilonLevel';
  checkAlgorithm(caller, algorithm);
  checkOptions(caller, options, ['generations', 'level', 'exponent', 'name']);
  const { generations, level, exponent, name = 'epsilonLevel' } = options;
  checkInteger(caller, 'generations', generations, 1);
  if (level !== undefined) checkNumber(caller, 'level', level, 0);
  if (exponent !== undefined) checkPositive(caller, 'exponent', exponent);
  const key = { name };
  const cutKey = { name: `${name}.cut` };

  function goalFor(
    context: StepContext<ConstrainedFitness>,
    current: () => S,
  ): Goal<ConstrainedFitness> {
    const { population } = current();
    const first = level ?? context.memory.get<number>(key) ?? firstLevel(population);
    const cut = context.memory.get<number>(cutKey) ?? 1;
    const power = exponent ?? Math.max(5, Math.log(first / 1e-5) / Math.log(20));
    const planned = cut * first * Math.max(0, 1 - context.generation / generations) ** power;
    const now = exponent === undefined ? Math.min(planned, squeezedAt(population)) : planned;
    context.memory.set(key, first);
    if (now < planned) context.memory.set(cutKey, (cut * now) / planned);
    return toleranceGoal(context.goal.name, feasibleCost(caller, context.goal), now);
  }

  return {
    ...forward(algorithm),
    name: `${caller}(${algorithm.name})`,
    step: (state, context) =>
      algorithm.step(state, { ...context, goal: goalFor(context, () => state) }),
    rescored(state, context) {
      for (const each of [key, cutKey]) context.memory.set(each, undefined);
      return rescored(algorithm, state, context);
    },
    stream: streamUnder(algorithm, goalFor),
  };
}
