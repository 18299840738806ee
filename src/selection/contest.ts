import { checkInteger } from '../core/check';
import type { SelectionContext } from '../core/context';
import type { Individual, Population } from '../core/individual';
import { checkPopulation } from '../core/ranking';

/** The checks that every selection makes on its arguments. */
export function checkSelecting(
  caller: string,
  population: Population<unknown, unknown>,
  count: number,
): void {
  checkPopulation(caller, population);
  checkInteger(caller, 'count', count);
}

/** The best of `size` members drawn with replacement. The first drawn wins a tie. */
export function contest<G, F>(
  population: Population<G, F>,
  size: number,
  { random, goal }: SelectionContext<F>,
): Individual<G, F> {
  let winner = population[random.int(population.length)];
  for (let round = 1; round < size; round++) {
    const rival = population[random.int(population.length)];
    if (goal.compare(rival.fitness, winner.fitness) < 0) winner = rival;
  }
  return winner;
}
