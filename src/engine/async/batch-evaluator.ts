import { checkFunction, refuse } from '../../core/check';
import type { Evaluator } from './evaluator';
import { Call } from './timing';

/**
 * Scores each batch in one call, for a GPU, a database or a service with a bulk endpoint.
 *
 * A generational algorithm makes one batch a generation. The timeout applies to the whole call,
 * and a call that throws fails every genome in it.
 *
 * @example
 * ```ts
 * import { batchEvaluator, bits, evolveAsync } from 'allele';
 *
 * const { best } = await evolveAsync({
 *   representation: bits(20),
 *   maximize: batchEvaluator<readonly number[]>(async (genomes) =>
 *     genomes.map((genome) => genome.reduce((sum, bit) => sum + bit)),
 *   ),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Running
 */
export function batchEvaluator<G, F = number>(
  score: (
    genomes: readonly G[],
    context: { readonly signal: AbortSignal },
  ) => ArrayLike<F> | PromiseLike<ArrayLike<F>>,
): Evaluator<G, F> {
  checkFunction('batchEvaluator', 'score', score);
  return {
    async evaluate(genomes, { signal, timeoutSeconds, succeed, fail }) {
      const call = new Call();
      signal.addEventListener('abort', () => call.cancel(signal.reason));
      let fitnesses: ArrayLike<F>;
      try {
        fitnesses = await call.run(() => score(genomes, call), timeoutSeconds);
      } catch (error) {
        return genomes.forEach((_, i) => fail(i, error));
      }
      if (fitnesses?.length !== genomes.length) {
        const expected = `${genomes.length}, one for each genome`;
        refuse('batchEvaluator', 'the number of fitnesses', expected, fitnesses?.length);
      }
      genomes.forEach((_, i) => succeed(i, fitnesses[i]));
    },
  };
}
