import { PAUSE, type Pausing } from '../../core/pause';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import { ArrayTour } from './array-tour';
import { CityQueue } from './city-queue';

/** A gain counts only above this share of the lengths that were summed, so rounding cannot cycle. */
const ROUNDING = 1e-14;
/** The longest path that an Or-opt move carries. */
const OR_OPT = 3;
/** A move may reverse half the tour, so the looks between two pauses are this many, divided by the cities. */
const WORK_PER_PAUSE = 1_000_000;

const gains = (removed: number, added: number): boolean =>
  removed - added > ROUNDING * (Math.abs(removed) + Math.abs(added));

/** First-improvement 2-opt and Or-opt over neighbour lists, with a queue of cities to look at. */
export class TwoOptSearch {
  readonly tour: ArrayTour;
  private readonly queue: CityQueue;

  /** Takes `order` over, and changes it. */
  constructor(
    private readonly graph: NeighbourGraph,
    order: Int32Array,
    private readonly orOpt: boolean,
  ) {
    this.tour = new ArrayTour(order);
    this.queue = new CityQueue(order.length);
  }

  /** Looks at every city, and again at those that a move touches. True if the tour improved. */
  *sweep(expired: () => boolean): Pausing<boolean> {
    const { tour, queue } = this;
    if (tour.order.length < 4) return false;
    queue.addAll(tour.order);
    let improved = false;
    do {
      if (this.lookAtSome()) improved = true;
      yield PAUSE;
    } while (queue.length > 0 && !expired());
    return improved;
  }

  private lookAtSome(): boolean {
    const { queue, tour } = this;
    const most = Math.ceil(WORK_PER_PAUSE / tour.order.length);
    let improved = false;
    for (let looks = 0; queue.length > 0 && looks < most; looks++) {
      const city = queue.take();
      if (this.tryTwoOpt(city, 1) || this.tryTwoOpt(city, -1)) improved = true;
      else if (this.orOpt && (this.tryOrOpt(city, 1) || this.tryOrOpt(city, -1))) improved = true;
    }
    return improved;
  }

  private tryTwoOpt(a: number, step: number): boolean {
    const { tour } = this;
    const { distance, starts, near, lengths } = this.graph;
    const b = tour.beside(a, step);
    const old = distance(a, b);
    for (let slot = starts[a]; slot < starts[a + 1] && lengths[slot] < old; slot++) {
      const c = near[slot];
      const d = tour.beside(c, step);
      const removed = old + distance(c, d);
      const added = lengths[slot] + distance(b, d);
      if (!gains(removed, added)) continue;
      tour.exchange(a, b, c);
      this.queue.add(a);
      this.queue.add(b);
      this.queue.add(c);
      this.queue.add(d);
      return true;
    }
    return false;
  }

  /** Tries to move a path that begins at `first`, so that `first` lies beside a near city. */
  private tryOrOpt(first: number, step: number): boolean {
    const { tour } = this;
    const { distance, starts, near, lengths } = this.graph;
    const before = tour.beside(first, -step);
    const longest = Math.min(OR_OPT, tour.order.length - 3);
    for (let size = 1, middle = first, last = first; size <= longest; size++) {
      const after = tour.beside(last, step);
      const ends = distance(before, first) + distance(last, after);
      const shortcut = distance(before, after);
      for (let slot = starts[first]; slot < starts[first + 1]; slot++) {
        if (lengths[slot] >= ends - shortcut) break;
        const c = near[slot];
        if (c === middle || c === last) continue;
        for (let side = -1; side <= 1; side += 2) {
          const d = tour.beside(c, side);
          if (d === first || d === last) continue;
          const removed = ends + distance(c, d);
          const added = shortcut + lengths[slot] + distance(last, d);
          if (!gains(removed, added)) continue;
          if (side === step) this.carry(before, first, last, after, c, d, true);
          else this.carry(before, first, last, after, d, c, false);
          return true;
        }
      }
      middle = last;
      last = after;
    }
    return false;
  }

  /** Moves the path from `first` to `last` between `x` and `y`, which come later in its direction. */
  private carry(
    before: number,
    first: number,
    last: number,
    after: number,
    x: number,
    y: number,
    keepsDirection: boolean,
  ): void {
    const { tour } = this;
    tour.exchange(before, first, x);
    tour.exchange(before, x, after);
    if (keepsDirection) tour.exchange(x, last, first);
    for (const city of [before, first, last, after, x, y]) this.queue.add(city);
  }
}
