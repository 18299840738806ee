import { ensure } from '../../runner';
import type { Instance, RoutingAnswer } from './instance';

const holds = (load: number, capacity: number): boolean => load <= capacity * (1 + 1e-9);

function legCost(
  [ax, ay]: readonly number[],
  [bx, by]: readonly number[],
  scaled: boolean,
): number {
  const length = Math.sqrt((ax - bx) ** 2 + (ay - by) ** 2);
  return scaled ? Math.ceil(100 * length) : length;
}

export function checkRoutes(instance: Instance, { solution }: RoutingAnswer): number {
  const { customers, depots } = instance;
  const unserved = new Set(customers.keys());
  const shipped = new Map<number, number>();
  let cost = 0;
  for (const route of solution) {
    ensure(depots[route.depot], `there is no depot ${route.depot}`);
    let load = 0;
    let here = depots[route.depot].at;
    for (const customer of route.customers) {
      ensure(unserved.delete(customer), `customer ${customer} is unknown or served twice`);
      load += customers[customer].demand;
      cost += legCost(here, customers[customer].at, instance.scaled);
      here = customers[customer].at;
    }
    cost += legCost(here, depots[route.depot].at, instance.scaled) + instance.routeCost;
    ensure(holds(load, instance.vehicleCapacity), `a vehicle carries ${load}`);
    shipped.set(route.depot, (shipped.get(route.depot) ?? 0) + load);
  }
  ensure(!unserved.size, `${unserved.size} customers are not served`);
  for (const [depot, load] of shipped) {
    ensure(holds(load, depots[depot].capacity), `depot ${depot} ships ${load}`);
    cost += depots[depot].opening;
  }
  return cost;
}
