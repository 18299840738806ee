import type { Random } from 'allele';
import { refuseUnpackable, type Network } from '../network';
import type { Lists } from './chromosome';

/** How many of the best choices a randomised heuristic picks from. */
const CHOICES = 3;
/** Savings are listed for this many neighbours of each customer. */
const SAVINGS_NEIGHBOURS = 30;

/** Opens depots in a random order, and fills each with trips that go to one of the nearest customers. */
export function nearestNeighbourLists(network: Network, random: Random): Lists | undefined {
  const lists: Lists = network.depots.map(() => []);
  const waiting = new Set(network.customers);
  for (const depot of random.shuffle(network.depots)) {
    const home = network.size + depot;
    let stock = network.capacities[depot];
    const pick = (from: number, room: number): number | undefined => {
      const fits = (customer: number): boolean =>
        waiting.has(customer) && network.demands[customer] <= room;
      const choices = network.closest(from, CHOICES, fits);
      return choices.length ? random.pick(choices) : undefined;
    };
    for (let first = pick(home, stock); first !== undefined; first = pick(home, stock)) {
      let room = Math.min(stock, network.vehicleCapacity);
      for (let next: number | undefined = first; next !== undefined;) {
        waiting.delete(next);
        lists[depot].push(next);
        room -= network.demands[next];
        stock -= network.demands[next];
        next = pick(next, room);
      }
    }
  }
  return waiting.size ? undefined : lists;
}

/** Starts with every depot, and in a random order closes those that cost more than the driving they save. */
function dropDepots(network: Network, random: Random): number[] {
  const demand = network.loadOf(network.customers);
  let open = random.shuffle(network.depots);
  const homes = network.customers.map((customer) => network.nearestDepot(customer, open));
  for (const depot of open.slice()) {
    const others = open.filter((other) => other !== depot);
    const stock = others.reduce((sum, other) => sum + network.capacities[other], 0);
    if (!others.length || stock < demand) continue;
    const orphans = network.customers.filter((customer) => homes[customer] === depot);
    const hosts = orphans.map((customer) => network.nearestDepot(customer, others));
    const detours = orphans.reduce((sum, customer, i) => {
      const farther = network.fromDepot(hosts[i], customer) - network.fromDepot(depot, customer);
      return sum + (2 * farther * network.demands[customer]) / network.vehicleCapacity;
    }, 0);
    if (detours > network.openings[depot] * random.uniform(0.5, 1.5)) continue;
    orphans.forEach((customer, i) => (homes[customer] = hosts[i]));
    open = others;
  }
  return open;
}

/** Gives each customer, in turn, the nearest open depot with room, and opens another if there is none. */
function assign(network: Network, customers: readonly number[], random: Random): Lists | undefined {
  const lists: Lists = network.depots.map(() => []);
  const room = Array.from(network.capacities);
  const open = dropDepots(network, random);
  const closed = random.shuffle(network.depots.filter((depot) => !open.includes(depot)));
  for (const customer of customers) {
    const fits = (depot: number): boolean => room[depot] >= network.demands[customer];
    while (closed.length && !open.some(fits)) open.push(closed.pop() as number);
    if (!open.some(fits)) return undefined;
    const depot = network.nearestDepot(customer, open.filter(fits));
    lists[depot].push(customer);
    room[depot] -= network.demands[customer];
  }
  return lists;
}

/** Clarke and Wright's merges for one depot, on savings with a little noise. */
function mergeBySavings(network: Network, depot: number, list: number[], random: Random): number[] {
  const tripOf = new Map(list.map((customer) => [customer, [customer]]));
  const saving = (a: number, b: number): number =>
    network.routeCost +
    network.fromDepot(depot, a) +
    network.fromDepot(depot, b) -
    network.leg(a, b);
  const pairs = list.flatMap((a) =>
    network
      .closest(a, SAVINGS_NEIGHBOURS, () => true)
      .filter((b) => tripOf.has(b))
      .map((b) => ({ a, b, gain: saving(a, b) * random.uniform(0.9, 1) })),
  );
  for (const { a, b } of pairs.sort((x, y) => y.gain - x.gain)) {
    const [left, right] = [tripOf.get(a), tripOf.get(b)] as number[][];
    if (left === right || network.loadOf(left) + network.loadOf(right) > network.vehicleCapacity)
      continue;
    if (left[0] === a) left.reverse();
    if (right[0] !== b) right.reverse();
    if (left.at(-1) !== a || right[0] !== b) continue;
    left.push(...right);
    for (const customer of right) tripOf.set(customer, left);
  }
  return [...new Set(tripOf.values())].flat();
}

export function savingsLists(network: Network, random: Random): Lists | undefined {
  const lists = assign(network, random.shuffle(network.customers), random);
  return lists?.map((list, depot) => mergeBySavings(network, depot, list, random));
}

/** Any lists within the depots' capacities, for when these are too tight for the heuristics. */
export function packedLists(network: Network, random: Random): Lists {
  const heaviestFirst = network.customers.toSorted(
    (a, b) => network.demands[b] - network.demands[a],
  );
  for (let attempt = 0; attempt < 200; attempt++) {
    const lists = assign(
      network,
      attempt % 2 ? random.shuffle(heaviestFirst) : heaviestFirst,
      random,
    );
    if (lists) return lists;
  }
  return refuseUnpackable();
}
