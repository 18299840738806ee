import type { Evaluating, SearchStream, Trial } from '../../core/algorithm';
import type { StepContext } from '../../core/context';

export const MOST_BATCH_SIZE = 10_000;

/** One generation of a stream, in batches. The batches never depend on a driver, so a seed repeats a run. */
export function* stepOfStream<G, F, S>(
  stream: SearchStream<G, F, S>,
  batchSize: number,
  context: StepContext<F>,
): Evaluating<G, F, S> {
  for (let left = stream.generationSize; left > 0; left -= batchSize) {
    const trials: Trial<G, F>[] = [];
    const genomes: G[] = [];
    while (trials.length < batchSize)
      genomes.push(trials[trials.push(stream.ask(context)) - 1].genome);
    const fitnesses = yield genomes;
    for (let i = 0; i < batchSize; i++) trials[i].tell(fitnesses[i], context);
  }
  return stream.save();
}
