import {
  checkBoolean,
  checkFunction,
  checkInteger,
  checkOneOf,
  checkOptions,
} from '../../core/check';
import type { RandomContext } from '../../core/context';
import { isIndex, positionsIn } from '../../genome/relabel';
import { indices, tabulate } from '../../util/arrays';
import { Assembler } from '../tour/assembler';
import { withExits, withoutExits } from '../tour/directed';
import { itemGraph, nearestItems } from '../tour/item-graph';

const NAME = 'edgeAssemblyCrossover';

/**
 * Options of {@link edgeAssemblyCrossover}.
 *
 * @category Crossovers
 */
export interface EdgeAssemblyCrossoverOptions<T> {
  /** The distance between two elements: finite, and fixed for the whole run. */
  readonly distance: (a: T, b: T) => number;
  /** Lets the distance depend on the direction. A child then keeps the direction of each edge. Default: false. */
  readonly directed?: boolean;
  /**
   * What a child takes from its other parent: one AB-cycle, or each with probability 1/2.
   * Default: `'random'`.
   */
  readonly eSet?: 'single' | 'random';
  /** The E-sets tried for each child; the shortest tour is kept. Default: 10. */
  readonly trials?: number;
}

/** Scratch space and neighbour lists for one set of elements. */
interface Workspace<T> {
  readonly items: readonly T[];
  readonly near: readonly (readonly number[])[];
  /** Only for 0..n-1, whose numbering is the same for every pair of parents. */
  readonly assembler?: Assembler;
}

/** For each element, its index among the workspace's items, or undefined if they are other ones. */
function placesIn<T>({ items }: Workspace<T>, genome: readonly T[]): number[] | undefined {
  try {
    return positionsIn(NAME, items, genome);
  } catch {
    return undefined;
  }
}

/**
 * Edge assembly crossover (EAX): a child is one parent's tour with some edges exchanged for the
 * other's, and a few short new edges to make it one tour again.
 *
 * Choose it for closed tours whose cost is a sum of distances, one-way or not: it is the strongest
 * crossover known for them. `solveTsp` in `allele/tsp` is a much faster algorithm built on it. With
 * A = `0 1 2 3 4 5 6 7` and B = `0 1 6 7 4 5 2 3`, one AB-cycle trades 1-2 and 5-6 for 2-5 and 1-6.
 * That leaves the subtours `2 3 4 5` and `6 7 0 1`, which the cheapest exchange of two edges joins.
 *
 * Source: Nagata and Kobayashi 1997; Nagata 2006. Cost: O(n), after O(n²) once for lists of near
 * elements. Above 5,000 elements it makes no lists, and joins subtours by the parents' edges.
 *
 * @example
 * ```ts
 * import { edgeAssemblyCrossover, evolve, permutation } from 'allele';
 *
 * const distance = (a: number, b: number) => Math.abs(a - b);
 * const { best } = evolve({
 *   representation: permutation(12),
 *   minimize: (tour) => tour.reduce((sum, city, i) => sum + distance(city, tour[(i + 1) % 12]!), 0),
 *   crossover: edgeAssemblyCrossover({ distance }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness); // 22
 * ```
 * @throws If the parents do not hold the same elements, or a distance is not finite, or is one-way
 * without `directed`.
 * @category Crossovers
 */
export function edgeAssemblyCrossover<T = number>(
  options: EdgeAssemblyCrossoverOptions<T>,
): <P extends readonly T[]>(a: P, b: P, context: RandomContext) => [P, P] {
  checkOptions(NAME, options, ['distance', 'directed', 'eSet', 'trials']);
  const { distance, directed = false, eSet = 'random', trials = 10 } = options;
  checkFunction(NAME, 'distance', distance);
  checkBoolean(NAME, 'directed', directed);
  checkOneOf(NAME, 'eSet', eSet, ['single', 'random']);
  checkInteger(NAME, 'trials', trials, 1);
  let workspace: Workspace<T> | undefined;
  const toCities = (stops: readonly number[]): Int32Array =>
    directed ? withExits(stops) : new Int32Array(stops);

  function prepare(genome: readonly T[]): Workspace<T> {
    const size = genome.length;
    const isOrder = genome.every((item) => isIndex(item, size)) && new Set(genome).size === size;
    const items = isOrder ? (indices(size) as T[]) : Array.from(genome);
    const near = nearestItems(NAME, items, distance, directed);
    if (!isOrder) return { items, near };
    const assembler = new Assembler(
      itemGraph(NAME, items, distance, directed, (city) => near[city]),
    );
    return { items, near, assembler };
  }

  /** Other elements are numbered as in `a`, so that earlier calls cannot affect this one. */
  function numbered(a: readonly T[]): [Assembler, readonly T[]] {
    const known = workspace && placesIn(workspace, a);
    const { items, near, assembler } = (workspace = known && workspace ? workspace : prepare(a));
    if (assembler) return [assembler, items];
    const places = toCities(known ?? indices(a.length));
    const cities = new Int32Array(places.length);
    places.forEach((place, city) => (cities[place] = city));
    const lists = (city: number): number[] => near[places[city]].map((place) => cities[place]);
    return [new Assembler(itemGraph(NAME, a, distance, directed, lists)), a];
  }

  return <P extends readonly T[]>(a: P, b: P, { random }: RandomContext): [P, P] => {
    const matches = positionsIn(NAME, a, b);
    if (a.length < (directed ? 3 : 4)) return [a.slice(), b.slice()] as unknown as [P, P];
    const [assembler, items] = numbered(a);
    const first = items === a ? indices(a.length) : (a as readonly unknown[] as readonly number[]);
    const tours = [first, matches.map((place) => first[place])].map(toCities);
    return [a, b].map((parent, side) => {
      assembler.pair(tours[side], tours[1 - side]);
      const cycles = indices(assembler.abCycles(random, Infinity, false).length);
      const eSets =
        eSet === 'single'
          ? random.sample(cycles.length, Math.min(trials, cycles.length)).map((cycle) => [cycle])
          : tabulate(trials, () => cycles.filter(() => random.int(2)));
      const changes = eSets.map((chosen) => assembler.apply(chosen));
      assembler.apply(
        eSets[changes.indexOf(changes.reduce((x, y) => Math.min(x, y), Infinity))] ?? [],
      );
      const child = directed ? withoutExits(assembler.a.walk()) : assembler.a.walk();
      return parent.map((_, i) => items[child[i]]);
    }) as unknown as [P, P];
  };
}
