import { PAUSE, type Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import { isFixed, type NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import { BlockTour } from './block-tour';
import { CityQueue } from './city-queue';
import { MoveChain } from './move-chain';

/** The most moves in a chain that repairs a kick. Deeper repairs succeed more often, but leave time for fewer kicks. */
const REPAIR_DEPTH = 5;
/** The steps of the random walk between two cuts of a kick lie between these, evenly in their logarithm. */
const SHORTEST_WALK = 10;
const LONGEST_WALK = 100;
/** The walks after which a kick is given up, as it must be where nearly every edge is fixed. */
const MOST_WALKS = 20;
/** A kick may add this many times what it removes. A huge edge that came and went would take the gain's digits with it. */
const LARGEST_KICK = 1e9;
/** Within this share of a kick's lengths, a gain or a loss may be rounding. */
const ROUNDING = 1e-13;
/** The chains between two pauses, each with a look at the clock, may have this many moves in all. */
const MOVES_PER_PAUSE = 480;
/** A kick and its repair try some dozens of cities. */
export const KICKS_PER_PAUSE = 4;

/** Lin and Kernighan's search on one tour after another, with kicks to leave a local optimum. */
export class LinKernighan {
  private readonly tour: BlockTour;
  private readonly chain: MoveChain;
  private readonly queue: CityQueue;
  /** Each city's two neighbours before the present kick. No repair begins by removing one of those edges. */
  private readonly settled: Int32Array;
  private isSettled = false;
  private readonly cuts = new Int32Array(4);

  /** @param lists - From `alphaLists`, or any others: the cost grows with the square of their length. */
  constructor(private readonly lists: NeighbourGraph) {
    this.tour = new BlockTour(lists.size);
    this.chain = new MoveChain(lists, this.tour);
    this.queue = new CityQueue(lists.size);
    this.settled = new Int32Array(2 * lists.size);
  }

  /** Takes a copy of a tour. */
  load(order: Int32Array): void {
    this.tour.load(order);
    this.isSettled = false;
  }

  order(): Int32Array {
    return this.tour.order();
  }

  /** Tries chains of up to `depth` moves from the given cities, and again from those that a gain touches. */
  *descend(cities: Int32Array, depth: number, expired: () => boolean): Pausing<void> {
    const { queue } = this;
    this.isSettled = false;
    if (this.tour.size > 3) queue.addAll(cities);
    while (this.lookAtSome(depth) && !expired()) yield PAUSE;
    while (queue.length) queue.take();
  }

  /** True if some cities still wait. */
  private lookAtSome(depth: number): boolean {
    const { queue, chain } = this;
    for (let looks = 0; queue.length && looks * depth < MOVES_PER_PAUSE; looks++) {
      chain.journal.length = 0;
      this.look(queue.take(), depth);
    }
    return queue.length > 0;
  }

  /**
   * Makes a double bridge near a city and repairs the tour; keeps it unless it is longer.
   *
   * Source: Martin, Otto and Felten 1991.
   */
  kick(city: number, random: Random): void {
    const { chain, queue, tour, cuts } = this;
    if (!this.isSettled) for (let each = 0; each < tour.size; each++) this.settle(each);
    this.isSettled = true;
    if (!this.drawCuts(city, random)) return;
    const { distance } = this.lists;
    const [a, c, e, g] = cuts;
    const [b, d, f, h] = [
      tour.beside(a, 1),
      tour.beside(c, 1),
      tour.beside(e, 1),
      tour.beside(g, 1),
    ];
    const removed = distance(a, b) + distance(c, d) + distance(e, f) + distance(g, h);
    const added = distance(a, f) + distance(g, d) + distance(e, b) + distance(c, h);
    if (removed && added > LARGEST_KICK * Math.abs(removed)) return;
    const rounding = ROUNDING * (Math.abs(removed) + Math.abs(added));
    chain.journal.length = 0;
    chain.exchange(a, b, g);
    chain.exchange(a, g, f);
    chain.exchange(g, e, d);
    chain.exchange(e, c, b);
    for (const end of [a, b, c, d, e, f, g, h]) queue.add(end);
    const touched: number[] = [];
    let gain = removed - added;
    while (queue.length) {
      const next = queue.take();
      touched.push(next);
      // With no gain and no loss, the repair has nearly always just undone the kick.
      if (Math.abs(gain) > rounding) gain += this.look(next, REPAIR_DEPTH);
    }
    if (gain < -rounding) chain.undo(0);
    else for (const each of touched) this.settle(each);
  }

  private settle(city: number): void {
    this.settled[2 * city] = this.tour.beside(city, 1);
    this.settled[2 * city + 1] = this.tour.beside(city, -1);
  }

  private look(city: number, depth: number): number {
    const { chain, queue, tour } = this;
    for (let side = 1; side >= -1; side -= 2) {
      if (this.isSettled && isFixed(this.settled, city, tour.beside(city, side))) continue;
      const gain = chain.improve(city, side, depth);
      if (!gain) continue;
      for (const end of chain.added) queue.add(end);
      return gain;
    }
    return 0;
  }

  /** Finds four cities, in the order of the tour, whose next edges may be removed. */
  private drawCuts(start: number, random: Random): boolean {
    const { tour, cuts } = this;
    const { starts, near, fixed } = this.lists;
    const walk = SHORTEST_WALK * (LONGEST_WALK / SHORTEST_WALK) ** random.float();
    let count = 0;
    for (let tries = 0, city = start; tries < MOST_WALKS; tries++) {
      const cut = isFixed(fixed, city, tour.beside(city, 1)) ? tour.beside(city, -1) : city;
      let isNew = !isFixed(fixed, cut, tour.beside(cut, 1));
      for (let i = 0; i < count; i++) isNew &&= cuts[i] !== cut;
      if (isNew) {
        let slot = count++;
        for (; slot > 0 && tour.position(cuts[slot - 1]) > tour.position(cut); slot--) {
          cuts[slot] = cuts[slot - 1];
        }
        cuts[slot] = cut;
        if (count === 4) return true;
      }
      // The tour's own edges get the walk out of a cluster, and past lists that are empty.
      for (let steps = Math.ceil(walk); steps > 0; steps--) {
        const choice = random.int(starts[city + 1] - starts[city] + 2) - 2;
        city = choice < 0 ? tour.beside(city, 2 * choice + 3) : near[starts[city] + choice];
      }
    }
    return false;
  }
}
