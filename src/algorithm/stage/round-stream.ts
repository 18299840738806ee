import type { Algorithm, AlgorithmState, SearchStream } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import { stepOfStream } from './stream-step';

/** A genome to score, and what its fitness makes of it. */
export interface Proposal<G, F, R> {
  readonly genome: G;
  readonly score: (fitness: F) => R;
}

/** An algorithm that proposes genomes from a state, and makes the next state from any number of results. */
export interface Rounds<G, F, S, R> {
  readonly size: number;
  /** Each call of the function that this returns gives one proposal; `turn` counts them. */
  proposer(state: S): (turn: number, context: StepContext<F>) => Proposal<G, F, R>;
  absorb(state: S, results: readonly R[], context: StepContext<F>): S;
}

/** The stream that takes results in by the round. A late result just joins a later round. */
export function roundStream<G, F, S, R>(
  rounds: Rounds<G, F, S, R>,
  first: S,
): SearchStream<G, F, S> {
  let state = first;
  let propose: ReturnType<typeof rounds.proposer> | undefined;
  let results: R[] = [];
  let latest: StepContext<F> | undefined;
  let turn = 0;

  function save(): S {
    if (latest)
      [state, results, propose, latest] = [
        rounds.absorb(state, results, latest),
        [],
        undefined,
        undefined,
      ];
    return state;
  }

  return {
    generationSize: rounds.size,
    ask(context) {
      const { genome, score } = (propose ??= rounds.proposer(state))(turn++, context);
      function tell(fitness: F, now: StepContext<F>): void {
        latest = now;
        if (results.push(score(fitness)) >= rounds.size) save();
      }
      return { genome, tell };
    },
    save,
  };
}

/** The `step` and `stream` of such an algorithm. A step is one round, scored as one batch. */
export function inRounds<G, F, S extends AlgorithmState<G, F>, R>(
  rounds: Rounds<G, F, S, R>,
): Required<Pick<Algorithm<G, F, S>, 'step' | 'stream'>> {
  return {
    step: (state, context) => stepOfStream(roundStream(rounds, state), rounds.size, context),
    stream: (state) => roundStream(rounds, state),
  };
}
