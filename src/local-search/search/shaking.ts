import { evaluate } from '../../core/algorithm';
import { checkFunction } from '../../core/check';
import type { Mutation } from '../../core/operators';
import { acceptanceRule, type Acceptance } from './acceptance';
import type { LocalSearch, SearchContext } from '../local-search';
import { standingOn, type Method } from '../walk/search-method';

/** Perturbs, searches and accepts; each failure turns to the next perturbation, in a ring. */
export function shaking<G, F>(
  caller: string,
  perturbations: readonly Mutation<G, SearchContext<F>>[],
  search: LocalSearch<G, F>,
  accept: Acceptance<G, F>,
): Method<G, F, { readonly turn: number }> {
  checkFunction(caller, 'search', search);
  const accepts = acceptanceRule(caller, accept);
  return {
    stride: 1,
    nestedLimits: { stagnation: 20 },
    begin: (start) => ({ ...standingOn(start), turn: 0 }),
    *advance({ population: [present], best, turn }, lap, context) {
      const { compare } = context.goal;
      while (lap.more()) {
        // The first iteration searches from the start itself.
        const [from] = lap.iterations
          ? yield* evaluate<G, F>([perturbations[turn](present.genome, context)])
          : [present];
        const found = yield* search(from, context);
        const gained = !lap.iterations || compare(found.fitness, present.fitness) < 0;
        turn = gained ? 0 : (turn + 1) % perturbations.length;
        if (!lap.iterations || accepts(found, present, context)) present = found;
        const improved = compare(found.fitness, best.fitness) < 0;
        if (improved) best = found;
        lap.count(improved);
      }
      return { population: [present], best, turn };
    },
  };
}
