import { checkFunction, checkOneOf } from '../../core/check';
import type { LocalSearch, SearchAlgorithm, SearchLimits, SearchOrigin } from '../local-search';
import type { Neighbourhood } from '../moves';
import { assembleSearch, checkSearchOptions } from '../walk/assemble-search';
import { choose } from '../walk/choose';
import { standingOn } from '../walk/search-method';
import { Walk } from '../walk/walk';

/**
 * Options of {@link descent}.
 *
 * @category Local search
 */
export interface DescentOptions<G> extends SearchLimits {
  /** The moves to try. */
  readonly neighbourhood: Neighbourhood<G>;
  /** Which improving move to make. Default: `'first'`. */
  readonly pick?: 'first' | 'best';
}

/**
 * Descent (hill climbing) by first or best improvement: makes improving moves until none is left.
 *
 * A scan for the first improvement goes on from the last move made, so that it does not try the
 * same failures again. An iteration is one move, and a generation is 100 of them.
 *
 * Cost: at most one scan of the neighbourhood for each move.
 *
 * @example
 * ```ts
 * import { descent, permutation, run, swapNeighbourhood } from 'allele';
 *
 * const search = descent({ representation: permutation(8), neighbourhood: swapNeighbourhood() });
 * const { best } = run(search, { maximize: (order) => order.reduce((sum, x, i) => sum + x * i, 0) });
 * console.log(best.genome);
 * ```
 * @category Local search
 */
export function descent<G, F = number>(
  options: DescentOptions<G> & SearchOrigin<G, F>,
): SearchAlgorithm<G, F>;
/** Without a start of its own, it improves the individuals that it is given. */
export function descent<G, F = number>(options: DescentOptions<G>): LocalSearch<G, F>;
export function descent<G, F>(options: DescentOptions<G>): LocalSearch<G, F> {
  checkSearchOptions('descent', options, ['neighbourhood', 'pick']);
  const { neighbourhood, pick = 'first' } = options;
  checkFunction('descent', 'neighbourhood', neighbourhood);
  checkOneOf('descent', 'pick', pick, ['first', 'best']);
  return assembleSearch<G, F, { readonly from: number }>('descent', options, {
    stride: 100,
    nestedLimits: {},
    begin: (start) => ({ ...standingOn(start), from: 0 }),
    *advance(position, counter, context) {
      const walk = new Walk('descent', [neighbourhood], position, context);
      const misleading = new Set<number>();
      const admits = (move: number): boolean => !misleading.has(move);
      const improves = (to: F, from: F): boolean => walk.beats(to, from);
      let { from } = position;
      while (counter.more()) {
        const choice = yield* choose(walk, { pick, from, admits, improving: true });
        if (!choice) return { ...(yield* walk.report()), from, finished: true };
        if (pick === 'first') from = choice.move + 1;
        if (yield* walk.attempt(choice, improves)) {
          if (misleading.size) misleading.clear();
          counter.count(true);
        } else misleading.add(choice.move);
      }
      return { ...(yield* walk.report()), from };
    },
  });
}
