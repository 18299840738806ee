import type { LineageContext } from '../core/context';
import type { Goal } from '../core/goal';
import type { Individual, Population } from '../core/individual';

/** For each child, the places of its two parents in the population, its own side first. */
export function parentSlots<G, F>(
  parents: Population<G, F>,
  offspring: Population<G, F>,
  { parentsOf }: LineageContext<G, F>,
): [number, number][] {
  const slots = new Map<Individual<G, F> | undefined, number>();
  if (parentsOf) parents.forEach((parent, slot) => slots.set(parent, slot));
  return offspring.map((child, i) => {
    const couple = parentsOf?.(child);
    return [
      slots.get(couple?.[0]) ?? i % parents.length,
      slots.get(couple?.[1]) ?? (i ^ 1) % parents.length,
    ];
  });
}

/** Gives the child the slot unless its holder is better, so that a population can drift on a plateau. */
export function challenge<G, F>(
  population: Individual<G, F>[],
  slot: number,
  child: Individual<G, F>,
  goal: Goal<F>,
): void {
  if (goal.compare(child.fitness, population[slot].fitness) <= 0) population[slot] = child;
}
