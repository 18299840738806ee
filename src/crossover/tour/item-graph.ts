import { refuse, show } from '../../core/check';
import { runToEnd } from '../../core/pause';
import { tabulate } from '../../util/arrays';
import { directedDistance, throughStops } from './directed';
import {
  fixedPartners,
  nearestByScan,
  neighbourGraph,
  type NeighbourGraph,
} from './neighbour-graph';

/** The length of a list. Longer ones find cheaper joins for subtours, and call the user's distance more often. */
const NEAREST = 12;
/** Above this many items, measuring every pair would take too long, and no lists are made. */
const MOST_LISTED = 5000;

/** The user's distance between items by their indices, refused unless it is a finite number. */
function measured<T>(
  caller: string,
  items: readonly T[],
  distance: (a: T, b: T) => number,
  directed: boolean,
): NeighbourGraph['distance'] {
  const between = (i: number, j: number): number => {
    const length = distance(items[i], items[j]);
    if (!Number.isFinite(length)) {
      refuse(caller, `distance(${show(items[i])}, ${show(items[j])})`, 'a finite number', length);
    }
    return length;
  };
  return directed ? directedDistance(between) : between;
}

/**
 * The indices of each item's nearest. Those that tie for the last place are all left out, so the
 * lists do not depend on the order of the items. If `directed`, each item has two: see `directed.ts`.
 */
export function nearestItems<T>(
  caller: string,
  items: readonly T[],
  distance: (a: T, b: T) => number,
  directed: boolean,
): number[][] {
  const size = items.length << +directed;
  const between = measured(caller, items, distance, directed);
  return tabulate(size, (i) => {
    const near = items.length > MOST_LISTED ? [] : nearestByScan(size, between, i, NEAREST + 1);
    for (const j of directed ? [] : [...near, (i + 1) % size]) {
      const [there, back] = [between(i, j), between(j, i)];
      if (Math.abs(there - back) <= 1e-9 * Math.abs(there)) continue;
      const name = `distance(${show(items[j])}, ${show(items[i])})`;
      refuse(caller, name, `${there}, as in the other direction, unless you set directed`, back);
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
  directed: boolean,
  near: (city: number) => readonly number[],
): NeighbourGraph {
  const width = items.length > MOST_LISTED ? 0 : NEAREST;
  const size = items.length << +directed;
  const graph = runToEnd(
    neighbourGraph(size, measured(caller, items, distance, directed), width, near),
  );
  return directed
    ? { ...graph, directed, fixed: fixedPartners(size, throughStops(items.length)) }
    : graph;
}
