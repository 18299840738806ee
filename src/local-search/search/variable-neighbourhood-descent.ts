import type { LocalSearch, SearchAlgorithm, SearchLimits, SearchOrigin } from '../local-search';
import { assembleSearch, checkSearchOptions } from '../walk/assemble-search';
import { checkFunctions } from '../walk/check-list';
import { standingOn } from '../walk/search-method';

/**
 * Options of {@link variableNeighbourhoodDescent}.
 *
 * @category Local search
 */
export interface VariableNeighbourhoodDescentOptions<G, F = number> extends SearchLimits {
  /** A search in each neighbourhood, the cheapest first. */
  readonly searches: readonly LocalSearch<G, F>[];
}

/**
 * Variable neighbourhood descent (VND): runs searches in turn, goes back to the first after each
 * gain, and ends when all have failed.
 *
 * With descents, the result is a local optimum of every neighbourhood. An iteration, and a
 * generation, is one call of one search.
 *
 * Source: Hansen and Mladenović 2001.
 *
 * @example
 * ```ts
 * import { descent, insertionNeighbourhood, permutation, run } from 'allele';
 * import { swapNeighbourhood, variableNeighbourhoodDescent } from 'allele';
 *
 * const search = variableNeighbourhoodDescent({
 *   representation: permutation(8),
 *   searches: [
 *     descent({ neighbourhood: swapNeighbourhood() }),
 *     descent({ neighbourhood: insertionNeighbourhood() }),
 *   ],
 * });
 * const { best } = run(search, { maximize: (order) => order.filter((x, i) => x === i).length });
 * console.log(best.genome);
 * ```
 * @category Local search
 */
export function variableNeighbourhoodDescent<G, F = number>(
  options: VariableNeighbourhoodDescentOptions<G, F> & SearchOrigin<G, F>,
): SearchAlgorithm<G, F>;
/** Without a start of its own, it improves the individuals that it is given. */
export function variableNeighbourhoodDescent<G, F = number>(
  options: VariableNeighbourhoodDescentOptions<G, F>,
): LocalSearch<G, F>;
export function variableNeighbourhoodDescent<G, F>(
  options: VariableNeighbourhoodDescentOptions<G, F>,
): LocalSearch<G, F> {
  const name = 'variableNeighbourhoodDescent';
  checkSearchOptions(name, options, ['searches']);
  const { searches } = options;
  checkFunctions(name, 'searches', searches);
  return assembleSearch<G, F, { readonly turn: number }>(name, options, {
    stride: 1,
    nestedLimits: {},
    begin: (start) => ({ ...standingOn(start), turn: 0 }),
    *advance({ best, turn }, counter, context) {
      while (turn < searches.length && counter.more()) {
        const found = yield* searches[turn](best, context);
        const improved = context.goal.compare(found.fitness, best.fitness) < 0;
        if (improved) best = found;
        turn = improved ? 0 : turn + 1;
        counter.count(improved);
      }
      return { ...standingOn(best), turn, finished: turn === searches.length };
    },
  });
}
