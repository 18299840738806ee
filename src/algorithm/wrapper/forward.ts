import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { carryOver, rescored, takeIn } from '../../core/newcomers';

/** Every member of an algorithm, for a wrapper that keeps its state as it is and overrides some. */
export function forward<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
): Algorithm<G, F, S> {
  return {
    name: algorithm.name,
    goal: algorithm.goal,
    representation: algorithm.representation,
    populationSize: algorithm.populationSize,
    start: (context) => algorithm.start(context),
    step: (state, context) => algorithm.step(state, context),
    finished: algorithm.finished?.bind(algorithm),
    settled: algorithm.settled?.bind(algorithm),
    stream: algorithm.stream?.bind(algorithm),
    takeIn: (state, members, context) => takeIn(algorithm, state, members, context),
    carryOver: (fresh, members, context) => carryOver(algorithm, fresh, members, context),
    rescored: (state, context) => rescored(algorithm, state, context),
  };
}
