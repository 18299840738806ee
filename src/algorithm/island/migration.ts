import { indices } from '../../util/arrays';
import type { SelectionContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';

/** Positions from best to worst. With several objectives, the front and then the rest, each shuffled. */
function standing<G, F>(
  population: Population<G, F>,
  { goal, random }: SelectionContext<F>,
): number[] {
  const order = indices(population.length);
  if (!goal.front)
    return order.sort((a, b) => goal.compare(population[a].fitness, population[b].fitness));
  const front = new Set(goal.front(population));
  return random
    .shuffle(order)
    .sort((a, b) => +front.has(population[b]) - +front.has(population[a]));
}

export function bestEmigrants<G, F>(
  population: Population<G, F>,
  count: number,
  context: SelectionContext<F>,
): Individual<G, F>[] {
  return standing(population, context)
    .slice(0, count)
    .map((i) => population[i]);
}

/** Puts immigrants in the places of the worst members. Half the population at least stays. */
export function settle<G, F>(
  population: Population<G, F>,
  immigrants: Population<G, F>,
  context: SelectionContext<F>,
): Individual<G, F>[] {
  const settled = population.slice();
  const places = standing(population, context);
  const arrivals = bestEmigrants(immigrants, Math.ceil(population.length / 2), context);
  arrivals.forEach((immigrant, i) => {
    const place = places[places.length - 1 - i];
    if (context.goal.compare(settled[place].fitness, immigrant.fitness) >= 0)
      settled[place] = immigrant;
  });
  return settled;
}
