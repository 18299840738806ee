import { checkAlgorithm, type Algorithm, type AlgorithmState } from '../../core/algorithm';
import { checkFunction, checkInteger, checkOptions, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Population } from '../../core/individual';
import { carryOver, rescored, takeIn } from '../../core/newcomers';
import { withOwnState } from '../../core/own-state';
import { bestOf, keepBest } from '../../core/ranking';
import { restartingStream, type RestartRules } from './restarting-stream';

/**
 * The state of {@link withRestarts}.
 *
 * @category Algorithms
 */
export interface RestartState<G, F = number, S = AlgorithmState<G, F>> extends AlgorithmState<
  G,
  F
> {
  /** The wrapped algorithm's state. */
  readonly inner: S;
  /** Restarts so far. */
  readonly restarts: number;
  /** Generations since the last start. */
  readonly age: number;
  /** The best fitness in any population since the last start. */
  readonly record: F;
  /** Generations since `record` improved. */
  readonly stagnation: number;
}

/**
 * Options of {@link withRestarts}. Either rule is enough for a restart.
 *
 * @category Algorithms
 */
export interface RestartOptions<G, F = number, S = AlgorithmState<G, F>> {
  /** Restarts after this many generations without a better member. */
  readonly stagnation?: number;
  /** A rule of your own, asked before each generation except the first after a start. */
  readonly when?: (state: RestartState<G, F, S>) => boolean;
  /**
   * How many of the best members are carried over. Default: 1. It is 0, and must be, with several
   * objectives or if the algorithm's `carryOver` keeps none: a swarm's velocities would not match them.
   */
  readonly keep?: number;
}

/**
 * Restarts any algorithm when it stagnates, finishes, or meets a rule of your own.
 *
 * A restart is one generation, in which the algorithm makes its first population again, from its
 * `initial` if it has one. The run's best is never lost, whatever is carried over.
 *
 * @example
 * ```ts
 * import { bits, geneticAlgorithm, run, withRestarts } from 'allele';
 *
 * const algorithm = withRestarts(geneticAlgorithm({ representation: bits(20) }), { stagnation: 10 });
 * const { state } = run(algorithm, { maximize: (genome) => genome.reduce((a, b) => a + b), stop: { generations: 50 } });
 * console.log(state?.restarts);
 * ```
 * @category Algorithms
 */
export function withRestarts<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  options: NoInfer<RestartOptions<G, F, S>> = {},
): Algorithm<G, F, RestartState<G, F, S>> {
  const caller = 'withRestarts';
  checkAlgorithm(caller, algorithm);
  checkOptions(caller, options, ['stagnation', 'when', 'keep']);
  const { stagnation: patience, when, keep } = options;
  if (patience !== undefined) checkInteger(caller, 'stagnation', patience, 1);
  if (when !== undefined) checkFunction(caller, 'when', when);
  if (keep !== undefined) checkInteger(caller, 'keep', keep);
  if (!patience && !when && !algorithm.finished)
    refuse(caller, 'options', 'stagnation or when, for an algorithm that never finishes', options);
  if (patience && algorithm.goal?.front)
    refuse(caller, 'stagnation', 'left out with several objectives', patience);

  const bestFitnessOf = ({ population }: S, goal: Goal<F>): F => bestOf(population, goal).fitness;
  const begin = (inner: S, restarts: number, goal: Goal<F>): RestartState<G, F, S> => ({
    population: inner.population,
    inner,
    restarts,
    age: 0,
    record: bestFitnessOf(inner, goal),
    stagnation: 0,
  });
  const isDue = (state: RestartState<G, F, S>): boolean =>
    !!algorithm.finished?.(state.inner) ||
    state.stagnation >= (patience ?? Infinity) ||
    (state.age > 0 && !!when?.(state));

  /** The state around a changed inner one, with its record brought up to date. */
  function around(state: RestartState<G, F, S>, inner: S, goal: Goal<F>): RestartState<G, F, S> {
    const best = bestFitnessOf(inner, goal);
    const gain = goal.compare(best, state.record) < 0 && { record: best, stagnation: 0 };
    return { ...state, population: inner.population, inner, ...gain };
  }

  function restarted(fresh: S, last: Population<G, F>, context: StepContext<F>): S {
    const { goal } = context;
    const members = keepBest(last, keep ?? 1, goal);
    const kept = goal.front ? undefined : carryOver(algorithm, fresh, members, context);
    if (kept || !keep) return kept ?? fresh;
    return refuse(caller, 'keep', `0, since members cannot be put into ${algorithm.name}`, keep);
  }

  const rules: RestartRules<G, F, S, RestartState<G, F, S>> = {
    isDue,
    around(state, inner, generations, { goal }) {
      const { age, stagnation } = state;
      const older = { ...state, age: age + generations, stagnation: stagnation + generations };
      return around(older, inner, goal);
    },
    anew: (state, fresh, last, context) =>
      begin(restarted(fresh, last, context), state.restarts + 1, context.goal),
  };

  return withOwnState<G, F, RestartState<G, F, S>>(
    ['inner', 'restarts', 'age', 'record', 'stagnation'],
    {
      name: `${caller}(${algorithm.name})`,
      goal: algorithm.goal,
      representation: algorithm.representation,
      populationSize: algorithm.populationSize,
      *start(context) {
        // With nobody to keep, this only refuses a `keep` that could never be met.
        return begin(restarted(yield* algorithm.start(context), [], context), 0, context.goal);
      },
      *step(state, context) {
        return isDue(state)
          ? rules.anew(state, yield* algorithm.start(context), state.population, context)
          : rules.around(state, yield* algorithm.step(state.inner, context), 1, context);
      },
      stream:
        algorithm.stream &&
        ((state, context) => restartingStream(algorithm, rules, state, context)),
      takeIn: (state, members, context) =>
        around(state, takeIn(algorithm, state.inner, members, context), context.goal),
      carryOver(fresh, members, context) {
        const inner = carryOver(algorithm, fresh.inner, members, context);
        return inner && around(fresh, inner, context.goal);
      },
      rescored: (state, context) => ({
        ...begin(rescored(algorithm, state.inner, context), state.restarts, context.goal),
        age: state.age,
      }),
    },
  );
}
