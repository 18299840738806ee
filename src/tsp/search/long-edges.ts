import { PAUSE, type Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import { isFixed, nthLength } from '../../crossover/tour/neighbour-graph';
import { inChunks, mapInChunks } from '../in-chunks';
import { inverse, mapPart, renumber, type CityMap } from '../network/city-map';
import { alphaLists } from './alpha-lists';
import { KICKS_PER_PAUSE, LinKernighan } from './lin-kernighan';

/** An edge is long if it is this many times the way to the neighbour of this rank. Few are among even points. */
const LONG_RATIO = 5;
const USUAL_RANK = 6;
/** The most moves in a chain among the ends. The kicks that follow make up for a shallow search. */
const DEPTH = 10;

/** The positions after which the tour takes a step far longer than the way to its cities' neighbours. */
function* longEdgesOf({ graph }: CityMap, order: Int32Array): Pausing<number[]> {
  const { distance, fixed, size } = graph;
  const usual = (city: number): number => nthLength(graph, city, USUAL_RANK);
  const cuts: number[] = [];
  yield* inChunks(size, (i) => {
    const [a, b] = [order[i], order[(i + 1) % size]];
    const isLong = distance(a, b) > LONG_RATIO * Math.min(usual(a), usual(b));
    if (isLong && !isFixed(fixed, a, b)) cuts.push(i);
  });
  return cuts;
}

/**
 * Reorders the paths between a tour's long edges, as a smaller problem of their ends alone. Inside a
 * tight cluster no neighbour list leads to another cluster, but the lists of those ends do.
 *
 * @returns The new tour and those ends, or undefined if there are too few long edges or too many.
 */
export function* reorderClusters(
  map: CityMap,
  order: Int32Array,
  kicksPerEnd: number,
  random: Random,
  expired: () => boolean,
): Pausing<{ order: Int32Array; ends: Int32Array } | undefined> {
  const { size } = map.graph;
  const cuts = yield* longEdgesOf(map, order);
  // So each level of clusters within clusters is smaller than the last.
  if (cuts.length < 3 || 3 * cuts.length > size || expired()) return undefined;
  const paths = yield* mapInChunks(cuts, (cut, i) => [
    order[(cut + 1) % size],
    order[cuts[(i + 1) % cuts.length]],
  ]);
  const visits = [...new Set(paths.flat())];
  const ends = Int32Array.from(visits).sort();
  const numbers = new Int32Array(size);
  ends.forEach((city, i) => (numbers[city] = i));
  const fixedEdges = paths.filter(([a, b]) => a !== b).map(([a, b]) => [numbers[a], numbers[b]]);
  const part = yield* mapPart(map, ends, fixedEdges, expired);

  const first = renumber(renumber(visits, numbers), inverse(part.cities));
  const search = new LinKernighan(yield* alphaLists(part.graph, first, expired));
  search.load(first);
  yield* search.descend(first, DEPTH, expired);
  const nested = yield* reorderClusters(part, search.order(), kicksPerEnd, random, expired);
  if (nested) search.load(nested.order);
  for (let kicks = kicksPerEnd * ends.length; kicks > 0 && !expired(); kicks--) {
    search.kick(random.int(ends.length), random);
    if (kicks % KICKS_PER_PAUSE === 0) yield PAUSE;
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
