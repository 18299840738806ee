import type {
  Algorithm,
  AlgorithmState,
  Evaluating,
  SearchStream,
  Trial,
} from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import type { Population } from '../../core/individual';

/** What a wrapper with the state `W` does around the stream of an algorithm with the state `S`. */
export interface RestartRules<G, F, S, W> {
  readonly isDue: (state: W) => boolean;
  /** The state around a changed inner one, `generations` later. */
  readonly around: (state: W, inner: S, generations: number, context: StepContext<F>) => W;
  /** The state after a new start, which may keep some of the last population. */
  readonly anew: (state: W, fresh: S, last: Population<G, F>, context: StepContext<F>) => W;
}

/** A new start under way, whose batch goes out one genome at a time. */
interface Restart<G, F, S> {
  readonly work: Evaluating<G, F, S>;
  readonly genomes: readonly G[];
  readonly fitnesses: F[];
  asked: number;
  told: number;
}

/**
 * An algorithm's stream with restarts. The old population goes on breeding while the last of the new
 * one are scored, so no slot waits.
 */
export function restartingStream<G, F, S extends AlgorithmState<G, F>, W extends { inner: S }>(
  algorithm: Algorithm<G, F, S>,
  rules: RestartRules<G, F, S, W>,
  first: W,
  firstContext: StepContext<F>,
): SearchStream<G, F, W> {
  const streamOf = ({ inner }: W, context: StepContext<F>): SearchStream<G, F, S> =>
    algorithm.stream?.(inner, context) as SearchStream<G, F, S>;
  let state = first;
  let latest = firstContext;
  let stream = streamOf(state, latest);
  let restart: Restart<G, F, S> | undefined;
  let isDue = rules.isDue(state);
  let told = 0;

  function goOn(work: Evaluating<G, F, S>, fitnesses: readonly F[]): void {
    let next = work.next(fitnesses);
    while (!next.done && !next.value.length) next = work.next([]);
    if (!next.done) {
      restart = { work, genomes: next.value, fitnesses: [], asked: 0, told: 0 };
      return;
    }
    state = rules.anew(state, next.value, stream.save().population, latest);
    stream = streamOf(state, latest);
    restart = undefined;
    told = 0;
  }

  function fromRestart(batch: Restart<G, F, S>): Trial<G, F> {
    const index = batch.asked++;
    return {
      genome: batch.genomes[index],
      tell(fitness, context) {
        latest = context;
        batch.fitnesses[index] = fitness;
        if (++batch.told === batch.genomes.length) goOn(batch.work, batch.fitnesses);
      },
    };
  }

  function fromStream(source: SearchStream<G, F, S>): Trial<G, F> {
    const trial = source.ask(latest);
    return {
      genome: trial.genome,
      tell(fitness, context) {
        latest = context;
        // A trial of a population that has since been dropped goes with it.
        trial.tell(fitness, context);
        if (source !== stream || restart || ++told < stream.generationSize) return;
        told = 0;
        state = rules.around(state, stream.save(), 1, context);
        isDue = rules.isDue(state);
      },
    };
  }

  return {
    get generationSize() {
      return stream.generationSize;
    },
    ask(context) {
      latest = context;
      if (isDue) {
        isDue = false;
        goOn(algorithm.start(context), []);
      }
      return restart && restart.asked < restart.genomes.length
        ? fromRestart(restart)
        : fromStream(stream);
    },
    admit: (member, context) => stream.admit?.(member, context),
    save: () => rules.around(state, stream.save(), 0, latest),
  };
}
