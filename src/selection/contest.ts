import { checkInteger } from '../core/check';
import type { SelectionContext } from '../core/context';
import type { Individual, Population } from '../core/individual';
import type { Random } from '../core/random';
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

/**
 * The one tournament: the winner of `size` members drawn with replacement. The first drawn wins a tie.
 *
 * @param beats - Compares two members by their positions.
 */
export function contestBy<T>(
  members: readonly T[],
  size: number,
  random: Random,
  beats: (i: number, j: number) => boolean,
): T {
  let winner = random.int(members.length);
  for (let round = 1; round < size; round++) {
    const rival = random.int(members.length);
    if (beats(rival, winner)) winner = rival;
  }
  return members[winner];
}

/** A tournament by fitness. */
export const contest = <G, F>(
  population: Population<G, F>,
  size: number,
  { random, goal }: SelectionContext<F>,
): Individual<G, F> =>
  contestBy(
    population,
    size,
    random,
    (i, j) => goal.compare(population[i].fitness, population[j].fitness) < 0,
  );
