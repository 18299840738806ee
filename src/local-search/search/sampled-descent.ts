import { checkOneOf } from '../../core/check';
import type { LocalSearch, SearchAlgorithm, SearchLimits, SearchOrigin } from '../local-search';
import type { Neighbourhood } from '../moves';
import { assembleSearch, checkSearchOptions } from '../walk/assemble-search';
import { checkFunctions } from '../walk/check-list';
import { drawByDelta, drawByEvaluation } from '../walk/choose';
import { standingOn } from '../walk/search-method';
import { Walk } from '../walk/walk';

/**
 * Options of {@link sampledDescent}.
 *
 * @category Local search
 */
export interface SampledDescentOptions<G> extends SearchLimits {
  /** The moves to draw from. A draw that does not improve turns to the next, in a ring. */
  readonly neighbourhoods: readonly Neighbourhood<G>[];
  /** With `'equal'`, a move that changes nothing in the fitness is made too. Default: `'equal'`. */
  readonly accept?: 'better' | 'equal';
}

/**
 * Sampled descent (stochastic hill climbing): draws one move at a time, and makes it unless it is
 * worse.
 *
 * Choose it where a neighbourhood is too large to scan, or has wide plateaus. An iteration is one
 * draw, and a generation is 1,000 of them. Inside another search, the default limit is
 * `stagnation: 1000`.
 *
 * Source: with several neighbourhoods, Sevkli and Aydin 2006. Cost: one delta for each draw.
 *
 * @example
 * ```ts
 * import { bitFlipNeighbourhood, bits, run, sampledDescent } from 'allele';
 *
 * const search = sampledDescent({
 *   representation: bits(30),
 *   neighbourhoods: [bitFlipNeighbourhood()],
 *   stagnation: 300,
 * });
 * console.log(run(search, { maximize: (genome) => genome.reduce((a, b) => a + b) }).best.fitness);
 * ```
 * @category Local search
 */
export function sampledDescent<G, F = number>(
  options: SampledDescentOptions<G> & SearchOrigin<G, F>,
): SearchAlgorithm<G, F>;
/** Without a start of its own, it improves the individuals that it is given. */
export function sampledDescent<G, F = number>(options: SampledDescentOptions<G>): LocalSearch<G, F>;
export function sampledDescent<G, F>(options: SampledDescentOptions<G>): LocalSearch<G, F> {
  const name = 'sampledDescent';
  checkSearchOptions(name, options, ['neighbourhoods', 'accept']);
  const { neighbourhoods, accept = 'equal' } = options;
  checkFunctions(name, 'neighbourhoods', neighbourhoods);
  checkOneOf(name, 'accept', accept, ['better', 'equal']);
  return assembleSearch<G, F, { readonly turn: number }>(name, options, {
    stride: 1000,
    poll: 64,
    nestedLimits: { stagnation: 1000 },
    begin: (start) => ({ ...standingOn(start), turn: 0 }),
    *advance(position, counter, context) {
      const walk = new Walk(name, neighbourhoods, position, context);
      const accepts = (to: F, from: F): boolean =>
        accept === 'equal' ? context.goal.compare(to, from) <= 0 : walk.beats(to, from);
      let { turn } = position;
      while (counter.more()) {
        walk.use(turn);
        const before = walk.fitness;
        const choice = walk.byDelta ? drawByDelta(walk) : yield* drawByEvaluation(walk);
        if (choice && accepts(choice.fitness, before)) yield* walk.attempt(choice, accepts);
        const improved = walk.beats(walk.fitness, before);
        if (!improved) turn = (turn + 1) % neighbourhoods.length;
        counter.count(improved);
      }
      return { ...(yield* walk.report()), turn };
    },
  });
}
