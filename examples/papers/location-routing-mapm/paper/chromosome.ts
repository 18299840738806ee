import { decodeSplit, type Random } from 'allele';
import type { Network, Plan } from '../network';

/** The paper's DS and CS. */
export interface Chromosome {
  /** For each depot, the position of its first customer in `order`, from 1; 0 if it is closed. */
  readonly starts: readonly number[];
  readonly order: readonly number[];
}

/** The customers of each depot, in order. */
export type Lists = number[][];

export function fromLists(lists: Lists): Chromosome {
  let next = 1;
  const starts = lists.map(({ length }) => (length ? (next += length) - length : 0));
  return { starts, order: lists.flat() };
}

/** Of depots with one start, the later stay closed. */
export function toLists({ starts, order }: Chromosome): Lists {
  return starts.map((start, depot) => {
    if (!start || starts.indexOf(start) < depot) return [];
    const end = Math.min(order.length + 1, ...starts.filter((other) => other > start));
    return order.slice(start - 1, end - 1);
  });
}

export function listsOf(network: Network, plan: Plan): Lists {
  const lists: Lists = network.depots.map(() => []);
  for (const { depot, stops } of plan) lists[depot].push(...stops);
  return lists;
}

/** The cheapest trips for each depot's list. */
export function decode(network: Network, chromosome: Chromosome): Plan {
  return toLists(chromosome).flatMap((list, depot) =>
    decodeSplit(list, {
      depot: network.size + depot,
      distance: (from, to) => network.leg(from, to),
      demand: (customer) => network.demands[customer],
      capacity: network.vehicleCapacity,
      routeCost: network.routeCost,
    }).routes.map((stops) => network.trip(depot, stops)),
  );
}

/** The head of `a`, then the customers of `b` in their own positions, with the gaps filled in its order. */
export function crossOrders(a: readonly number[], b: readonly number[], cut: number): number[] {
  const head = new Set(a.slice(0, cut));
  const missing = b.slice(0, cut).filter((customer) => !head.has(customer));
  let next = 0;
  return b.map((customer, i) => (i < cut ? a[i] : head.has(customer) ? missing[next++] : customer));
}

/** Gives the first customers a depot, if they have none. */
function coverFirst(starts: readonly number[]): readonly number[] {
  if (starts.includes(1)) return starts;
  return starts.with(starts.indexOf(Math.min(...starts)), 1);
}

/** Moves the last customers of overloaded depots elsewhere. Undefined if one fits nowhere. */
export function repair(network: Network, given: Lists): Lists | undefined {
  const lists = given.map((list) => list.slice());
  const room = lists.map((list, depot) => network.capacities[depot] - network.loadOf(list));
  for (const depot of network.depots) {
    while (room[depot] < 0 && lists[depot].length) {
      const customer = lists[depot].pop() as number;
      const demand = network.demands[customer];
      const hosts = network.depots.filter((host) => room[host] >= demand);
      if (!hosts.length) return undefined;
      const host =
        hosts.find((each) => lists[each].length) ?? network.nearestDepot(customer, hosts);
      lists[host].push(customer);
      room[host] -= demand;
      room[depot] += demand;
    }
  }
  return lists;
}

/** One repaired child, or none if the repair fails. */
export function cross(
  network: Network,
  a: Chromosome,
  b: Chromosome,
  random: Random,
): Chromosome[] {
  const cutIn = ({ length }: readonly number[]): number =>
    random.between(1, Math.max(1, length - 1));
  const cut = cutIn(a.starts);
  const starts = coverFirst(a.starts.map((start, i) => (i < cut ? start : b.starts[i])));
  const lists = repair(
    network,
    toLists({ starts, order: crossOrders(a.order, b.order, cutIn(a.order)) }),
  );
  return lists ? [fromLists(lists)] : [];
}
