import type { AsyncFitness, Evaluator } from './evaluator';
import { Call, createPacer } from './timing';

/** Calls a fitness function on each genome, with at most `concurrency` calls under way in all batches. */
export function functionEvaluator<G, F>(
  fitness: AsyncFitness<G, F>,
  concurrency: number,
): Evaluator<G, F> {
  const pace = createPacer();
  /** The batches that wait for a slot, which the call that ends hands straight on. */
  const waiting: (() => void)[] = [];
  let free = concurrency;
  const release = (): void => (waiting.length ? waiting.shift()?.() : void free++);
  return {
    slots: concurrency < Infinity ? concurrency : undefined,
    async evaluate(genomes, { signal, timeoutSeconds, succeed, fail }) {
      const running = new Set<Call>();
      let wake = (): void => undefined;
      signal.addEventListener('abort', () => running.forEach((call) => call.cancel(signal.reason)));
      for (let i = 0; i < genomes.length; i++) {
        if (free) free--;
        else await new Promise<void>((resolve) => waiting.push(resolve));
        await pace();
        if (signal.aborted) {
          release();
          break;
        }
        const call = new Call();
        running.add(call);
        void call
          .run(() => fitness(genomes[i], call), timeoutSeconds)
          .then(
            (value) => succeed(i, value),
            (error: unknown) => fail(i, error),
          )
          .then(() => {
            running.delete(call);
            release();
            wake();
          });
      }
      while (running.size) await new Promise<void>((resolve) => (wake = resolve));
    },
  };
}
