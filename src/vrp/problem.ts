import type { TspPlace, TspPoint } from '../tsp/instance';

/**
 * How a distance between points or places is rounded: to a whole number, down to one decimal, or not at all.
 *
 * @category Vehicle routing
 */
export type VrpRounding = 'nearest' | 'tenths' | 'none';

/**
 * The earliest and the latest time, both included. Times are numbers of at least 0 in any one unit.
 *
 * @category Vehicle routing
 */
export type VrpWindow = readonly [from: number, to: number] | readonly number[];

/**
 * One kind of vehicle. Each vehicle drives at most one route.
 *
 * @category Vehicle routing
 */
export interface VrpVehicle {
  /** How many there are. Default: as many as are of use. */
  readonly count?: number;
  /** The most demand that one can serve. Default: any. */
  readonly capacity?: number;
  /** The most demand that all of this kind can serve together, such as their depot's stock. Default: any. */
  readonly totalCapacity?: number;
  /** The cost of using one at all. Default: 0. */
  readonly fixedCost?: number;
  /** The cost of each unit of distance. Default: 1. */
  readonly distanceCost?: number;
  /** The location of its depot. Default: 0. */
  readonly start?: number;
  /** The location at which it ends, or `null` to end at its last stop. Default: `start`. */
  readonly end?: number | null;
  /** When it may leave, and by when it must have ended. */
  readonly shift?: VrpWindow;
  /** The longest time from leaving to ending, waits included. It leaves late if that saves waiting. */
  readonly maxDuration?: number;
}

/**
 * A vehicle routing problem. Locations are counted from 0, and every list but `vehicles` and `depots` has an
 * entry for each. Every location that is not a depot is a stop to serve. Give `points`, `places` or `distances`.
 *
 * @category Vehicle routing
 */
export interface VrpProblem {
  readonly name?: string;
  /** Coordinates, with straight lines between them. */
  readonly points?: readonly TspPoint[];
  /** Latitudes and longitudes, with kilometres along great circles between them. */
  readonly places?: readonly TspPlace[];
  /** `distances[i][j]` leads from i to j, and may differ from the way back. Points or places then serve only for drawing. */
  readonly distances?: readonly ArrayLike<number>[];
  /** The time from each location to each other. Default: the distance over `speed`. */
  readonly durations?: readonly ArrayLike<number>[];
  /** Distance for each unit of time. Default: 1. */
  readonly speed?: number;
  /** For distances between points or places. Default: `'none'`. */
  readonly rounding?: VrpRounding;
  /** What each stop takes of a vehicle's capacity; 0 for a depot. Default: 0. */
  readonly demands?: ArrayLike<number>;
  /** When service may begin, or when a depot is open; `null` for any time. A vehicle that is early waits. */
  readonly windows?: readonly (VrpWindow | null | undefined)[];
  /** How long each stop takes; 0 for a depot. Default: 0. */
  readonly serviceTimes?: ArrayLike<number>;
  /** The price of leaving a stop out; `null` or `Infinity` if it must be served, as by default. */
  readonly skipCosts?: ArrayLike<number | null | undefined>;
  /** Default: any number of vehicles at location 0, with no limits. */
  readonly vehicles?: readonly VrpVehicle[];
  /** Depots besides those at which vehicles start or end. */
  readonly depots?: readonly number[];
}

/**
 * Who serves whom. A stop that is in no route is left out.
 *
 * @category Vehicle routing
 */
export type RoutePlan = readonly {
  /** The position of its kind in `vehicles`. */
  readonly vehicle: number;
  /** Its stops in order, as locations, without the depots. */
  readonly stops: readonly number[];
}[];
