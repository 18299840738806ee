import type {
  Algorithm,
  AlgorithmState,
  Evaluating,
  SearchStream,
  Trial,
} from '../../core/algorithm';
import type { StepContext } from '../../core/context';

/** A stream that may have nothing to hand out, or no state, while it waits for a batch. */
export interface WaitingStream<G, F, S> {
  ask(context: StepContext<F>): Trial<G, F> | undefined;
  save(): S | undefined;
}

/** Any algorithm as a stream: its own if it has one, and otherwise its batches, one genome at a time. */
export function streamOf<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  first: S | undefined,
): WaitingStream<G, F, S> {
  let state = first;
  let own: SearchStream<G, F, S> | undefined;
  let work: Evaluating<G, F, S> | undefined;
  let batch: readonly G[] = [];
  let fitnesses: F[] = [];
  let [asked, told] = [0, 0];

  function follow(turn: IteratorResult<readonly G[], S>): void {
    if (turn.done) [state, work] = [turn.value, undefined];
    [batch, fitnesses, asked, told] = [turn.done ? [] : turn.value, [], 0, 0];
  }

  return {
    ask(context) {
      // A step may ask for nothing, so a few are tried.
      for (let tries = 0; told === batch.length && tries < 4; tries++) {
        if (state && !work) own ??= algorithm.stream?.(state, context);
        if (own) return own.ask(context);
        work ??= state ? algorithm.step(state, context) : algorithm.start(context);
        follow(work.next(fitnesses));
      }
      if (asked === batch.length) return undefined;
      const i = asked++;
      return {
        genome: batch[i],
        tell: (fitness) => void ([fitnesses[i], told] = [fitness, told + 1]),
      };
    },
    save: () => own?.save() ?? state,
  };
}
