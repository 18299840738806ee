import type { Random } from '../../core/random';
import { CycleTracer } from './ab-cycles';
import { Bridge } from './bridge';
import { LinkedTour } from './linked-tour';
import type { NeighbourGraph } from './neighbour-graph';
import { Subtours } from './subtours';

/** Makes children of tour A in place, and takes them back. It needs at least four cities. */
export class Assembler {
  a: LinkedTour;
  b: LinkedTour;
  cycles: readonly (readonly number[])[] = [];
  /** Pairs of a slot of `a.links` and what it held before, oldest first. */
  readonly log: Int32Array;
  logged = 0;
  readonly tracer: CycleTracer;
  private readonly subtours: Subtours;
  private readonly bridge: Bridge;
  private readonly cities: Int32Array;

  constructor(readonly graph: NeighbourGraph) {
    const { size } = graph;
    this.a = new LinkedTour(size);
    this.b = new LinkedTour(size);
    // An E-set writes 2n slots at most, and each of the n / 2 merges writes four.
    this.log = new Int32Array(8 * size);
    this.tracer = new CycleTracer(size, graph.fixed);
    this.subtours = new Subtours(size);
    this.bridge = new Bridge(graph);
    this.cities = new Int32Array(size);
  }

  /** Sets the parents, which must not change afterwards. The last B is loaded already as an A. */
  pair(a: Int32Array, b: Int32Array): void {
    this.undo();
    if (this.b.order === a) [this.a, this.b] = [this.b, this.a];
    else this.a.load(a);
    if (this.b.order !== b) this.b.load(b);
    this.cycles = [];
  }

  abCycles(random: Random, limit: number, sharedEdges: boolean): readonly (readonly number[])[] {
    this.undo();
    this.cycles = this.tracer.trace(this.a.links, this.b.links, random, limit, sharedEdges);
    return this.cycles;
  }

  /** Turns A into the child of an E-set, and gives the change in length. */
  apply(eSet: readonly number[]): number {
    const { subtours, bridge, cities } = this;
    let change = this.exchange(eSet);
    while (subtours.count > 1) {
      const label = subtours.takeSmallest();
      bridge.search(cities, subtours.list(label, this.a.order, cities), this.a, this.b);
      const { a, b, c, d } = bridge;
      this.relink(a, b, c);
      this.relink(b, a, d);
      this.relink(c, d, a);
      this.relink(d, c, b);
      subtours.absorb(label, this.a.position[c]);
      change += bridge.cost;
    }
    return change;
  }

  /** The cities of each subtour that an E-set leaves before merging, smallest first. */
  split(eSet: readonly number[]): number[][] {
    const { subtours, cities } = this;
    const parts: number[][] = [];
    for (this.exchange(eSet); subtours.count > 0;) {
      const count = subtours.list(subtours.takeSmallest(), this.a.order, cities);
      parts.push(Array.from(cities.subarray(0, count)));
    }
    this.undo();
    return parts;
  }

  undo(): void {
    const { log } = this;
    const { links } = this.a;
    for (let i = this.logged - 2; i >= 0; i -= 2) links[log[i]] = log[i + 1];
    this.logged = 0;
  }

  /** Replaces the E-set's edges of A by its edges of B, and finds the subtours. */
  private exchange(eSet: readonly number[]): number {
    const { subtours } = this;
    const { position } = this.a;
    const { distance } = this.graph;
    let change = 0;
    this.undo();
    subtours.clear();
    for (const index of eSet) {
      const cycle = this.cycles[index];
      for (let i = 0, before = cycle[cycle.length - 1]; i < cycle.length; i += 2) {
        const from = cycle[i];
        const to = cycle[i + 1];
        this.relink(from, to, before);
        this.relink(to, from, cycle[i + 2 < cycle.length ? i + 2 : 0]);
        subtours.cut(position[from], position[to]);
        change += distance(before, from) - distance(from, to);
        before = to;
      }
    }
    subtours.find(this.a);
    return change;
  }

  private relink(city: number, from: number, to: number): void {
    const { links } = this.a;
    const slot = 2 * city + +(links[2 * city] !== from);
    this.log[this.logged++] = slot;
    this.log[this.logged++] = from;
    links[slot] = to;
  }
}
