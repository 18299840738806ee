import { PAUSE, type Pausing } from '../../core/pause';

/** The most points in a leaf: measuring to a few is quicker than descending to each. */
const LEAF = 8;
/** A node of up to this many points is built in about a millisecond, with no pause and no look at the clock. */
const SMALL_NODE = 1000;
/** Where in its range a pivot is taken. An irrational share defeats sorted and periodic inputs. */
const PIVOT_SHARE = 0.381966;

/**
 * A balanced k-d tree over points of two or three coordinates. A node is a range of `order`, and
 * its halves are its children, so points that are close in `order` are close in space.
 */
export class KdTree {
  readonly order: Int32Array;
  /** Three coordinates for each entry of `order`. */
  private readonly coordinates: Float64Array;
  /** For each node, the least three coordinates and then the greatest. Node i has 2i and 2i + 1. */
  private readonly boxes: Float64Array;
  /** The state of a query: its point, the box it keeps to, and the nearest entries so far. */
  private readonly query = new Float64Array(9);
  private readonly found = new Int32Array(64);
  private readonly squares = new Float64Array(64);
  private origin = 0;
  private wanted = 0;

  /** Once `expired`, the tree is left unfinished: `order` is still whole, but queries are wrong. */
  static *of(points: readonly (readonly number[])[], expired: () => boolean): Pausing<KdTree> {
    const tree = new KdTree(points);
    yield* tree.build(1, 0, points.length, expired);
    return tree;
  }

  private constructor(points: readonly (readonly number[])[]) {
    const size = points.length;
    this.order = new Int32Array(size);
    this.coordinates = new Float64Array(3 * size);
    for (let i = 0; i < size; i++) {
      const point = points[(this.order[i] = i)];
      for (let axis = 0; axis < point.length; axis++) this.coordinates[3 * i + axis] = point[axis];
    }
    this.boxes = new Float64Array(6 * Math.ceil((4 * size) / LEAF + 2));
  }

  /**
   * The entries nearest to entry `origin`. With an `orthant`, only those on one side in each of the
   * first `axes` axes count: above where its bit is set, and otherwise below.
   */
  nearest(origin: number, count: number, axes = 0, orthant = 0): number[] {
    const { query, found, squares } = this;
    for (let axis = 0; axis < 3; axis++) {
      const value = (query[axis] = this.coordinates[3 * origin + axis]);
      const above = (orthant >> axis) & 1;
      query[3 + axis] = axis < axes && above ? value : -Infinity;
      query[6 + axis] = axis < axes && !above ? value : Infinity;
    }
    this.origin = origin;
    this.wanted = count;
    for (let i = 0; i < count; i++) squares[i] = Infinity;
    this.search(1, 0, this.order.length);
    const entries: number[] = [];
    for (let i = 0; i < count && squares[i] < Infinity; i++) entries.push(found[i]);
    return entries;
  }

  /** The orthant of `origin` in which an entry lies, as `nearest` numbers them. */
  orthantOf(origin: number, entry: number, axes: number): number {
    const { coordinates } = this;
    let orthant = 0;
    for (let axis = 0; axis < axes; axis++) {
      orthant |= +(coordinates[3 * entry + axis] >= coordinates[3 * origin + axis]) << axis;
    }
    return orthant;
  }

  private *build(node: number, start: number, end: number, expired: () => boolean): Pausing<void> {
    if (end - start <= SMALL_NODE) return this.buildAtOnce(node, start, end);
    yield PAUSE;
    if (expired()) return;
    const middle = this.split(node, start, end);
    yield* this.build(2 * node, start, middle, expired);
    yield* this.build(2 * node + 1, middle, end, expired);
  }

  private buildAtOnce(node: number, start: number, end: number): void {
    const middle = this.split(node, start, end);
    if (end - start <= LEAF) return;
    this.buildAtOnce(2 * node, start, middle);
    this.buildAtOnce(2 * node + 1, middle, end);
  }

  /** Notes a node's box and, unless it is a leaf, halves it across its widest axis. Gives its middle. */
  private split(node: number, start: number, end: number): number {
    const { coordinates, boxes } = this;
    let widest = 0;
    for (let axis = 0, width = 0; axis < 3; axis++) {
      let least = Infinity;
      let greatest = -Infinity;
      for (let i = start; i < end; i++) {
        const value = coordinates[3 * i + axis];
        if (value < least) least = value;
        if (value > greatest) greatest = value;
      }
      boxes[6 * node + axis] = least;
      boxes[6 * node + 3 + axis] = greatest;
      if (greatest - least > width) [widest, width] = [axis, greatest - least];
    }
    const middle = (start + end) >> 1;
    if (end - start > LEAF) this.select(start, end - 1, middle, widest);
    return middle;
  }

  /** Hoare's selection: puts the entry of the given rank in place, and the lesser ones before it. */
  private select(low: number, high: number, rank: number, axis: number): void {
    const { coordinates } = this;
    while (low < high) {
      const pivot = coordinates[3 * (low + Math.floor((high - low) * PIVOT_SHARE)) + axis];
      let i = low;
      let j = high;
      while (i <= j) {
        while (coordinates[3 * i + axis] < pivot) i++;
        while (coordinates[3 * j + axis] > pivot) j--;
        if (i <= j) this.swap(i++, j--);
      }
      if (j < rank) low = i;
      if (rank < i) high = j;
    }
  }

  private swap(i: number, j: number): void {
    const { order, coordinates } = this;
    const point = order[i];
    order[i] = order[j];
    order[j] = point;
    for (let axis = 0; axis < 3; axis++) {
      const value = coordinates[3 * i + axis];
      coordinates[3 * i + axis] = coordinates[3 * j + axis];
      coordinates[3 * j + axis] = value;
    }
  }

  private search(node: number, start: number, end: number): void {
    if (end - start <= LEAF) {
      for (let i = start; i < end; i++) if (i !== this.origin) this.consider(i);
      return;
    }
    const { squares, origin } = this;
    const last = this.wanted - 1;
    const middle = (start + end) >> 1;
    const left = this.squareTo(2 * node);
    const right = this.squareTo(2 * node + 1);
    const leftFirst = left < right || (left === right && origin < middle);
    if (leftFirst && left < squares[last]) this.search(2 * node, start, middle);
    if (right < squares[last]) this.search(2 * node + 1, middle, end);
    if (!leftFirst && left < squares[last]) this.search(2 * node, start, middle);
  }

  /** The squared distance to a node's box, or Infinity if the box lies outside the query's. */
  private squareTo(node: number): number {
    const { boxes, query } = this;
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      const least = boxes[6 * node + axis];
      const greatest = boxes[6 * node + 3 + axis];
      if (greatest < query[3 + axis] || least >= query[6 + axis]) return Infinity;
      const value = query[axis];
      const gap = value < least ? least - value : value > greatest ? value - greatest : 0;
      square += gap * gap;
    }
    return square;
  }

  private consider(entry: number): void {
    const { coordinates, query, found, squares } = this;
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      const value = coordinates[3 * entry + axis];
      if (value < query[3 + axis] || value >= query[6 + axis]) return;
      square += (value - query[axis]) * (value - query[axis]);
    }
    let slot = this.wanted - 1;
    if (square >= squares[slot]) return;
    for (; slot > 0 && squares[slot - 1] > square; slot--) {
      found[slot] = found[slot - 1];
      squares[slot] = squares[slot - 1];
    }
    found[slot] = entry;
    squares[slot] = square;
  }
}
