import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';

/** How many tours of a population hold each edge, and what a change does to the edge entropy. */
export class EdgeCounts {
  /** By the slot of the higher city in the lower one's neighbour list. */
  private readonly listed: Int32Array;
  private readonly unlisted = new Map<number, number>();
  /** -p log₂ p, for each count that an edge can have. */
  private readonly terms: Float64Array;

  constructor(
    private readonly graph: NeighbourGraph,
    populationSize: number,
  ) {
    this.listed = new Int32Array(graph.near.length);
    this.terms = new Float64Array(populationSize + 1).map(
      (_, count) => count && (-count / populationSize) * Math.log2(count / populationSize),
    );
  }

  addTour(tour: Int32Array): void {
    for (let i = 0; i < tour.length; i++) this.add(tour[i], tour[(i || tour.length) - 1], 1);
  }

  add(a: number, b: number, change: number): void {
    const slot = this.slotOf(a, b);
    if (slot >= 0) this.listed[slot] += change;
    else {
      const count = (this.unlisted.get(slot) ?? 0) + change;
      if (count) this.unlisted.set(slot, count);
      else this.unlisted.delete(slot);
    }
  }

  /** What `add` would do to the entropy. */
  entropyChange(a: number, b: number, change: number): number {
    const slot = this.slotOf(a, b);
    const count = slot >= 0 ? this.listed[slot] : (this.unlisted.get(slot) ?? 0);
    return this.terms[count + change] - this.terms[count];
  }

  /** The edge's slot in `listed`, or its negative key in `unlisted`. */
  private slotOf(a: number, b: number): number {
    const { starts, near, size } = this.graph;
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    for (let slot = starts[low]; slot < starts[low + 1]; slot++) {
      if (near[slot] === high) return slot;
    }
    return -(low * size + high);
  }
}
