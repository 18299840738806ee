import type { VrpRoute } from 'allele/vrp';
import { ensure } from '../runner';
import type { Fleet } from './fleet';
import type { Sheet, Stop } from './sheet';

const SLACK = 1e-6;

function kilometres({ at: [a, b] }: Stop, { at: [c, d] }: Stop, isOnEarth: boolean): number {
  if (!isOnEarth) return Math.hypot(a - c, b - d);
  const [up, round, from, to] = [a - c, b - d, a, c].map((degrees) => (degrees * Math.PI) / 180);
  return (
    2 *
    6371.0088 *
    Math.asin(
      Math.sqrt(Math.sin(up / 2) ** 2 + Math.cos(from) * Math.cos(to) * Math.sin(round / 2) ** 2),
    )
  );
}

/** The cost of some routes. Each must say truly whether it breaks a rule. */
export function checkRoutes(
  { stops, isOnEarth }: Sheet,
  routes: readonly VrpRoute[],
  fleet: Fleet,
): number {
  const [depot] = stops;
  const waiting = new Set(stops.slice(1));
  ensure(routes.length <= (fleet.vehicles ?? Infinity), 'there are too many routes');
  let cost = 0;
  for (const [at, route] of routes.entries()) {
    const visits = route.stops.map((stop) => stops[stop]);
    ensure(
      visits.every((stop) => waiting.delete(stop)),
      `route ${at + 1} repeats a stop`,
    );
    let [here, time, load] = [depot, route.departure, 0];
    let excess = depot.window[0] - time;
    for (const stop of fleet.open ? visits : [...visits, depot]) {
      const leg = kilometres(here, stop, isOnEarth);
      time = Math.max(time + (60 * leg) / fleet.speed, stop.window[0]);
      excess = Math.max(excess, time - stop.window[1]);
      [here, time, load, cost] = [stop, time + stop.service, load + stop.demand, cost + leg];
    }
    excess = Math.max(
      excess,
      load - (fleet.capacity ?? Infinity),
      time - route.departure - 60 * (fleet.hours ?? Infinity),
    );
    ensure(
      route.broken.length ? excess > -SLACK : excess < SLACK,
      `route ${at + 1} is wrongly said to ${route.broken.length ? 'break' : 'keep'} the rules`,
    );
    cost += fleet.vehicleCost;
  }
  for (const { name, skipCost } of waiting) {
    ensure(skipCost !== null, `${name} is not served`);
    cost += skipCost;
  }
  return cost;
}
