import { checkOneOf } from '../../core/check';
import type { Individual } from '../../core/individual';
import type { SearchContext } from '../local-search';

/**
 * When a search goes on from a new local optimum: if it is `'better'` than the present one, if it
 * is at least `'equal'`, `'always'`, or by a rule of your own.
 *
 * @category Local search
 */
export type Acceptance<G, F = number> =
  | 'better'
  | 'equal'
  | 'always'
  | ((found: Individual<G, F>, present: Individual<G, F>, context: SearchContext<F>) => boolean);

export function acceptanceRule<G, F>(
  caller: string,
  accept: Acceptance<G, F>,
): Exclude<Acceptance<G, F>, string> {
  if (typeof accept === 'function') return accept;
  checkOneOf(caller, 'accept', accept, ['better', 'equal', 'always']);
  return (found, present, { goal }) => {
    const order = goal.compare(found.fitness, present.fitness);
    return order < 0 || accept === 'always' || (accept === 'equal' && order === 0);
  };
}
