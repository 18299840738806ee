/* A change of vehicle, which ends some steps of ruin and recreate in a mixed fleet. */
import type { Journal } from '../journal';
import { ABSENT, ROUNDING, type Routes } from '../routes';

/** Gives the stops of one route to another kind of vehicle, in exchange with `other` if that is a route. */
function reassign(routes: Routes, route: number, kind: number, other: number): void {
  const [own, stops] = [routes.kindOf[route], routes.stopsOf(route)];
  routes.clear(route);
  if (other !== ABSENT) {
    const others = routes.stopsOf(other);
    routes.clear(other);
    routes.fill(other, own, others);
  }
  routes.fill(route, kind, stops);
}

/**
 * Moves a route to another kind of vehicle if that lowers the cost with the penalties, and says whether it did.
 * If all of that kind are taken, the one of them at `turn`, modulo their number, takes this route's vehicle.
 */
export function changeVehicle(
  routes: Routes,
  journal: Journal,
  route: number,
  kind: number,
  turn: number,
): boolean {
  const own = routes.kindOf[route];
  const { count } = routes.model.kinds[kind];
  if (own === kind || own === ABSENT || !count) return false;
  const isFull = routes.used[kind] >= count;
  const other = isFull
    ? routes.order.subarray(0, routes.count).filter((each) => routes.kindOf[each] === kind)[
        turn % count
      ]
    : ABSENT;
  const before = routes.cost + routes.penalty();
  journal.note(route);
  if (isFull) journal.note(other);
  reassign(routes, route, kind, other);
  if (routes.cost + routes.penalty() < before * (1 - ROUNDING)) return true;
  reassign(routes, route, own, other);
  return false;
}
