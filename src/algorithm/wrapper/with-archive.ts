import type { Algorithm, AlgorithmState, Evaluating, SearchStream } from '../../core/algorithm';
import { checkFunction, refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { carryOver, rescored, takeIn } from '../../core/newcomers';
import { withOwnState } from '../../core/own-state';
import { archiveOrFailure, type Archive } from '../../multi-objective/archive/archive';
import { paretoArchive } from '../../multi-objective/archive/pareto-archive';
import { checkParetoGoal } from '../../multi-objective/pareto-goal';

/**
 * The state of {@link withArchive}. Its population is the archive.
 *
 * @category Algorithms
 */
export interface ArchivedState<G, F, S> extends AlgorithmState<G, F> {
  /** The state of the algorithm inside. */
  readonly inner: S;
}

/**
 * Gives any algorithm of several objectives an external archive, so that the result's front comes
 * from everything evaluated and not just from the last population.
 *
 * The search itself is unchanged. The run's `population` is the archive, and the algorithm's own is
 * `state.inner.population`.
 *
 * @param archive - Default: {@link paretoArchive}, which is unbounded.
 * @example
 * ```ts
 * import { nsga2, run, withArchive } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const algorithm = withArchive(nsga2({ representation, goal, populationSize: 10 }));
 * console.log(run(algorithm, { fitness }).front.length);
 * ```
 * @category Algorithms
 */
export function withArchive<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  archive: Archive = paretoArchive(),
): Algorithm<G, F, ArchivedState<G, F, S>> {
  if (typeof algorithm?.step !== 'function') {
    refuse('withArchive', 'algorithm', 'an algorithm such as nsga2({ … })', algorithm);
  }
  const goal = algorithm.goal as Goal<F>;
  checkParetoGoal('withArchive', goal);
  checkFunction('withArchive', 'archive', archive);

  function* watch(
    work: Evaluating<G, F, S>,
    members: Population<G, F>,
  ): Evaluating<G, F, ArchivedState<G, F, S>> {
    const seen: Individual<G, F>[] = [];
    let next = work.next();
    while (!next.done) {
      const fitnesses = yield next.value;
      next.value.forEach((genome, i) => seen.push({ genome, fitness: fitnesses[i] }));
      next = work.next(fitnesses);
    }
    return { population: archiveOrFailure(archive, members, seen, goal), inner: next.value };
  }

  const joined = (
    { population }: ArchivedState<G, F, S>,
    inner: S,
    members: Population<G, F>,
  ): ArchivedState<G, F, S> => ({
    population: archiveOrFailure(archive, population, members, goal),
    inner,
  });

  function stream(
    first: ArchivedState<G, F, S>,
    firstContext: StepContext<F>,
  ): SearchStream<G, F, ArchivedState<G, F, S>> {
    const inner = algorithm.stream?.(first.inner, firstContext) as SearchStream<G, F, S>;
    const seen: Individual<G, F>[] = [];
    let state = first;
    return {
      get generationSize() {
        return inner.generationSize;
      },
      ask(context) {
        const trial = inner.ask(context);
        return {
          genome: trial.genome,
          tell(fitness, now) {
            seen.push({ genome: trial.genome, fitness });
            trial.tell(fitness, now);
          },
        };
      },
      admit(member, context) {
        seen.push(member);
        inner.admit?.(member, context);
      },
      save: () => (state = joined(state, inner.save(), seen.splice(0))),
    };
  }

  return withOwnState<G, F, ArchivedState<G, F, S>>(['inner'], {
    name: `${algorithm.name} with an archive`,
    goal,
    representation: algorithm.representation,
    populationSize: algorithm.populationSize,
    *start(context) {
      const known: Individual<G, F>[] = [];
      const adopt = (members: Population<unknown, F>): void => {
        for (const member of members) known.push(member as Individual<G, F>);
        context.adopt?.(members);
      };
      const state = yield* watch(algorithm.start({ ...context, adopt }), []);
      return known.length ? joined(state, state.inner, known) : state;
    },
    step: ({ inner, population }, context) => watch(algorithm.step(inner, context), population),
    finished: ({ inner }) => algorithm.finished?.(inner) ?? false,
    settled: algorithm.settled && (({ inner }) => !!algorithm.settled?.(inner)),
    stream: algorithm.stream && stream,
    takeIn: (state, members, context) =>
      joined(state, takeIn(algorithm, state.inner, members, context), members),
    carryOver(fresh, members, context) {
      const inner = carryOver(algorithm, fresh.inner, members, context);
      return inner && joined(fresh, inner, members);
    },
    rescored(state, context) {
      const inner = rescored(algorithm, state.inner, context);
      return joined(state, inner, inner.population);
    },
  });
}
