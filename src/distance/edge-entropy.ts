import type { Population } from '../core/individual';
import { checkPopulation } from '../core/ranking';
import { readEdgeOptions, type EdgeOptions } from './edges';
import { entropyOf, tally } from './shannon-entropy';
import { matchPositions } from '../genome/match-positions';

/**
 * The entropy of a population's edges, in bits: the sum of -p log2 p, where p is the share of the
 * orders that hold an edge.
 *
 * It is 0 when all members are the same tour, and n log2 N when N tours of n cities share no edge.
 *
 * Source: Nagata 2006. Cost: O(N n).
 *
 * @example
 * ```ts
 * import { edgeEntropy } from 'allele';
 *
 * const tours = [[0, 1, 2, 3], [0, 2, 1, 3]];
 * console.log(edgeEntropy(tours.map((genome) => ({ genome, fitness: 0 })))); // 2
 * ```
 * @throws If the genomes do not hold the same elements.
 * @category Distances
 */
export function edgeEntropy(
  population: Population<ArrayLike<unknown>, unknown>,
  options: EdgeOptions = {},
): number {
  const { cyclic, directed } = readEdgeOptions('edgeEntropy', options);
  checkPopulation('edgeEntropy', population);
  const first = population[0].genome;
  const n = first.length;
  // Closing a tour of two cities would count its one undirected edge twice.
  const closed = cyclic && (directed || n > 2);
  const counts = new Map<number, number>();
  for (const { genome } of population) {
    const labels = matchPositions('edgeEntropy', first, genome);
    for (let i = closed ? 0 : 1; i < n; i++) {
      const from = labels[(i || n) - 1];
      const to = labels[i];
      tally(counts, directed || from < to ? from * n + to : to * n + from);
    }
  }
  return entropyOf(counts, population.length);
}
