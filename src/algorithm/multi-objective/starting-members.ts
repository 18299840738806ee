import type { Evaluating } from '../../core/algorithm';
import type { SelectionContext } from '../../core/context';
import type { Individual } from '../../core/individual';
import {
  firstPopulation,
  POPULATION_SIZE,
  type PopulationOptions,
} from '../stage/first-population';

/** {@link firstPopulation} for a local search, where a list of genomes is by default taken as it is. */
export function startingMembers<G, F>(
  caller: string,
  options: PopulationOptions<G, F>,
): (context: SelectionContext<F>) => Evaluating<G, F, Individual<G, F>[]> {
  return firstPopulation<G, F>(caller, { ...options, populationSize: startingSize(options) });
}

export function startingSize<G, F>({ initial, populationSize }: PopulationOptions<G, F>): number {
  return populationSize ?? ((Array.isArray(initial) && initial.length) || POPULATION_SIZE);
}
