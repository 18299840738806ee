import type { Algorithm, AlgorithmState } from './algorithm';
import { refuse } from './check';
import { carryOver, displaceWorst } from './newcomers';

/**
 * Guards the optional members of an algorithm whose state is more than a population. A user's wrapper
 * `{ ...inner, start, step }` inherits them, though its state may be another. So they act only on a state
 * that has these `fields`, whose other fields they keep, and otherwise behave as if they were absent.
 */
export function withOwnState<G, F, S extends AlgorithmState<G, F>>(
  fields: readonly (keyof S)[],
  algorithm: Algorithm<G, F, S>,
): Algorithm<G, F, S> {
  const { takeIn, rescored, settled, stream } = algorithm;
  const isOwn = (state: S): boolean => fields.every((field) => field in state);
  return {
    ...algorithm,
    takeIn: (state, members, context) =>
      takeIn && isOwn(state)
        ? { ...state, ...takeIn(state, members, context) }
        : displaceWorst(state, members, context),
    carryOver(fresh, members, context) {
      const kept = carryOver(isOwn(fresh) ? algorithm : {}, fresh, members, context);
      return kept && { ...fresh, ...kept };
    },
    rescored: (state, context) =>
      rescored && isOwn(state) ? { ...state, ...rescored(state, context) } : state,
    stream:
      stream &&
      ((state, context) =>
        isOwn(state)
          ? stream(state, context)
          : refuse(
              algorithm.name,
              'eager',
              'left out with a wrapper that has a state of its own, but no stream of its own',
              true,
            )),
    settled: settled && ((state) => isOwn(state) && settled(state)),
  };
}
