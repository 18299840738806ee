import type { AsyncFitness, Evaluator } from './evaluator';
import { Call, createPacer } from './timing';

/** Calls a fitness function on each genome, with at most `concurrency` calls under way. */
export function functionEvaluator<G, F>(
  fitness: AsyncFitness<G, F>,
  concurrency: number,
): Evaluator<G, F> {
  const pace = createPacer();
  return {
    async evaluate(genomes, { signal, timeoutSeconds, succeed, fail }) {
      const running = new Set<Call>();
      let wake = (): void => undefined;
      const oneEnds = (): Promise<void> => new Promise((resolve) => (wake = resolve));
      signal.addEventListener('abort', () => running.forEach((call) => call.cancel(signal.reason)));
      for (let i = 0; i < genomes.length; i++) {
        while (running.size >= concurrency) await oneEnds();
        await pace();
        if (signal.aborted) return;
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
            wake();
          });
      }
      while (running.size) await oneEnds();
    },
  };
}
