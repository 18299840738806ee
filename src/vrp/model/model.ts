/*
 * A problem as the search reads it. Its *sites* are the stops, from 0 and with near ones close in number; then the
 * depots; and last a site that is no distance from anywhere, at which a route ends if it need not return.
 */
import { PAUSE, type Pausing } from '../../core/pause';
import { clamp } from '../../genome/genes';
import type { Between } from '../../tsp/distance';
import { placesOf } from '../../tsp/network/city-map';
import { KdTree } from '../../tsp/network/kd-tree';
import { indices } from '../../util/arrays';
import type { Problem } from './read-problem';
import { travelOf, type Travel } from './travel';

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

/**
 * Inserting or moving a stop may take a pass over all stops, when a route is very long or a matrix must be scanned.
 * So many stops may be passed between two pauses, and a small problem pauses after `LONGEST_STRIDE` such operations.
 */
const STOPS_BETWEEN_PAUSES = 20_000;
const LONGEST_STRIDE = 16;

/** A limit, widened so that decimals which add up to it exactly stay within it in any order of summing. */
const widened = (limit: number): number => limit * (1 + 1e-13) + 1e-9;

export class Model {
  /** The number of stops. */
  readonly size: number;
  readonly nowhere: number;
  /** The operations on single stops that a search may make between two pauses. */
  readonly stride: number;
  /** The site of each location. */
  readonly sites: Int32Array;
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
  private readonly distanceOf: Between;
  private readonly durationOf: Between | undefined;
  /** Time for each unit of distance. */
  private readonly pace: number;

  /**
   * @param locations - The location of each site.
   * @param tree - Its entries are the stops' sites.
   */
  constructor(
    readonly problem: Problem,
    readonly locations: Int32Array,
    readonly tree: KdTree | undefined,
    travel: Travel,
  ) {
    const { size, depots, windows } = problem;
    this.sites = new Int32Array(size);
    this.locations.forEach((location, site) => (this.sites[location] = site));
    this.size = size - depots.size;
    this.stride = clamp(Math.floor(STOPS_BETWEEN_PAUSES / size), 1, LONGEST_STRIDE);
    this.nowhere = size;
    this.width = size + 1;
    const bySite = (read: (location: number) => number): Float64Array =>
      Float64Array.from(this.locations, read);
    this.demands = bySite((i) => problem.demands[i]);
    this.services = bySite((i) => problem.serviceTimes[i]);
    this.opens = bySite((i) => windows[i][0]);
    this.closes = bySite((i) => widened(windows[i][1]));
    this.skipCosts = bySite((i) => problem.skipCosts[i]).subarray(0, this.size);
    this.kinds = problem.vehicles.map(({ start, end, shift, ...vehicle }) => ({
      count: Math.min(vehicle.count, this.size),
      capacity: widened(vehicle.capacity),
      totalCapacity: widened(vehicle.totalCapacity),
      maxDuration: widened(vehicle.maxDuration),
      fixedCost: vehicle.fixedCost,
      rate: vehicle.distanceCost,
      start: this.sites[start],
      end: end === null ? size : this.sites[end],
      leaveFrom: Math.max(shift[0], windows[start][0]),
      leaveBy: widened(Math.min(shift[1], windows[start][1])),
      endFrom: end === null ? 0 : windows[end][0],
      endBy: widened(Math.min(shift[1], end === null ? Infinity : windows[end][1])),
    }));
    this.isTimed =
      this.closes.some((time) => time < Infinity) ||
      this.kinds.some(({ endBy, maxDuration }) => Math.min(endBy, maxDuration) < Infinity);
    this.limitsDuration = this.kinds.some(({ maxDuration }) => maxDuration < Infinity);
    this.hasOptional = this.skipCosts.some((cost) => cost < Infinity);
    this.hasTotals = this.kinds.some(({ totalCapacity }) => totalCapacity < Infinity);
    this.distanceOf = travel.distanceOf;
    this.durationOf = travel.durationOf;
    this.lengths = travel.lengths;
    this.durations = travel.durations;
    this.isSymmetric = travel.isSymmetric;
    this.pace = 1 / problem.speed;
  }

  distance(from: number, to: number): number {
    const { lengths } = this;
    if (lengths) return lengths[from * this.width + to];
    return from === this.nowhere || to === this.nowhere ? 0 : this.distanceOf(from, to);
  }

  /** The time of an edge whose distance is known. */
  travel(from: number, to: number, distance: number): number {
    const { durations } = this;
    if (durations) return durations[from * this.width + to];
    return this.durationOf ? this.measured(this.durationOf, from, to) : distance * this.pace;
  }

  private measured(measure: Between, from: number, to: number): number {
    return from === this.nowhere || to === this.nowhere ? 0 : measure(from, to);
  }

  time(from: number, to: number): number {
    return this.travel(from, to, this.distance(from, to));
  }
}

/** Once `expired`, the tree is left unfinished and no table is made, so no search may follow. */
export function* buildModel(problem: Problem, expired = (): boolean => false): Pausing<Model> {
  const { size, map, distances, depots } = problem;
  const stops = indices(size).filter((location) => !depots.has(location));
  const places = map && !distances && stops.length ? placesOf(map) : undefined;
  const placesOfStops = places && stops.map((stop) => places[stop]);
  yield PAUSE;
  const tree = placesOfStops && (yield* KdTree.of(placesOfStops, expired));
  yield PAUSE;
  const locations = Int32Array.from([
    ...Array.from(tree?.order ?? stops.keys(), (i) => stops[i]),
    ...depots,
  ]);
  return new Model(problem, locations, tree, yield* travelOf(problem, locations, expired));
}
