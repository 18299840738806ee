import { tabulateReals } from '../util/arrays';
import { checkFunction, checkNumber, checkOptions, refuse, show } from '../core/check';

/**
 * Options of {@link decodeSplit} and {@link decodeSweep}: what routes cost, and what limits them.
 *
 * @category Decoders
 */
export interface RoutingOptions<T> {
  /** Where every route starts and ends. */
  readonly depot: T;
  /** The length of a leg. It need not be symmetric, or obey the triangle inequality. */
  readonly distance: (from: T, to: T) => number;
  /** A stop's load. Default: 1. */
  readonly demand?: (stop: T) => number;
  /** The greatest load of a route. Default: no limit. */
  readonly capacity?: number;
  /** The greatest length of a route, with `stopLength` for each stop. Default: no limit. */
  readonly maxLength?: number;
  /** The time spent at a stop, as the length that could be driven in it. It costs nothing. Default: 0. */
  readonly stopLength?: number;
  /** What each route costs besides its length. Default: 0. */
  readonly routeCost?: number;
}

/**
 * Routes that serve each stop once.
 *
 * @category Decoders
 */
export interface Routing<T> {
  /** The stops of each route in order, without the depot. */
  readonly routes: T[][];
  /** The sum of their lengths and route costs. */
  readonly cost: number;
}

/** Checked options, whose `distance` checks its results too. */
export type RoutingRules<T> = Required<RoutingOptions<T>>;

export function readRouting<T>(
  caller: string,
  stops: readonly T[],
  options: RoutingOptions<T>,
  own: readonly string[] = [],
): RoutingRules<T> {
  if (!Array.isArray(stops)) refuse(caller, 'the stops', 'an array', stops);
  const limits = ['capacity', 'maxLength', 'stopLength', 'routeCost'];
  checkOptions(caller, options, ['depot', 'distance', 'demand', ...limits, ...own]);
  const { depot, demand = () => 1, capacity = Infinity, maxLength = Infinity } = options;
  const { stopLength = 0, routeCost = 0 } = options;
  if (depot === undefined) refuse(caller, 'depot', 'a place that distance takes', depot);
  checkFunction(caller, 'distance', options.distance);
  checkFunction(caller, 'demand', demand);
  if (capacity !== Infinity) checkNumber(caller, 'capacity', capacity, 0);
  if (maxLength !== Infinity) checkNumber(caller, 'maxLength', maxLength, 0);
  checkNumber(caller, 'stopLength', stopLength, 0);
  checkNumber(caller, 'routeCost', routeCost, 0);
  const distance = (from: T, to: T): number => {
    const length = options.distance(from, to);
    checkNumber(caller, 'the result of distance', length, 0);
    return length;
  };
  return { depot, distance, demand, capacity, maxLength, stopLength, routeCost };
}

/** For each stop of a sequence: its load, and its legs from the depot, from the stop before, and home. */
export type Legs = Readonly<Record<'load' | 'out' | 'onward' | 'home', readonly number[]>>;

/** The stop before the first is the last. */
export function measureLegs<T>(caller: string, stops: readonly T[], rules: RoutingRules<T>): Legs {
  const { depot, distance, demand, capacity } = rules;
  const { length } = stops;
  const load = tabulateReals(length, (i) => {
    const value = demand(stops[i]);
    const fits = Number.isFinite(value) && value >= 0 && value <= capacity;
    if (!fits) checkNumber(caller, `the demand of ${show(stops[i])}`, value, 0, capacity);
    return value;
  });
  return {
    load,
    out: tabulateReals(length, (i) => distance(depot, stops[i])),
    onward: tabulateReals(length, (i) =>
      length > 1 ? distance(stops[(i || length) - 1], stops[i]) : 0,
    ),
    home: tabulateReals(length, (i) => distance(stops[i], depot)),
  };
}

export function refuseUnreachable(caller: string, stop: unknown, maxLength: number): never {
  refuse(caller, 'maxLength', `enough for a route to ${show(stop)}`, maxLength);
}
