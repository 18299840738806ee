/** A connected graph in which each edge is listed at both of its ends. */
export interface Edges {
  readonly starts: Int32Array;
  readonly near: Int32Array;
  readonly lengths: Float64Array;
}

const OUTSIDE = -1;
const INSIDE = -2;

/** Prim's shortest spanning tree, grown again and again as the cities' prices change. */
export class SpanningTree {
  /** The cities as they joined the tree, and for each the cost of its edge and that edge's other end. */
  readonly order: Int32Array;
  readonly costs: Float64Array;
  readonly parents: Int32Array;
  /** A binary heap of the cities next to the tree, and each city's place in it. */
  private readonly heap: Int32Array;
  private readonly places: Int32Array;

  constructor(private readonly edges: Edges) {
    const size = edges.starts.length - 1;
    this.order = new Int32Array(size);
    this.costs = new Float64Array(size);
    this.parents = new Int32Array(size);
    this.heap = new Int32Array(size);
    this.places = new Int32Array(size);
  }

  /** An edge costs its length and the prices of its two ends. The root is city 0. */
  grow(prices: Float64Array): void {
    const { order, costs, parents, heap, places } = this;
    const { starts, near, lengths } = this.edges;
    places.fill(OUTSIDE);
    costs.fill(Infinity);
    heap[0] = 0;
    for (let i = 0, waiting = 1; waiting > 0; i++) {
      const city = (order[i] = heap[0]);
      if (--waiting) this.sink(heap[waiting], waiting);
      places[city] = INSIDE;
      const price = prices[city];
      for (let slot = starts[city], end = starts[city + 1]; slot < end; slot++) {
        const other = near[slot];
        const place = places[other];
        if (place === INSIDE) continue;
        const cost = lengths[slot] + price + prices[other];
        if (cost >= costs[other]) continue;
        costs[other] = cost;
        parents[other] = city;
        this.rise(other, place === OUTSIDE ? waiting++ : place);
      }
    }
  }

  private rise(city: number, from: number): void {
    const { heap, places, costs } = this;
    const cost = costs[city];
    let place = from;
    for (let up = (place - 1) >> 1; place > 0 && costs[heap[up]] > cost; up = (place - 1) >> 1) {
      places[(heap[place] = heap[up])] = place;
      place = up;
    }
    places[(heap[place] = city)] = place;
  }

  /** Puts a city in the place of the top. */
  private sink(city: number, count: number): void {
    const { heap, places, costs } = this;
    const cost = costs[city];
    let place = 0;
    for (let child = 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && costs[heap[child + 1]] < costs[heap[child]]) child++;
      if (costs[heap[child]] >= cost) break;
      places[(heap[place] = heap[child])] = place;
      place = child;
    }
    places[(heap[place] = city)] = place;
  }
}
