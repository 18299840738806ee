/* Drives each route of a plan, and says what it costs and which rules it breaks. */
import type { ConstrainedFitness } from '../constraint/constrained-fitness';
import { sumOf } from '../util/vectors';
import { Model, type Kind } from './model/model';
import type { RoutePlan } from './problem';

/**
 * A rule that a route breaks.
 *
 * @category Vehicle routing
 */
export interface VrpBreach {
  /** `'shift'` covers the hours of the depots too. */
  readonly rule: 'capacity' | 'totalCapacity' | 'window' | 'shift' | 'maxDuration';
  /** By how much load or time. */
  readonly by: number;
  /** For `'window'`, the location that is reached late. */
  readonly stop?: number;
}

/**
 * One vehicle's day.
 *
 * @category Vehicle routing
 */
export interface VrpRoute {
  /** The position of its kind in `vehicles`. */
  readonly vehicle: number;
  /** Its stops in order, as locations counted from 0, without the depots. */
  readonly stops: number[];
  readonly load: number;
  readonly distance: number;
  /** The fixed cost and that of the distance. */
  readonly cost: number;
  /** When it leaves its depot: no earlier than it must, if that saves waiting. */
  readonly departure: number;
  /** When it reaches each stop. Service begins then, or when the stop's window opens. */
  readonly arrivals: number[];
  /** When it reaches its last depot, or ends its last service if it has none. */
  readonly finish: number;
  /** Empty if the route is feasible. */
  readonly broken: VrpBreach[];
}

/**
 * A plan, measured.
 *
 * @category Vehicle routing
 */
export interface VrpSolution {
  readonly routes: VrpRoute[];
  /** The locations that are left out. */
  readonly skipped: number[];
  /** That of the routes, and the price of the stops that are left out. */
  readonly cost: number;
  /** Whether no route breaks a rule. */
  readonly feasible: boolean;
}

/** The earliest departure with the least waiting that makes no stop late, or any later than it is. */
function departureOf(model: Model, kind: Kind, sites: readonly number[]): number {
  let [time, here, waited, slack] = [kind.leaveFrom, kind.start, 0, kind.leaveBy - kind.leaveFrom];
  for (const site of sites) {
    time += model.time(here, site);
    slack = Math.min(slack, waited + model.problem.windows[model.locations[site]][1] - time);
    waited += Math.max(0, model.opens[site] - time);
    time = Math.max(time, model.opens[site]) + model.services[site];
    here = site;
  }
  time += model.time(here, kind.end);
  return kind.leaveFrom + Math.max(0, Math.min(slack, waited + Math.max(0, kind.endFrom - time)));
}

/** Sums of tenths, without the dust of binary fractions. */
const tidy = (model: Model, sum: number): number =>
  model.problem.rounding === 'tenths' ? +sum.toPrecision(13) : sum;

function drive(model: Model, { vehicle, stops }: RoutePlan[number]): VrpRoute {
  const kind = model.kinds[vehicle];
  const sites = stops.map((stop) => model.sites[stop]);
  const broken: VrpBreach[] = [];
  function check(rule: VrpBreach['rule'], value: number, limit: number, stop?: number): void {
    if (value <= limit) return;
    // The limits are a hair wider than the user's.
    const by = +(value - limit).toPrecision(7);
    broken.push(stop === undefined ? { rule, by } : { rule, by, stop });
  }
  const departure = departureOf(model, kind, sites);
  let [time, here, distance, load] = [departure, kind.start, 0, 0];
  const arrivals = sites.map((site, i) => {
    const arrival = time + model.time(here, site);
    check('window', arrival, model.closes[site], stops[i]);
    distance += model.distance(here, site);
    load += model.demands[site];
    time = Math.max(arrival, model.opens[site]) + model.services[site];
    here = site;
    return tidy(model, arrival);
  });
  distance = tidy(model, distance + model.distance(here, kind.end));
  const finish = Math.max(time + model.time(here, kind.end), kind.endFrom);
  check('capacity', load, kind.capacity);
  check('shift', Math.max(finish - kind.endBy, kind.leaveFrom - kind.leaveBy), 0);
  check('maxDuration', finish - departure, kind.maxDuration + 1e-15 * finish);
  const cost = kind.fixedCost + kind.rate * distance;
  return {
    vehicle,
    stops: [...stops],
    load,
    distance,
    cost,
    departure: tidy(model, departure),
    arrivals,
    finish: tidy(model, finish),
    broken,
  };
}

export function measurePlan(model: Model, plan: RoutePlan): VrpSolution {
  const routes = plan.filter(({ stops }) => stops.length).map((route) => drive(model, route));
  const isServed = new Uint8Array(model.sites.length);
  const totals = model.kinds.map(({ totalCapacity }) => -totalCapacity);
  for (const { vehicle, stops, load } of routes) {
    for (const stop of stops) isServed[stop] = 1;
    totals[vehicle] += load;
  }
  totals.forEach((excess, kind) => {
    const last = excess > 0 ? routes.findLast(({ vehicle }) => vehicle === kind) : undefined;
    last?.broken.push({ rule: 'totalCapacity', by: +excess.toPrecision(7) });
  });
  const skipped: number[] = [];
  model.sites.forEach(
    (site, location) => site < model.size && !isServed[location] && skipped.push(location),
  );
  const cost =
    sumOf(routes.map((route) => route.cost)) +
    sumOf(skipped.map((stop) => model.problem.skipCosts[stop]));
  return {
    routes,
    skipped,
    cost: tidy(model, cost),
    feasible: routes.every(({ broken }) => !broken.length),
  };
}

export function fitnessOf(model: Model, plan: RoutePlan): ConstrainedFitness {
  const { routes, cost } = measurePlan(model, plan);
  return {
    value: cost,
    violation: sumOf(routes.flatMap(({ broken }) => broken.map(({ by }) => by))),
  };
}
