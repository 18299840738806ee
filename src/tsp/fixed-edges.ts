import { refuse } from '../core/check';
import { PAUSE, type Pausing } from '../core/pause';
import { isIndex } from '../genome/relabel';
import { createDisjointSets } from '../util/disjoint-sets';
import { CITIES_PER_PAUSE, mapInChunks } from './in-chunks';
import type { FixedEdges, TspInstance } from './instance';

/**
 * The first edge that no tour can have beside those before it, with the reason. An edge that is
 * listed twice is no conflict.
 */
export function* findConflict(
  edges: FixedEdges,
  size: number,
  symmetric: boolean,
): Pausing<{ readonly index: number; readonly problem: string } | undefined> {
  const paths = createDisjointSets(edges.length && size);
  const partners = new Map<number, number[]>();
  // One-way edges are counted at each city's exit, and at its entrance, which has a negative key.
  const most = symmetric ? 2 : 1;
  for (const [index, [from, to]] of edges.entries()) {
    if (index % CITIES_PER_PAUSE === 0) yield PAUSE;
    const keys = [from, symmetric ? to : ~to];
    const [out, into] = keys.map((key) => partners.get(key) ?? []);
    if (out.includes(to)) continue;
    if (from === to) return { index, problem: 'joins a city to itself' };
    if (Math.max(out.length, into.length) === most) {
      return {
        index,
        problem: `is one too many at its ${out.length === most ? 'first' : 'second'} city`,
      };
    }
    if (!paths.union(from, to) && paths.count() > 1) {
      return { index, problem: 'closes a loop that leaves cities out' };
    }
    partners.set(keys[0], [...out, to]).set(keys[1], [...into, from]);
  }
  return undefined;
}

/** Copies the edges, or refuses them if no tour can have them all. */
export function* checkFixedEdges(
  caller: string,
  given: unknown,
  { dimension, symmetric, matrix }: TspInstance,
): Pausing<number[][]> {
  if (!Array.isArray(given)) refuse(caller, 'fixedEdges', 'an array of pairs of cities', given);
  const edges = yield* mapInChunks(given, (edge: unknown, i) => {
    const [from, to, ...more] = Array.isArray(edge) ? edge : [];
    if (more.length || !isIndex(from, dimension) || !isIndex(to, dimension)) {
      refuse(caller, `fixedEdges[${i}]`, `two cities from 0 to ${dimension - 1}`, edge);
    }
    if (from !== to && matrix?.[from][to] === Infinity) {
      refuse(caller, `fixedEdges[${i}]`, 'an edge of finite length', edge);
    }
    return [from, to];
  });
  const conflict = yield* findConflict(edges, dimension, symmetric);
  if (!conflict) return edges;
  const { index, problem } = conflict;
  throw new RangeError(`${caller}: fixedEdges[${index}], [${edges[index]}], ${problem}`);
}
