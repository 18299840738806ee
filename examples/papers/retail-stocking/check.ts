import { ensure } from '../../runner';
import { HOURS_A_DAY, HOURS_A_STOP, KM_AN_HOUR, PATTERNS, WEEKDAYS } from './chain';
import type { Chain, Place, StockingAnswer, Vehicle } from './chain';

const within = (amount: number, limit: number): boolean => amount <= limit * (1 + 1e-9);

function roundTrip(stops: readonly Place[]): number {
  return stops.reduce((km, { x, y }, i) => {
    const next = stops[(i + 1) % stops.length];
    return km + Math.sqrt((next.x - x) ** 2 + (next.y - y) ** 2);
  }, 0);
}

export function checkPolicy(chain: Chain, { solution }: StockingAnswer, vehicle: Vehicle): number {
  const { warehouse, shops } = chain;
  const { days, routes } = solution;
  ensure(
    days.length === shops.length && routes.length === WEEKDAYS.length,
    'the week is incomplete',
  );
  const services = shops.map(({ name, services }, shop) => {
    const service = services[days[shop].length];
    const isPattern = PATTERNS.some((pattern) => pattern.join() === days[shop].join());
    ensure(service && isPattern, `${name} may not be served on days ${days[shop]}`);
    return service;
  });
  let cost = services.reduce((sum, { inventoryCost }) => sum + inventoryCost, 0);
  routes.forEach((today, day) => {
    const due = [...shops.keys()].filter((shop) => days[shop].includes(day));
    const served = today.flat().sort((a, b) => a - b);
    ensure(
      served.join() === due.join(),
      `${WEEKDAYS[day]} does not serve each shop that is due once`,
    );
    for (const route of today) {
      const km = roundTrip([warehouse, ...route.map((shop) => shops[shop])]);
      const load = route.reduce((sum, shop) => sum + services[shop].delivery, 0);
      ensure(within(load, vehicle.capacity), `a vehicle carries ${load}`);
      const hours = km / KM_AN_HOUR + HOURS_A_STOP * route.length;
      ensure(within(hours, HOURS_A_DAY), `a route takes ${hours} hours`);
      cost += km * vehicle.costPerKm;
    }
  });
  return cost;
}
