import { LinkedTour } from './linked-tour';
import { isFixed, type NeighbourGraph } from './neighbour-graph';

/** How many of a city's neighbours are tried before the search is widened. */
const NARROW = 10;
/** A subtour above this size has so many candidates that the best is among a city's first few. */
const LARGE = 30;
const NARROW_IF_LARGE = 4;

/**
 * The cheapest way found to join a subtour to another: remove `a`-`b` inside it and `c`-`d` outside,
 * and add `a`-`c` and `b`-`d`.
 */
export class Bridge {
  a = 0;
  b = 0;
  c = 0;
  d = 0;
  /** The change in length. */
  cost = 0.5;
  private readonly inside: Uint8Array;

  constructor(private readonly graph: NeighbourGraph) {
    this.inside = new Uint8Array(graph.size);
  }

  /** Searches from the subtour made of the first `count` of `cities`. */
  search(cities: Int32Array, count: number, tour: LinkedTour, mate: LinkedTour): void {
    const { inside } = this;
    for (let i = 0; i < count; i++) inside[cities[i]] = 1;
    this.cost = Infinity;
    this.tryNeighbours(cities, count, tour.links, count > LARGE ? NARROW_IF_LARGE : NARROW);
    if (this.cost === Infinity) {
      this.tryNeighbours(cities, count, tour.links, inside.length);
      // The mate is one tour, so some edge of it leaves the subtour.
      for (let i = 0; i < 2 * count; i++) {
        const a = cities[i >> 1];
        const c = mate.links[2 * a + (i & 1)];
        if (!inside[c]) this.tryEdge(a, c, this.graph.distance(a, c), tour.links);
      }
    }
    for (let i = 0; i < count; i++) inside[cities[i]] = 0;
  }

  private tryNeighbours(cities: Int32Array, count: number, links: Int32Array, width: number): void {
    const { inside } = this;
    const { starts, near, lengths } = this.graph;
    for (let i = 0; i < count; i++) {
      const a = cities[i];
      const end = Math.min(starts[a] + width, starts[a + 1]);
      for (let slot = starts[a]; slot < end; slot++) {
        if (inside[near[slot]] === 0) this.tryEdge(a, near[slot], lengths[slot], links);
      }
    }
  }

  private tryEdge(a: number, c: number, length: number, links: Int32Array): void {
    const { distance, fixed } = this.graph;
    const b0 = links[2 * a];
    const b1 = links[2 * a + 1];
    const partial0 = isFixed(fixed, a, b0) ? Infinity : length - distance(a, b0);
    const partial1 = isFixed(fixed, a, b1) ? Infinity : length - distance(a, b1);
    for (let side = 0; side < 2; side++) {
      const d = links[2 * c + side];
      if (isFixed(fixed, c, d)) continue;
      const removed = distance(c, d);
      // If b-d is shorter than a-c, the same exchange turns up from b.
      if (partial0 - removed + length < this.cost) {
        this.offer(a, b0, c, d, partial0 - removed + distance(b0, d));
      }
      if (partial1 - removed + length < this.cost) {
        this.offer(a, b1, c, d, partial1 - removed + distance(b1, d));
      }
    }
  }

  private offer(a: number, b: number, c: number, d: number, cost: number): void {
    if (cost >= this.cost) return;
    this.cost = cost;
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }
}
