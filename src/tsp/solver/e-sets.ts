import { tabulate } from '../../util/arrays';
import type { Random } from '../../core/random';
import type { ParentTours } from './parent-tours';

/**
 * Chooses up to `count` E-sets, each a list of different AB-cycles that together make one child.
 *
 * @category TSP
 */
export type ESets = (
  parents: ParentTours,
  count: number,
  context: { readonly random: Random },
) => readonly (readonly number[])[];

/**
 * E-sets of one AB-cycle each (EAX-1AB). Children stay close to A, and are quick to make.
 *
 * Source: Nagata 2006.
 *
 * @category TSP
 */
export function singleESets(): ESets {
  return (parents, limit, { random }) =>
    parents.abCycles(random, { limit, sharedEdges: true }).map((_, index) => [index]);
}

/**
 * E-sets that take each AB-cycle with probability 1/2 (EAX-Rand), for large steps once single
 * cycles no longer help.
 *
 * Source: Nagata and Kobayashi 1997.
 *
 * @category TSP
 */
export function randomESets(): ESets {
  return (parents, count, { random }) => {
    const all = parents.abCycles(random, { sharedEdges: true }).map((_, index) => index);
    if (all.length < 2) return all.map((index) => [index]);
    return tabulate(count, () => all.filter(() => random.int(2)));
  };
}
