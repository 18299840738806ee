import { evaluate } from '../../core/algorithm';
import { checkFunction } from '../../core/check';
import type { Mutation } from '../../core/operators';
import type {
  LocalSearch,
  SearchAlgorithm,
  SearchContext,
  SearchLimits,
  SearchOrigin,
} from '../local-search';
import { assembleSearch, checkSearchOptions } from '../walk/assemble-search';
import { checkFunctions } from '../walk/check-list';
import { standingOn } from '../walk/search-method';
import { acceptanceRule, type Acceptance } from './acceptance';

/** Perturbs, searches and accepts; each failure turns to the next perturbation, in a ring. */
function shaking<G, F>(
  caller: string,
  perturbations: readonly Mutation<G, SearchContext<F>>[],
  options: Omit<IteratedLocalSearchOptions<G, F>, 'perturbation'>,
  usualAcceptance: Acceptance<G, F>,
): SearchAlgorithm<G, F> {
  const { search, accept = usualAcceptance } = options;
  checkFunction(caller, 'search', search);
  const accepts = acceptanceRule(caller, accept);
  return assembleSearch<G, F, { readonly turn: number }>(caller, options, {
    stride: 1,
    nestedLimits: { stagnation: 20 },
    begin: (start) => ({ ...standingOn(start), turn: 0 }),
    *advance({ population: [present], best, turn }, counter, context) {
      const { compare } = context.goal;
      while (counter.more()) {
        // The first iteration searches from the start itself.
        const [from] = counter.iterations
          ? yield* evaluate<G, F>([perturbations[turn](present.genome, context)])
          : [present];
        const found = yield* search(from, context);
        const gained = !counter.iterations || compare(found.fitness, present.fitness) < 0;
        turn = gained ? 0 : (turn + 1) % perturbations.length;
        if (!counter.iterations || accepts(found, present, context)) present = found;
        const improved = compare(found.fitness, best.fitness) < 0;
        if (improved) best = found;
        counter.count(improved);
      }
      return { population: [present], best, turn };
    },
  });
}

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
 * Source: Lourenço, Martin and Stützle 2002.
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
 * const { best } = run(search, { maximize: (g) => g.filter((x, i) => x === g[i - 1]! + 1).length });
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
  const { perturbation } = options;
  checkFunction(name, 'perturbation', perturbation);
  return shaking<G, F>(name, [perturbation], options, 'equal');
}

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
  const { perturbations } = options;
  checkFunctions(name, 'perturbations', perturbations);
  return shaking<G, F>(name, perturbations, options, 'better');
}
