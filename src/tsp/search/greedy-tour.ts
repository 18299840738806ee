import { PAUSE, type Pausing } from '../../core/pause';
import type { NeighbourGraph } from '../../crossover/tour/neighbour-graph';
import { inChunks } from '../in-chunks';
import { inOrder, mapPart, renumber, type CityMap } from '../network/city-map';
import { tourInOrder } from './nearest-neighbour-tour';

/** How many of a city's neighbours are tried. Edges to further ones would seldom be taken, but must be sorted. */
const WIDTH = 6;
/** More slots than any graph has, and the bits that a length gives up so that a key with both is exact. */
const SLOTS = 2 ** 28;
const DROPPED_BITS = 6;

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
  *joinAll({ size, starts, near, lengths }: NeighbourGraph, cities: Int32Array): Pausing<void> {
    // The built-in sort of numbers is far quicker than one that compares by a function. So each key
    // holds the leading bits of a length, which rise with it, and then the slot.
    let least = 0;
    yield* inChunks(size, (city) => {
      if (starts[city] < starts[city + 1]) least = Math.min(least, lengths[starts[city]]);
    });
    const rounded = new Float32Array(1);
    const bits = new Int32Array(rounded.buffer);
    const owners = new Int32Array(near.length);
    const keys = new Float64Array(WIDTH * size);
    let count = 0;
    yield* inChunks(size, (city) => {
      const end = Math.min(starts[city] + WIDTH, starts[city + 1]);
      for (let slot = starts[city]; slot < end; slot++) {
        owners[slot] = city;
        rounded[0] = lengths[slot] - least;
        keys[count++] = (bits[0] >> DROPPED_BITS) * SLOTS + slot;
      }
    });
    keys.subarray(0, count).sort();
    yield PAUSE;
    yield* inChunks(count, (i) => {
      const slot = keys[i] - Math.floor(keys[i] / SLOTS) * SLOTS;
      this.join(cities[owners[slot]], cities[near[slot]]);
    });
  }
}

/**
 * Takes the shortest edges that keep a tour possible. When the lists are used up, it makes new ones among
 * the loose ends. So it finishes each cluster before it joins them.
 */
export function* greedyTour(map: CityMap, expired: () => boolean): Pausing<Int32Array> {
  const { graph } = map;
  const fragments = new Fragments(graph);
  let ends: Int32Array = inOrder(graph.size);
  yield* fragments.joinAll(graph, ends);
  for (let before = Infinity; fragments.count > 1 && fragments.count < before && !expired();) {
    before = fragments.count;
    ends = ends.filter((city) => fragments.isEnd(city));
    const part = yield* mapPart(map, ends, [], expired);
    yield* fragments.joinAll(part.graph, renumber(part.cities, ends));
  }
  return tourInOrder({ ...graph, fixed: fragments.links }, inOrder(graph.size));
}
