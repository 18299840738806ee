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

/** The members in layers, none of which a later one beats. `Array.sort` cannot follow dominance. */
export function frontsOf<G, F>(
  population: Population<G, F>,
  front: (members: Population<G, F>) => Population<G, F>,
): Population<G, F>[] {
  const fronts: Population<G, F>[] = [];
  for (let rest = population; rest.length;) {
    const best = new Set(front(rest));
    if (!best.size) return [...fronts, rest];
    fronts.push(rest.filter((member) => best.has(member)));
    rest = rest.filter((member) => !best.has(member));
  }
  return fronts;
}

/** The members' positions, in the order of {@link sortByFitness}. */
export function rankedSlots<F>(population: Population<unknown, F>, goal: Goal<F>): number[] {
  const { compare, front } = goal;
  if (front) {
    const slots = population.map(({ fitness }, slot) => ({ genome: slot, fitness }));
    return frontsOf(slots, front)
      .flat()
      .map(({ genome }) => genome);
  }
  const fitnesses = population.map(({ fitness }) => fitness);
  return fitnesses.map((_, slot) => slot).sort((a, b) => compare(fitnesses[a], fitnesses[b]));
}

/**
 * A copy of the population, best first; with several objectives, front by front. Ties keep their order.
 *
 * @category For algorithm writers
 */
export function sortByFitness<G, F>(
  population: Population<G, F>,
  goal: Goal<F>,
): Individual<G, F>[] {
  return rankedSlots(population, goal).map((slot) => population[slot]);
}

/** The best `count` members in no promised order; linear when keeping or dropping just one. */
export function keepBest<G, F>(
  population: Population<G, F>,
  count: number,
  goal: Goal<F>,
): Individual<G, F>[] {
  if (count <= 0) return [];
  if (count >= population.length) return population.slice();
  if (count === 1) return [bestOf(population, goal)];
  if (count < population.length - 1 || goal.front) {
    return sortByFitness(population, goal).slice(0, count);
  }
  const kept = population.slice();
  kept.splice(worstIndex(population, goal), 1);
  return kept;
}

/** The first best member. */
export const bestOf = <M extends Individual<unknown, F>, F>(
  members: readonly M[],
  goal: Goal<F>,
): M => members[bestIndex(members, goal)];
