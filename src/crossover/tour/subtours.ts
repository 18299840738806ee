import type { LinkedTour } from './linked-tour';

/**
 * The subtours of a changed tour, each a chain of segments of its old order. Finding them costs
 * time in the number of removed edges, not of cities.
 */
export class Subtours {
  /** The subtours that remain. */
  count = 0;
  /** Segment s takes the positions after `ends[s - 1]`, up to and including `ends[s]`. */
  private readonly ends: Int32Array;
  private segments = 0;
  /** The segment of each city that is the first or last of one. */
  private readonly segmentAt: Int32Array;
  /** A subtour goes by the number of one of its segments. */
  private readonly labels: Int32Array;
  /** The segments of a subtour form a ring. */
  private readonly nextSegment: Int32Array;
  private readonly sizes: Int32Array;
  private readonly remaining: Int32Array;

  constructor(size: number) {
    this.ends = new Int32Array(size);
    this.segmentAt = new Int32Array(size);
    this.labels = new Int32Array(size);
    this.nextSegment = new Int32Array(size);
    this.sizes = new Int32Array(size);
    this.remaining = new Int32Array(size);
  }

  /** Starts afresh, with the one cut that keeps segments from wrapping round. */
  clear(): void {
    this.segments = 1;
    this.ends[0] = this.ends.length - 1;
  }

  /** Notes the removal of the edge between two neighbouring positions. */
  cut(i: number, j: number): void {
    if (Math.abs(i - j) === 1) this.ends[this.segments++] = Math.min(i, j);
  }

  /** Labels the segments by hopping over the tour's new edges. */
  find({ order, links }: LinkedTour): void {
    const { ends, segments, segmentAt, labels, nextSegment } = this;
    sortStart(ends, segments);
    for (let s = 0; s < segments; s++) {
      segmentAt[order[this.firstOf(s)]] = segmentAt[order[ends[s]]] = s;
      labels[s] = -1;
    }
    this.count = 0;
    for (let label = 0; label < segments; label++) {
      if (labels[label] >= 0) continue;
      let size = 0;
      let city = order[this.firstOf(label)];
      let previous = links[2 * city];
      for (let s = label; labels[s] < 0; s = nextSegment[s] = segmentAt[city]) {
        const first = this.firstOf(s);
        const last = ends[s];
        labels[s] = label;
        size += last - first + 1;
        if (first < last) {
          const forwards = city === order[first];
          previous = order[forwards ? last - 1 : first + 1];
          city = order[forwards ? last : first];
        }
        const next = links[2 * city] ^ links[2 * city + 1] ^ previous;
        previous = city;
        city = next;
      }
      this.sizes[label] = size;
      this.remaining[this.count++] = label;
    }
  }

  /** Takes the smallest subtour off the list, and gives its label. */
  takeSmallest(): number {
    const { remaining, sizes } = this;
    let smallest = 0;
    for (let i = 1; i < this.count; i++) {
      if (sizes[remaining[i]] < sizes[remaining[smallest]]) smallest = i;
    }
    const label = remaining[smallest];
    remaining[smallest] = remaining[--this.count];
    return label;
  }

  /** Writes a subtour's cities into `cities`, and gives their number. */
  list(label: number, order: Int32Array, cities: Int32Array): number {
    let count = 0;
    let s = label;
    do {
      for (let i = this.firstOf(s), last = this.ends[s]; i <= last; i++) cities[count++] = order[i];
      s = this.nextSegment[s];
    } while (s !== label);
    return count;
  }

  /** Makes a taken subtour part of the one that holds `position`. */
  absorb(label: number, position: number): void {
    const { ends, labels, nextSegment } = this;
    let low = 0;
    for (let high = this.segments - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (ends[middle] < position) low = middle + 1;
      else high = middle;
    }
    const host = labels[low];
    for (let s = label; labels[s] === label; s = nextSegment[s]) labels[s] = host;
    const after = nextSegment[host];
    nextSegment[host] = nextSegment[label];
    nextSegment[label] = after;
    this.sizes[host] += this.sizes[label];
  }

  private firstOf(segment: number): number {
    return segment === 0 ? 0 : this.ends[segment - 1] + 1;
  }
}

/** Up to this many values, an insertion sort is over before the built-in one has been called. */
const SHORT_SORT = 48;

/** Sorts the first `count` values. */
function sortStart(values: Int32Array, count: number): void {
  if (count > SHORT_SORT) {
    values.subarray(0, count).sort();
    return;
  }
  for (let i = 1; i < count; i++) {
    const value = values[i];
    let j = i;
    for (; j > 0 && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
}
