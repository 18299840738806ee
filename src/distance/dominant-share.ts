import type { Population } from '../core/individual';
import { checkPopulation } from '../core/ranking';
import { checkKey, type GenomeKey } from '../genome/genome-key';
import { GenomeTable } from '../genome/genome-table';

/**
 * The share of the population that has its commonest genome: 0.75 for a, a, b, a.
 *
 * It tells {@link withRestarts} that a run has converged. Cost: O(n × genome length).
 *
 * @param key - What makes two genomes the same. Default: their contents.
 * @example
 * ```ts
 * import { bits, dominantShare, geneticAlgorithm, run, withRestarts } from 'allele';
 *
 * const algorithm = withRestarts(geneticAlgorithm({ representation: bits(12), mutationRate: 0.1 }), {
 *   when: ({ population }) => dominantShare(population) >= 0.8,
 * });
 * const { state } = run(algorithm, { maximize: (genome) => genome.reduce((a, b) => a + b), stop: { generations: 30 } });
 * console.log(state?.restarts);
 * ```
 * @category Distances
 */
export function dominantShare<G>(
  population: Population<G, unknown>,
  key?: GenomeKey<NoInfer<G>>,
): number {
  checkPopulation('dominantShare', population);
  const keyOf = checkKey('dominantShare', key);
  const copies = new GenomeTable<number>();
  let most = 0;
  for (const { genome } of population) {
    const entry = copies.entry(keyOf(genome));
    entry.value = (entry.value ?? 0) + 1;
    most = Math.max(most, entry.value);
  }
  return most / population.length;
}
