import type { Random } from '../../core/random';
import { isFixed, nthLength } from '../../crossover/tour/neighbour-graph';
import { indices } from '../../util/arrays';
import { inverse, mapPart, renumber, type CityMap } from '../network/city-map';
import { alphaLists } from './alpha-lists';
import { LinKernighan } from './lin-kernighan';

/** An edge is long if it is this many times the way to a sixth neighbour. */
const LEAP = 5;

/** The positions after which the tour takes a step far longer than the way to its cities' neighbours. */
function leapsOf({ graph }: CityMap, order: Int32Array): number[] {
  const { distance, fixed, size } = graph;
  const usual = (city: number): number => nthLength(graph, city, 6);
  return indices(size).filter((i) => {
    const [a, b] = [order[i], order[(i + 1) % size]];
    return distance(a, b) > LEAP * Math.min(usual(a), usual(b)) && !isFixed(fixed, a, b);
  });
}

/**
 * Reorders the paths between a tour's long edges, as a smaller problem of their ends alone. Inside a
 * tight cluster no neighbour list leads to another cluster, but the lists of those ends do.
 *
 * @returns The new tour and those ends, or undefined if there are too few long edges or too many.
 */
export function reorderClusters(
  map: CityMap,
  order: Int32Array,
  kicksPerEnd: number,
  random: Random,
  expired: () => boolean,
): { order: Int32Array; ends: Int32Array } | undefined {
  const { size } = map.graph;
  const leaps = leapsOf(map, order);
  // So each level of clusters within clusters is smaller than the last.
  if (leaps.length < 3 || 3 * leaps.length > size || expired()) return undefined;
  const paths = leaps.map((leap, i) => [
    order[(leap + 1) % size],
    order[leaps[(i + 1) % leaps.length]],
  ]);
  const visits = [...new Set(paths.flat())];
  const ends = Int32Array.from(visits).sort();
  const numbers = new Int32Array(size);
  ends.forEach((city, i) => (numbers[city] = i));
  const fixedEdges = paths.filter(([a, b]) => a !== b).map((path) => renumber(path, numbers));
  const part = mapPart(map, ends, fixedEdges, expired);

  const first = renumber(renumber(visits, numbers), inverse(part.cities));
  const search = new LinKernighan(alphaLists(part.graph, first, () => +expired()));
  search.load(first);
  search.descend(first, 10, expired);
  const nested = reorderClusters(part, search.order(), kicksPerEnd, random, expired);
  if (nested) search.load(nested.order);
  for (let kicks = kicksPerEnd * ends.length; kicks > 0 && !expired(); kicks--) {
    search.kick(random.int(ends.length), random);
  }
  return {
    order: expand(renumber(renumber(search.order(), part.cities), ends), paths, order),
    ends,
  };
}

/** The whole tour that visits the paths of `order` as `ends` does. */
function expand(ends: Int32Array, paths: readonly number[][], order: Int32Array): Int32Array {
  const size = order.length;
  const position = inverse(order);
  const pathAt = new Map(paths.flatMap((path) => path.map((end) => [end, path] as const)));
  const tour = new Int32Array(size);
  // The first end may belong with the last one.
  let i = pathAt.get(ends[0]) === pathAt.get(ends[ends.length - 1]) ? 1 : 0;
  for (let at = 0; at < size;) {
    const [first, last] = pathAt.get(ends[i]) as number[];
    const count = ((position[last] - position[first] + size) % size) + 1;
    const step = ends[i] === first ? 1 : -1;
    for (let k = 0; k < count; k++)
      tour[at++] = order[(position[ends[i]] + step * k + size) % size];
    i += count > 1 ? 2 : 1;
  }
  return tour;
}
