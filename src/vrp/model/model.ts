/*
 * A problem as the search reads it. Its *sites* are the stops, from 0 and with near ones close in number; then the
 * depots; and last a site that is no distance from anywhere, at which a route ends if it need not return.
 */
import { distanceOf, type Between } from '../../tsp/distance';
import { placesOf } from '../../tsp/network/city-map';
import { KdTree } from '../../tsp/network/kd-tree';
import { indices } from '../../util/arrays';
import type { Problem } from './read-problem';

/** A kind of vehicle, with sites for its depots and with their hours taken into its own. */
export interface Kind {
  readonly count: number;
  readonly capacity: number;
  readonly totalCapacity: number;
  readonly maxDuration: number;
  readonly fixedCost: number;
  readonly rate: number;
  readonly start: number;
  readonly end: number;
  readonly leaveFrom: number;
  readonly leaveBy: number;
  readonly endFrom: number;
  readonly endBy: number;
}

/** Up to this many sites, distances between points are stored. */
const MOST_STORED = 1200;

/** A limit, widened so that decimals which add up to it exactly stay within it in any order of summing. */
const lenient = (limit: number): number => limit * (1 + 1e-13) + 1e-9;

function measureOf({ map, distances, rounding }: Problem, locations: Int32Array): Between {
  if (distances || !map) return between(distances as readonly ArrayLike<number>[], locations);
  const exact = distanceOf(map, locations);
  if (rounding === 'nearest') return (a, b) => Math.floor(exact(a, b) + 0.5);
  return rounding === 'tenths' ? (a, b) => Math.floor(10 * exact(a, b) + 1e-9) / 10 : exact;
}

const between =
  (matrix: readonly ArrayLike<number>[], locations: Int32Array): Between =>
  (a, b) =>
    matrix[locations[a]][locations[b]];

/** A square table with a last row and column of zeros. */
function tableOf(measure: Between, size: number, isSymmetric: boolean): Float64Array {
  const width = size + 1;
  const table = new Float64Array(width * width);
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < a; b++) {
      const length = (table[a * width + b] = measure(a, b));
      table[b * width + a] = isSymmetric ? length : measure(b, a);
    }
  }
  return table;
}

function isMirrored(table: Float64Array, width: number): boolean {
  for (let a = 0; a < width; a++)
    for (let b = 0; b < a; b++) if (table[a * width + b] !== table[b * width + a]) return false;
  return true;
}

export class Model {
  /** The number of stops. */
  readonly size: number;
  readonly nowhere: number;
  /** The location of each site, and the site of each location. */
  readonly locations: Int32Array;
  readonly sites: Int32Array;
  /** Its entries are the stops' sites. */
  readonly tree: KdTree | undefined;
  readonly demands: Float64Array;
  readonly services: Float64Array;
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  readonly skipCosts: Float64Array;
  readonly kinds: readonly Kind[];
  /** Whether any rule is about time, any kind has a longest duration, any stop may be left out, and any kind has a total capacity. */
  readonly isTimed: boolean;
  readonly limitsDuration: boolean;
  readonly hasOptional: boolean;
  readonly hasTotals: boolean;
  readonly isSymmetric: boolean;
  private readonly width: number;
  private readonly lengths: Float64Array | undefined;
  private readonly durations: Float64Array | undefined;
  private readonly measure: Between;
  /** Time for each unit of distance. */
  private readonly pace: number;

  /** Once `expired`, the tree is left unfinished, and no search may follow. */
  constructor(
    readonly problem: Problem,
    expired = (): boolean => false,
  ) {
    const { size, map, distances, durations, depots, windows } = problem;
    const stops = indices(size).filter((location) => !depots.has(location));
    const places = map && !distances && stops.length ? placesOf(map) : undefined;
    this.tree =
      places &&
      new KdTree(
        stops.map((stop) => places[stop]),
        expired,
      );
    this.locations = Int32Array.from([
      ...Array.from(this.tree?.order ?? stops.keys(), (i) => stops[i]),
      ...depots,
    ]);
    this.sites = new Int32Array(size);
    this.locations.forEach((location, site) => (this.sites[location] = site));
    this.size = stops.length;
    this.nowhere = size;
    this.width = size + 1;
    const bySite = (read: (location: number) => number): Float64Array =>
      Float64Array.from(this.locations, read);
    this.demands = bySite((i) => problem.demands[i]);
    this.services = bySite((i) => problem.serviceTimes[i]);
    this.opens = bySite((i) => windows[i][0]);
    this.closes = bySite((i) => lenient(windows[i][1]));
    this.skipCosts = bySite((i) => problem.skipCosts[i]).subarray(0, stops.length);
    this.kinds = problem.vehicles.map(({ start, end, shift, ...vehicle }) => ({
      count: Math.min(vehicle.count, stops.length),
      capacity: lenient(vehicle.capacity),
      totalCapacity: lenient(vehicle.totalCapacity),
      maxDuration: lenient(vehicle.maxDuration),
      fixedCost: vehicle.fixedCost,
      rate: vehicle.distanceCost,
      start: this.sites[start],
      end: end === null ? size : this.sites[end],
      leaveFrom: Math.max(shift[0], windows[start][0]),
      leaveBy: lenient(Math.min(shift[1], windows[start][1])),
      endFrom: end === null ? 0 : windows[end][0],
      endBy: lenient(Math.min(shift[1], end === null ? Infinity : windows[end][1])),
    }));
    this.isTimed =
      this.closes.some((time) => time < Infinity) ||
      this.kinds.some(({ endBy, maxDuration }) => Math.min(endBy, maxDuration) < Infinity);
    this.limitsDuration = this.kinds.some(({ maxDuration }) => maxDuration < Infinity);
    this.hasOptional = this.skipCosts.some((cost) => cost < Infinity);
    this.hasTotals = this.kinds.some(({ totalCapacity }) => totalCapacity < Infinity);
    this.measure = measureOf(problem, this.locations);
    this.lengths =
      distances || size <= MOST_STORED ? tableOf(this.measure, size, !distances) : undefined;
    this.durations = durations && tableOf(between(durations, this.locations), size, false);
    this.isSymmetric = !distances || isMirrored(this.lengths as Float64Array, this.width);
    this.pace = 1 / problem.speed;
  }

  distance(from: number, to: number): number {
    const { lengths } = this;
    if (lengths) return lengths[from * this.width + to];
    return from === this.nowhere || to === this.nowhere ? 0 : this.measure(from, to);
  }

  /** The time of a leg whose distance is known. */
  travel(from: number, to: number, distance: number): number {
    const { durations } = this;
    return durations ? durations[from * this.width + to] : distance * this.pace;
  }

  time(from: number, to: number): number {
    return this.travel(from, to, this.distance(from, to));
  }
}
