import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import { inOrder, mapPart, renumber, type CityMap } from '../network/city-map';
import { tourInOrder } from './nearest-neighbour-tour';

/** How many of a city's neighbours are tried, and more slots than any graph has. */
const WIDTH = 6;
const SLOTS = 2 ** 28;

/** Paths that grow by edges between their ends. */
class Fragments {
  /** The neighbours of city c in slots 2c and 2c + 1, or -1. */
  readonly links: Int32Array;
  /** For the end of a path, its other end. */
  readonly otherEnd: Int32Array;
  count: number;

  constructor({ size, fixed }: NeighbourGraph) {
    this.links = new Int32Array(2 * size).fill(-1);
    this.otherEnd = inOrder(size);
    this.count = size;
    fixed?.forEach((partner, slot) => partner > slot >> 1 && this.join(slot >> 1, partner));
  }

  isEnd(city: number): boolean {
    return this.links[2 * city + 1] < 0;
  }

  join(a: number, b: number): void {
    const { links, otherEnd } = this;
    if (!this.isEnd(a) || !this.isEnd(b) || otherEnd[a] === b) return;
    links[2 * a + +(links[2 * a] >= 0)] = b;
    links[2 * b + +(links[2 * b] >= 0)] = a;
    const [first, last] = [otherEnd[a], otherEnd[b]];
    otherEnd[(otherEnd[first] = last)] = first;
    this.count--;
  }

  /** Tries the listed edges, shortest first. The graph's city c is `cities[c]`. */
  joinAll({ size, starts, near, lengths }: NeighbourGraph, cities: Int32Array): void {
    // The built-in sort of numbers is far quicker than one that compares by a function. So each key
    // holds the leading bits of a length, which rise with it, and then the slot.
    const least = lengths.reduce((a, b) => Math.min(a, b), 0);
    const bits = new Int32Array(new Float32Array(lengths.map((length) => length - least)).buffer);
    const owners = new Int32Array(near.length);
    const keys = new Float64Array(WIDTH * size);
    let count = 0;
    for (let city = 0; city < size; city++) {
      for (
        let slot = starts[city];
        slot < Math.min(starts[city] + WIDTH, starts[city + 1]);
        slot++
      ) {
        owners[slot] = city;
        keys[count++] = (bits[slot] >> 6) * SLOTS + slot;
      }
    }
    for (const key of keys.subarray(0, count).sort()) {
      const slot = key - Math.floor(key / SLOTS) * SLOTS;
      this.join(cities[owners[slot]], cities[near[slot]]);
    }
  }
}

/**
 * Takes the shortest edges that keep a tour possible. When the lists are used up, it makes new ones among
 * the loose ends. So it finishes each cluster before it joins them.
 */
export function greedyTour(map: CityMap, expired: () => boolean): Int32Array {
  const { graph } = map;
  const fragments = new Fragments(graph);
  let ends: Int32Array = inOrder(graph.size);
  fragments.joinAll(graph, ends);
  for (let before = Infinity; fragments.count > 1 && fragments.count < before && !expired();) {
    before = fragments.count;
    ends = ends.filter((city) => fragments.isEnd(city));
    const part = mapPart(map, ends, [], expired);
    fragments.joinAll(part.graph, renumber(part.cities, ends));
  }
  return tourInOrder({ ...graph, fixed: fragments.links }, inOrder(graph.size));
}
