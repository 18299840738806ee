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

/** The position of the last worst member; with several objectives, of one that dominates no other. */
export function worstIndex<F>(population: Population<unknown, F>, { compare }: Goal<F>): number {
  let worst = population.length - 1;
  for (let i = worst - 1; i >= 0; i--) {
    if (compare(population[i].fitness, population[worst].fitness) > 0) worst = i;
  }
  return worst;
}

/** Dominance is only a partial order, which `Array.sort` cannot follow. */
function frontByFront<G, F>(
  population: Population<G, F>,
  front: (members: Population<G, F>) => Population<G, F>,
): Individual<G, F>[] {
  const sorted: Individual<G, F>[] = [];
  for (let rest = population; rest.length;) {
    const best = new Set(front(rest));
    if (!best.size) return sorted.concat(rest);
    for (const member of rest) if (best.has(member)) sorted.push(member);
    rest = rest.filter((member) => !best.has(member));
  }
  return sorted;
}

/**
 * A copy of the population, best first; with several objectives, front by front. Ties keep their order.
 *
 * @category Core
 */
export function sortByFitness<G, F>(
  population: Population<G, F>,
  goal: Goal<F>,
): Individual<G, F>[] {
  if (goal.front) return frontByFront(population, goal.front);
  return population.slice().sort((a, b) => goal.compare(a.fitness, b.fitness));
}

/** The best `count` members in no promised order; linear when keeping or dropping just one. */
export function keepBest<G, F>(
  population: Population<G, F>,
  count: number,
  goal: Goal<F>,
  sort = sortByFitness<G, F>,
): Individual<G, F>[] {
  if (count <= 0) return [];
  if (count >= population.length) return population.slice();
  if (count === 1) return [population[bestIndex(population, goal)]];
  if (count < population.length - 1 || goal.front) return sort(population, goal).slice(0, count);
  const kept = population.slice();
  kept.splice(worstIndex(population, goal), 1);
  return kept;
}
