import { checkFunction, checkInteger, refuse } from '../../core/check';
import type { Individual } from '../../core/individual';
import type {
  LocalSearch,
  SearchAlgorithm,
  SearchContext,
  SearchLimits,
  SearchOrigin,
} from '../local-search';
import { assembleSearch, checkSearchOptions } from '../walk/assemble-search';
import { standingOn } from '../walk/search-method';

/**
 * A costly search, with a cheap bound on what it can find.
 *
 * @category Parts from one paper
 */
export interface BoundedSearch<G, F = number> {
  /** A fitness that `search` cannot beat from this genome, or undefined if it can find nothing. */
  readonly bound: (genome: G, context: SearchContext<F>) => F | undefined;
  readonly search: LocalSearch<G, F>;
}

/**
 * Options of {@link relaxationGuidedDescent}.
 *
 * @category Parts from one paper
 */
export interface RelaxationGuidedDescentOptions<G, F = number> extends SearchLimits {
  /** Of two with equal bounds, the earlier goes first. */
  readonly searches: readonly BoundedSearch<G, F>[];
  /** The most searches to try from one genome. Default: all. */
  readonly count?: number;
}

const NAME = 'relaxationGuidedDescent';

/** The searches that might improve on `present`, the best bound first. */
function promising<G, F>(
  searches: readonly BoundedSearch<G, F>[],
  present: Individual<G, F>,
  context: SearchContext<F>,
): LocalSearch<G, F>[] {
  const { goal, expired } = context;
  const ranked: { search: LocalSearch<G, F>; limit: F }[] = [];
  for (const { bound, search } of searches) {
    const limit = expired() ? undefined : bound(present.genome, context);
    if (limit === undefined) continue;
    const expected = goal.validate(limit);
    if (expected !== undefined) refuse(NAME, 'a bound', expected, limit);
    if (goal.compare(limit, present.fitness) < 0) ranked.push({ search, limit });
  }
  return ranked.sort((a, b) => goal.compare(a.limit, b.limit)).map(({ search }) => search);
}

/**
 * Relaxation-guided variable neighbourhood descent (RGVND): tries searches in the order of their
 * bounds, and ranks them again after each gain.
 *
 * Choose it when each search is costly, such as an integer programme, and its relaxation is cheap.
 * A search whose bound is no better than the present fitness is skipped. An iteration, and a
 * generation, is one ranking and the searches up to the first gain.
 *
 * Source: Puchinger, Raidl and Pferschy 2006.
 *
 * @example
 * ```ts
 * import { descent, relaxationGuidedDescent, run } from 'allele';
 *
 * const searches = [1, 10].map((step) => ({
 *   bound: (x: number) => Math.abs(x - 42) - step,
 *   search: descent<number>({
 *     neighbourhood: (x) => ({ size: 2, neighbour: (move) => (move ? x + step : x - step) }),
 *     iterations: 1,
 *   }),
 * }));
 * const search = relaxationGuidedDescent({ initial: 0, searches });
 * console.log(run(search, { minimize: (x) => Math.abs(x - 42) }).best);
 * ```
 * @category Parts from one paper
 */
export function relaxationGuidedDescent<G, F = number>(
  options: RelaxationGuidedDescentOptions<G, F> & SearchOrigin<G, F>,
): SearchAlgorithm<G, F>;
/** Without a start of its own, it improves the individuals that it is given. */
export function relaxationGuidedDescent<G, F = number>(
  options: RelaxationGuidedDescentOptions<G, F>,
): LocalSearch<G, F>;
export function relaxationGuidedDescent<G, F>(
  options: RelaxationGuidedDescentOptions<G, F>,
): LocalSearch<G, F> {
  checkSearchOptions(NAME, options, ['searches', 'count']);
  const { searches, count } = options;
  if (!Array.isArray(searches) || !searches.length)
    refuse(NAME, 'searches', 'a non-empty array', searches);
  for (const [i, entry] of searches.entries()) {
    checkFunction(NAME, `searches[${i}].bound`, entry?.bound);
    checkFunction(NAME, `searches[${i}].search`, entry.search);
  }
  if (count !== undefined) checkInteger(NAME, 'count', count, 1);
  return assembleSearch<G, F, unknown>(NAME, options, {
    stride: 1,
    nestedLimits: {},
    begin: standingOn,
    *advance({ best }, counter, context) {
      let improved = true;
      while (improved && counter.more()) {
        improved = false;
        for (const search of promising<G, F>(searches, best, context).slice(0, count)) {
          const found = yield* search(best, context);
          improved = context.goal.compare(found.fitness, best.fitness) < 0;
          if (improved) best = found;
          if (improved || context.expired()) break;
        }
        counter.count(improved);
      }
      return { ...standingOn(best), finished: !improved };
    },
  });
}
