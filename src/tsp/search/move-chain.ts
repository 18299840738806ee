import { isFixed, type NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import { BlockTour } from './block-tour';

/** A gain counts only above this share of the lengths that were summed, so rounding cannot cycle. */
const ROUNDING = 1e-14;
/** A move that closes within this share of its open gain is a tie. */
const TIE = 1e-11;
/** The share of the closing edge that counts against a move, which keeps a chain from straying far. */
const CLOSING_WEIGHT = 0.3;

/** A move is one or two 2-opt exchanges, or two neighbouring paths that swap, or that each turn round. */
type Shape = 'exchanges' | 'swap' | 'turns';

/**
 * The step of Lin and Kernighan's search, with moves of three edges. A move removes t1-t2, t3-t4 and
 * t5-t6, and adds t2-t3, t4-t5 and t6-t1. If none shortens the tour, the most promising is made anyway,
 * and the next removes t6-t1 again, for as long as the removed edges outweigh the added ones.
 */
export class MoveChain {
  /** The arguments of each exchange made since it was last emptied. */
  readonly journal: number[] = [];
  /** The ends of the edges that the last chain added. */
  readonly added: number[] = [];
  private t3 = 0;
  private t4 = 0;
  private t5 = 0;
  private t6 = 0;
  private shape: Shape | undefined;
  /** Removed less added length: before the present move, with it but for its last edge, and with that too. */
  private before = 0.5;
  private open = 0.5;
  private closed = 0.5;
  /** How good the present move is to go on from. */
  private promise = 0.5;

  constructor(
    private readonly graph: NeighbourGraph,
    private readonly tour: BlockTour,
  ) {}

  /** Tries to shorten the tour by removing the edge on one side of `t1`. Gives the gain, or 0. */
  improve(t1: number, side: number, deepest: number): number {
    const { journal, added, graph } = this;
    let t2 = this.tour.beside(t1, side);
    if (isFixed(graph.fixed, t1, t2)) return 0;
    const mark = journal.length;
    added.length = 0;
    this.before = graph.distance(t1, t2);
    for (let depth = 1, magnitude = 0; ; depth++) {
      const closes = this.search(t1, t2);
      if (!this.shape) break;
      const { t3, t4, t5, t6 } = this;
      const { distance } = graph;
      magnitude += Math.abs(this.before) + Math.abs(distance(t2, t3)) + Math.abs(distance(t3, t4));
      magnitude += Math.abs(distance(t4, t5)) + Math.abs(distance(t5, t6));
      const gains = closes && this.closed > ROUNDING * magnitude;
      if (!gains && (closes || depth === deepest)) break;
      this.make(t1, t2);
      if (gains) {
        added.push(this.t6, t1);
        return this.closed;
      }
      t2 = this.t6;
      this.before = this.open;
    }
    this.undo(mark);
    return 0;
  }

  exchange(a: number, b: number, c: number): void {
    this.tour.exchange(a, b, c);
    this.journal.push(a, b, c);
  }

  /** Takes exchanges back until the journal has this length. */
  undo(length: number): void {
    const { journal, tour } = this;
    while (journal.length > length) {
      const c = journal.pop() as number;
      const b = journal.pop() as number;
      tour.exchange(journal.pop() as number, c, b);
    }
  }

  /** Notes the first move that gains, and says so; or else the one that leaves most to go on with. */
  private search(t1: number, t2: number): boolean {
    const { tour, before } = this;
    const { distance, starts, near, lengths, fixed } = this.graph;
    const step = tour.beside(t1, 1) === t2 ? 1 : -1;
    const second = tour.beside(t2, step);
    this.shape = undefined;
    this.promise = -Infinity;
    for (
      let slot = starts[t2], end = starts[t2 + 1];
      slot < end && lengths[slot] < before;
      slot++
    ) {
      const t3 = near[slot];
      if (t3 === t1 || t3 === second) continue;
      for (let side = -step, turn = 0; turn < 2; turn++, side = step) {
        const t4 = tour.beside(t3, side);
        if (isFixed(fixed, t3, t4)) continue;
        const gain = before - lengths[slot] + distance(t3, t4);
        if (turn === 0 && this.closes(gain, t4, t1)) {
          this.note('exchanges', t3, t4, t1, t4);
          return true;
        }
        if (this.extend(t1, t2, t3, t4, step, turn === 0, gain)) return true;
      }
    }
    return false;
  }

  /** Looks for the third pair. Unless `isWhole`, the path from t2 to t3 is a loop, which it must open. */
  private extend(
    t1: number,
    t2: number,
    t3: number,
    t4: number,
    step: number,
    isWhole: boolean,
    gain: number,
  ): boolean {
    const { tour } = this;
    const { distance, starts, near, lengths, fixed } = this.graph;
    const origin = tour.position(t2);
    const reach = this.stepsTo(t3, origin, step);
    const beyond = tour.beside(t4, isWhole ? -step : step);
    for (let slot = starts[t4], end = starts[t4 + 1]; slot < end && lengths[slot] < gain; slot++) {
      const t5 = near[slot];
      if (t5 === t3 || t5 === t1 || t5 === beyond) continue;
      const isInside = this.stepsTo(t5, origin, step) < reach;
      if (!isWhole && !isInside) continue;
      for (let turn = 0; turn < (isWhole || t5 === t2 ? 1 : 2); turn++) {
        const t6 = tour.beside(t5, isInside && turn === 0 ? step : -step);
        if (isFixed(fixed, t5, t6)) continue;
        const open = gain - lengths[slot] + distance(t5, t6);
        const gains = this.closes(open, t6, t1);
        const promise = open - CLOSING_WEIGHT * (open - this.closed);
        if (!gains && (promise <= this.promise || !this.isPromising(open, t5, t6))) continue;
        this.promise = promise;
        this.note(isWhole ? 'exchanges' : turn === 0 ? 'swap' : 'turns', t3, t4, t5, t6);
        this.open = open;
        if (gains) return true;
      }
    }
    return false;
  }

  private stepsTo(city: number, origin: number, step: number): number {
    const steps = step * (this.tour.position(city) - origin);
    return steps < 0 ? steps + this.tour.size : steps;
  }

  /** A tie must not pass for a gain here, or it would end the search. */
  private closes(open: number, last: number, t1: number): boolean {
    const closed = open - this.graph.distance(last, t1);
    this.closed = closed;
    return closed > TIE * Math.abs(open);
  }

  /** A chain may not remove an edge that it has added, or it could go round in circles. */
  private isPromising(open: number, t5: number, t6: number): boolean {
    const { added } = this;
    const { starts, lengths } = this.graph;
    if (starts[t6] === starts[t6 + 1] || open <= lengths[starts[t6]]) return false;
    for (let i = 0; i < added.length; i++) if (added[i] === t5 && added[i ^ 1] === t6) return false;
    return true;
  }

  private note(shape: Shape, t3: number, t4: number, t5: number, t6: number): void {
    this.shape = shape;
    this.t3 = t3;
    this.t4 = t4;
    this.t5 = t5;
    this.t6 = t6;
  }

  private make(t1: number, t2: number): void {
    const { shape, t3, t4, t5, t6 } = this;
    if (shape === 'exchanges') {
      this.exchange(t1, t2, t4);
      this.exchange(t1, t4, t6);
    } else if (shape === 'swap') {
      this.exchange(t1, t2, t3);
      this.exchange(t1, t3, t6);
      this.exchange(t3, t5, t2);
    } else {
      this.exchange(t1, t2, t6);
      this.exchange(t2, t5, t3);
    }
    this.added.push(t2, t3, t4, t5);
  }
}
