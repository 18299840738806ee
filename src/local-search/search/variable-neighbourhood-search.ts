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
import { checkFunctions } from '../walk/check-list';
import { shaking } from './shaking';

/**
 * Options of {@link variableNeighbourhoodSearch}.
 *
 * @category Local search
 */
export interface VariableNeighbourhoodSearchOptions<G, F = number> extends SearchLimits {
  /** The mutations that shake the present genome, the gentlest first. */
  readonly perturbations: NoInfer<readonly Mutation<G, SearchContext<F>>[]>;
  /** Improves each shaken genome. */
  readonly search: LocalSearch<G, F>;
  /** Default: `'better'`. */
  readonly accept?: NoInfer<Acceptance<G, F>>;
}

/**
 * Variable neighbourhood search (VNS): shakes and searches, harder after each failure and gently
 * again after a gain.
 *
 * After the last perturbation comes the first again. An iteration, and a generation, is one call of
 * `search`. Inside another search, the default limit is `stagnation: 20`.
 *
 * Source: Mladenović and Hansen 1997.
 *
 * @example
 * ```ts
 * import { bitFlipMutation, bitFlipNeighbourhood, bits, descent, run } from 'allele';
 * import { variableNeighbourhoodSearch } from 'allele';
 *
 * const search = variableNeighbourhoodSearch({
 *   representation: bits(20),
 *   perturbations: [0.1, 0.2, 0.4].map((rate) => bitFlipMutation({ rate })),
 *   search: descent({ neighbourhood: bitFlipNeighbourhood() }),
 * });
 * const { best } = run(search, { maximize: (g) => g.filter((b, i) => b !== g[i - 1]).length });
 * console.log(best.fitness);
 * ```
 * @category Local search
 */
export function variableNeighbourhoodSearch<G, F = number>(
  options: VariableNeighbourhoodSearchOptions<G, F> & SearchOrigin<G, F>,
): SearchAlgorithm<G, F>;
/** Without a start of its own, it improves the individuals that it is given. */
export function variableNeighbourhoodSearch<G, F = number>(
  options: VariableNeighbourhoodSearchOptions<G, F>,
): LocalSearch<G, F>;
export function variableNeighbourhoodSearch<G, F>(
  options: VariableNeighbourhoodSearchOptions<G, F>,
): LocalSearch<G, F> {
  const name = 'variableNeighbourhoodSearch';
  checkSearchOptions(name, options, ['perturbations', 'search', 'accept']);
  const { perturbations, search, accept = 'better' } = options;
  checkFunctions(name, 'perturbations', perturbations);
  return assembleSearch(name, options, shaking<G, F>(name, perturbations, search, accept));
}
