import { checkFunction } from '../core/check';
import type { Population } from '../core/individual';
import type { Distance } from '../core/operators';
import { checkPopulation } from '../core/ranking';

/**
 * The mean distance over all pairs of members; 0 for a population of one.
 *
 * Cost: N (N - 1) / 2 distances for N members.
 *
 * @example
 * ```ts
 * import { bits, evolve, hammingDistance, meanDistance } from 'allele';
 *
 * const { population } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.filter(Boolean).length,
 *   stop: { generations: 5 },
 * });
 * console.log(meanDistance(population, hammingDistance()));
 * ```
 * @category Distances
 */
export function meanDistance<G>(
  population: Population<G, unknown>,
  distance: Distance<NoInfer<G>>,
): number {
  checkPopulation('meanDistance', population);
  checkFunction('meanDistance', 'distance', distance);
  const size = population.length;
  let sum = 0;
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) sum += distance(population[j].genome, population[i].genome);
  }
  if (typeof sum !== 'number') {
    throw new TypeError('meanDistance: distance must return a number; call a factory first');
  }
  return size > 1 ? (2 * sum) / (size * (size - 1)) : 0;
}
