import { refuse } from './check';
import type { Goal } from './goal';
import type { Individual, Population } from './individual';

export function checkPopulation(caller: string, population: Population<unknown, unknown>): void {
  if (!population?.length) refuse(caller, 'the population', 'a non-empty array', population);
}

/** The position of the first best member. */
export function bestIndex<F>(population: Population<unknown, F>, { compare }: Goal<F>): number {
  let best = 0;
  for (let i = 1; i < population.length; i++) {
    if (compare(population[i].fitness, population[best].fitness) < 0) best = i;
  }
  return best;
}

/** The position of the last worst member. */
export function worstIndex<F>(population: Population<unknown, F>, { compare }: Goal<F>): number {
  let worst = 0;
  for (let i = 1; i < population.length; i++) {
    if (compare(population[i].fitness, population[worst].fitness) >= 0) worst = i;
  }
  return worst;
}

/**
 * A copy of the population, best first. Ties keep their order.
 *
 * @category Core
 */
export function sortByFitness<G, F>(
  population: Population<G, F>,
  goal: Goal<F>,
): Individual<G, F>[] {
  return population.slice().sort((a, b) => goal.compare(a.fitness, b.fitness));
}

/** The best `count` members in no promised order; linear when keeping or dropping just one. */
export function keepBest<G, F>(
  population: Population<G, F>,
  count: number,
  goal: Goal<F>,
): Individual<G, F>[] {
  if (count <= 0) return [];
  if (count >= population.length) return population.slice();
  if (count === 1) return [population[bestIndex(population, goal)]];
  if (count < population.length - 1) return sortByFitness(population, goal).slice(0, count);
  const kept = population.slice();
  kept.splice(worstIndex(population, goal), 1);
  return kept;
}
