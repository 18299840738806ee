import { tabulate } from '../../util/arrays';
import { atOnce, runToEnd, type Pausing } from '../../core/pause';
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

type Chosen = ReturnType<ESets>;
type PausingESets = (parents: ParentTours, count: number, random: Random) => Pausing<Chosen>;

const pausingForms = new WeakMap<ESets, PausingESets>();

/** A plain `ESets` for a choice that takes long, whose pauses `chooseESets` can still reach. */
export function withPauses(choose: PausingESets): ESets {
  const eSets: ESets = (parents, count, { random }) => runToEnd(choose(parents, count, random));
  pausingForms.set(eSets, choose);
  return eSets;
}

/** Calls any `ESets`, with pauses if it has them. */
export function chooseESets(
  eSets: ESets,
  parents: ParentTours,
  count: number,
  random: Random,
): Pausing<Chosen> {
  const choose = pausingForms.get(eSets);
  return choose ? choose(parents, count, random) : atOnce(eSets(parents, count, { random }));
}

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
