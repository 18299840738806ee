import type { Algorithm, AlgorithmState } from './algorithm';
import type { SelectionContext, StepContext } from './context';
import type { Goal } from './goal';
import type { Individual, Population } from './individual';
import { keepBest, rankedSlots } from './ranking';

/** Positions from best to worst. With several objectives, the front and then the rest, each shuffled. */
function standing<G, F>(
  population: Population<G, F>,
  { goal, random }: SelectionContext<F>,
): number[] {
  const order = population.map((_, i) => i);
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
function settle<G, F>(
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

/** The `takeIn` of an algorithm whose other state suits any member in any place. */
export function displaceWorst<G, F, S extends AlgorithmState<G, F>>(
  state: S,
  members: Population<G, F>,
  context: SelectionContext<F>,
): S {
  return { ...state, population: settle(state.population, members, context) };
}

/** The `carryOver` of an algorithm whose state is just a population. */
export function keepMembers<G, F, S extends AlgorithmState<G, F>>(
  fresh: S,
  members: Population<G, F>,
  { goal }: SelectionContext<F>,
): S {
  return { ...fresh, population: reseed(fresh.population, members, goal) };
}

/** Gives members to any algorithm, by its own rule if it has one. */
export function takeIn<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  state: S,
  members: Population<G, F>,
  context: SelectionContext<F>,
): S {
  if (algorithm.takeIn) return algorithm.takeIn(state, members, context);
  return displaceWorst(state, members, context);
}

/** Keeps members across a restart of any algorithm, by its own rule if it has one. */
export function carryOver<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Pick<Algorithm<G, F, S>, 'carryOver'>,
  fresh: S,
  members: Population<G, F>,
  context: SelectionContext<F>,
): S | undefined {
  if (algorithm.carryOver) return algorithm.carryOver(fresh, members, context);
  // What release 1.0.0 promised users' own algorithms.
  return Object.keys(fresh).length === 1 ? keepMembers(fresh, members, context) : undefined;
}

/** Any algorithm's state, once its members have new fitnesses. */
export const rescored = <G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  state: S,
  context: StepContext<F>,
): S => algorithm.rescored?.(state, context) ?? state;

/** A fresh population whose worst members have made way for the given ones. */
export function reseed<G, F>(
  fresh: Population<G, F>,
  members: Population<G, F>,
  goal: Goal<F>,
): Individual<G, F>[] {
  const population = fresh.slice();
  const slots = rankedSlots(fresh, goal);
  for (const member of keepBest(members, fresh.length, goal))
    population[slots.pop() as number] = member;
  return population;
}
