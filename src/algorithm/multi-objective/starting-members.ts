import type { Evaluating } from '../../core/algorithm';
import type { SelectionContext } from '../../core/context';
import type { Individual } from '../../core/individual';
import { firstPopulation, type PopulationOptions } from '../stage/first-population';

/** {@link firstPopulation} for a local search, where a list of genomes is by default taken as it is. */
export function startingMembers<G, F>(
  caller: string,
  options: PopulationOptions<G, F>,
): (context: SelectionContext<F>) => Evaluating<G, F, Individual<G, F>[]> {
  const { initial } = options;
  const given = Array.isArray(initial) && initial.length ? initial.length : undefined;
  const { populationSize = given } = options;
  return firstPopulation<G, F>(caller, { ...options, populationSize });
}
