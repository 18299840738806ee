/*
 * One-way distances as symmetric ones (Jonker and Volgenant 1983). Each stop s becomes an entrance 2s and
 * an exit 2s + 1, with a fixed edge between. Only exits and entrances are joined, so no tour runs backwards.
 */
import { tabulate } from '../../util/arrays';
import type { NeighbourGraph } from './neighbour-graph';

/** The fixed edge of each stop. */
export const throughStops = (stops: number): number[][] =>
  tabulate(stops, (s) => [2 * s, 2 * s + 1]);

export const directedDistance =
  (distance: NeighbourGraph['distance']): NeighbourGraph['distance'] =>
  (a, b) => {
    if (!((a ^ b) & 1)) return Infinity;
    if (a >> 1 === b >> 1) return 0;
    return a & 1 ? distance(a >> 1, b >> 1) : distance(b >> 1, a >> 1);
  };

/** A tour of stops as one of their entrances and exits. */
export function withExits(stops: ArrayLike<number>): Int32Array {
  return new Int32Array(2 * stops.length).map((_, i) => 2 * stops[i >> 1] + (i & 1));
}

/** The stops of a tour of entrances and exits, which may begin anywhere and run either way. */
export function withoutExits(tour: Int32Array): Int32Array {
  const first = tour[0] & 1;
  const isForwards = tour[first] >> 1 === tour[(first + 1) % tour.length] >> 1;
  const stops = tour.filter((city) => !(city & 1)).map((city) => city >> 1);
  return isForwards ? stops : stops.reverse();
}
