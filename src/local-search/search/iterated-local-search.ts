import { checkFunction } from '../../core/check';
import type { Mutation } from '../../core/operators';
import type { Acceptance } from './acceptance';
import type {
  LocalSearch,
  SearchAlgorithm,
  SearchContext,
  SearchLimits,
  SearchOrigin,
} from '../local-search';
import { assembleSearch, checkSearchOptions } from '../walk/search-method';
import { shaking } from './shaking';

/**
 * Options of {@link iteratedLocalSearch}.
 *
 * @category Local search
 */
export interface IteratedLocalSearchOptions<G, F = number> extends SearchLimits {
  /** A mutation that `search` does not simply undo. One that ignores its genome gives restarts. */
  readonly perturbation: NoInfer<Mutation<G, SearchContext<F>>>;
  /** Improves each perturbed genome. */
  readonly search: LocalSearch<G, F>;
  /** Default: `'equal'`. */
  readonly accept?: NoInfer<Acceptance<G, F>>;
}

/**
 * Iterated local search (ILS): perturbs a local optimum, searches from there, and decides which of
 * the two to go on from.
 *
 * An iteration, and a generation, is one call of `search`. Inside another search, the default limit
 * is `stagnation: 20`.
 *
 * Source: Lourenço, Martin and Stützle 2003.
 *
 * @example
 * ```ts
 * import { descent, inversionMutation, iteratedLocalSearch, permutation, run } from 'allele';
 * import { swapNeighbourhood } from 'allele';
 *
 * const search = iteratedLocalSearch({
 *   representation: permutation(8),
 *   perturbation: inversionMutation(),
 *   search: descent({ neighbourhood: swapNeighbourhood() }),
 * });
 * const { best } = run(search, { maximize: (g) => g.filter((x, i) => x === g[i - 1] + 1).length });
 * console.log(best.genome);
 * ```
 * @category Local search
 */
export function iteratedLocalSearch<G, F = number>(
  options: IteratedLocalSearchOptions<G, F> & SearchOrigin<G, F>,
): SearchAlgorithm<G, F>;
/** Without a start of its own, it improves the individuals that it is given. */
export function iteratedLocalSearch<G, F = number>(
  options: IteratedLocalSearchOptions<G, F>,
): LocalSearch<G, F>;
export function iteratedLocalSearch<G, F>(
  options: IteratedLocalSearchOptions<G, F>,
): LocalSearch<G, F> {
  const name = 'iteratedLocalSearch';
  checkSearchOptions(name, options, ['perturbation', 'search', 'accept']);
  const { perturbation, search, accept = 'equal' } = options;
  checkFunction(name, 'perturbation', perturbation);
  return assembleSearch(name, options, shaking<G, F>(name, [perturbation], search, accept));
}
