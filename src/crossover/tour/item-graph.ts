import { tabulate } from '../../util/arrays';
import { refuse, show } from '../../core/check';
import { nearestByScan, neighbourGraph, type NeighbourGraph } from './neighbour-graph';

const NEAREST = 12;
/** Above this many items, measuring every pair would take too long, and no lists are made. */
const MOST_LISTED = 5000;

/** The user's distance between items by their indices, refused unless it is a finite number. */
function measured<T>(
  caller: string,
  items: readonly T[],
  distance: (a: T, b: T) => number,
): NeighbourGraph['distance'] {
  return (i, j) => {
    const length = distance(items[i], items[j]);
    if (!Number.isFinite(length)) {
      refuse(caller, `distance(${show(items[i])}, ${show(items[j])})`, 'a finite number', length);
    }
    return length;
  };
}

/**
 * The indices of each item's nearest. Those that tie for the last place are all left out, so the
 * lists do not depend on the order of the items.
 */
export function nearestItems<T>(
  caller: string,
  items: readonly T[],
  distance: (a: T, b: T) => number,
): number[][] {
  const size = items.length;
  const between = measured(caller, items, distance);
  return tabulate(size, (i) => {
    const near = size > MOST_LISTED ? [] : nearestByScan(size, between, i, NEAREST + 1);
    for (const j of [...near, (i + 1) % size]) {
      const [there, back] = [between(i, j), between(j, i)];
      if (Math.abs(there - back) <= 1e-9 * Math.abs(there)) continue;
      const name = `distance(${show(items[j])}, ${show(items[i])})`;
      refuse(caller, name, `${there}, as in the other direction, since EAX reverses paths`, back);
    }
    const beyond = near.length > NEAREST ? between(i, near[NEAREST]) : Infinity;
    return near.filter((j) => between(i, j) < beyond);
  });
}

/** The graph whose city i is `items[i]`, with the lists that `near` gives. */
export function itemGraph<T>(
  caller: string,
  items: readonly T[],
  distance: (a: T, b: T) => number,
  near: (city: number) => readonly number[],
): NeighbourGraph {
  const width = items.length > MOST_LISTED ? 0 : NEAREST;
  return neighbourGraph(items.length, measured(caller, items, distance), width, near);
}
