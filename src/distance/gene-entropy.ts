import { checkSameLength } from '../core/check';
import type { Population } from '../core/individual';
import { checkPopulation } from '../core/ranking';
import { GenomeTable } from '../genome/genome-table';
import { hasIdentity } from '../util/records';
import { entropyOf, tally } from './shannon-entropy';

/**
 * The entropy of a population's values at each position, in bits, averaged over the positions.
 *
 * It is 0 when all genomes are equal, and 1 for bit strings that are evenly split everywhere. Genes
 * are compared by identity, so it suits bits, labels and orders; for reals and matrices use
 * {@link meanDistance}.
 *
 * Cost: O(N n) for N members.
 *
 * @example
 * ```ts
 * import { geneEntropy } from 'allele';
 *
 * const genomes = [[0, 0], [0, 1]];
 * console.log(geneEntropy(genomes.map((genome) => ({ genome, fitness: 0 })))); // 0.5
 * ```
 * @throws If the genomes differ in length.
 * @category Distances
 */
export function geneEntropy(population: Population<ArrayLike<unknown>, unknown>): number {
  checkPopulation('geneEntropy', population);
  const first = population[0].genome;
  for (const { genome } of population) checkSameLength('geneEntropy', first, genome);
  let sum = 0;
  for (let i = 0; i < first.length; i++) {
    const counts = new Map<unknown, number>();
    const records = new GenomeTable<never>();
    for (const { genome } of population) {
      tally(counts, hasIdentity(genome[i]) ? records.entry(genome[i]) : genome[i]);
    }
    sum += entropyOf(counts, population.length);
  }
  return sum && sum / first.length;
}
