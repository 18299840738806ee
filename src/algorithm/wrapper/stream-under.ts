import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';

/** An algorithm's stream as it runs under a goal that a wrapper puts in; undefined if it has none. */
export function streamUnder<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  goalFor: (context: StepContext<F>, current: () => S) => Goal<F>,
): Algorithm<G, F, S>['stream'] {
  const open = algorithm.stream?.bind(algorithm);
  if (!open) return undefined;
  return (state, first) => {
    let generation = first.generation;
    let goal = goalFor(first, () => state);
    const inner = open(state, { ...first, goal });
    const under = (context: StepContext<F>): StepContext<F> => {
      if (context.generation !== generation) goal = goalFor(context, () => inner.save());
      generation = context.generation;
      return { ...context, goal };
    };
    return {
      get generationSize() {
        return inner.generationSize;
      },
      ask(context) {
        const trial = inner.ask(under(context));
        return { genome: trial.genome, tell: (fitness, now) => trial.tell(fitness, under(now)) };
      },
      admit: (member, context) => inner.admit?.(member, under(context)),
      save: () => inner.save(),
    };
  };
}
