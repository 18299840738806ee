import type { Random } from 'allele';
import type { Network, Plan, Trip } from '../network';

/** The settings of slack induction by string removals (Christiaens and Vanden Berghe 2020). */
const MEAN_REMOVED = 10;
const LONGEST_STRING = 10;
const BLINK = 0.01;

/** Builds and rebuilds plans on a set of depots, which it may overload at a price. */
export class Rebuilder {
  private readonly tripOf: Int32Array;
  private readonly loads: Float64Array;
  private readonly surcharges: Float64Array;
  private readonly remoteness: readonly number[];
  /** The plan that `tripOf` describes. Most rebuilt plans are rejected, so it seldom changes. */
  private indexed: Plan = [];

  /** @param weight - What insertion pays for each unit by which it overloads a depot. */
  constructor(
    private readonly network: Network,
    private readonly open: readonly number[],
    private readonly weight: number,
  ) {
    this.tripOf = new Int32Array(network.size);
    this.loads = new Float64Array(network.depots.length);
    this.surcharges = new Float64Array(network.depots.length);
    this.remoteness = network.customers.map((customer) =>
      network.fromDepot(network.nearestDepot(customer, open), customer),
    );
  }

  build(random: Random): Plan {
    return this.recreate([], this.network.customers, random);
  }

  /** Removes strings of customers from trips near a random customer, and inserts them again. */
  rebuild(plan: Plan, random: Random): Plan {
    const { network, tripOf } = this;
    if (plan !== this.indexed) {
      for (let i = 0; i < plan.length; i++) for (const stop of plan[i].stops) tripOf[stop] = i;
      this.indexed = plan;
    }
    const longest = Math.min(LONGEST_STRING, network.size / plan.length);
    let strings = Math.min(
      plan.length,
      Math.floor(random.uniform(1, (4 * MEAN_REMOVED) / (1 + longest))),
    );
    const trips = plan.slice();
    const removed: number[] = [];
    const centre = random.int(network.size);
    const nearest = network.nearest(centre);
    for (let i = -1; strings > 0; i++) {
      const customer = i < 0 ? centre : nearest[i];
      const index = tripOf[customer];
      if (trips[index] !== plan[index]) continue;
      const { depot, stops } = plan[index];
      trips[index] = network.trip(depot, cutString(stops, customer, longest, removed, random));
      strings--;
    }
    return this.recreate(
      trips.filter(({ stops }) => stops.length),
      removed,
      random,
    );
  }

  private recreate(trips: Trip[], customers: readonly number[], random: Random): Plan {
    this.loads.fill(0);
    for (const { depot, load } of trips) this.loads[depot] += load;
    for (const customer of this.inOrder(customers, random)) this.insert(trips, customer, random);
    return trips;
  }

  /** At random, heaviest first, farthest first or nearest first. */
  private inOrder(customers: readonly number[], random: Random): number[] {
    const rule = random.int(11);
    const order = random.shuffle(customers);
    if (rule < 4) return order;
    const keys = rule < 8 ? this.network.demands : this.remoteness;
    order.sort((a, b) => keys[b] - keys[a]);
    return rule < 10 ? order : order.reverse();
  }

  /** Puts a customer in the cheapest gap or on a new trip, now and then overlooking a gap. */
  private insert(trips: Trip[], customer: number, random: Random): void {
    const { network, loads, surcharges } = this;
    const { costs, nodes, size } = network;
    const demand = network.demands[customer];
    const row = customer * nodes;
    let least = Infinity;
    let host = this.open[0];
    for (const depot of this.open) {
      const excess = loads[depot] + demand - network.capacities[depot];
      surcharges[depot] = excess > 0 ? this.weight * Math.min(demand, excess) : 0;
      const cost = surcharges[depot] + network.routeCost + 2 * costs[row + size + depot];
      if (cost >= least) continue;
      least = cost;
      host = depot;
    }
    let chosen = trips.length;
    let gap = 0;
    const heaviest = network.vehicleCapacity - demand;
    for (let index = 0; index < trips.length; index++) {
      const { depot, stops, load } = trips[index];
      if (load > heaviest || surcharges[depot] >= least) continue;
      for (let i = 0, from = size + depot; i <= stops.length; i++) {
        const to = i < stops.length ? stops[i] : size + depot;
        const cost =
          surcharges[depot] + costs[row + from] + costs[row + to] - costs[from * nodes + to];
        from = to;
        if (cost >= least || random.chance(BLINK)) continue;
        least = cost;
        host = depot;
        chosen = index;
        gap = i;
      }
    }
    const stops =
      chosen < trips.length ? trips[chosen].stops.toSpliced(gap, 0, customer) : [customer];
    trips[chosen] = network.trip(host, stops);
    loads[host] += demand;
  }
}

/** The stops that stay when a string through `customer` goes to `removed`. Half the time its middle is spared. */
function cutString(
  stops: readonly number[],
  customer: number,
  longest: number,
  removed: number[],
  random: Random,
): number[] {
  const count = Math.min(
    stops.length,
    Math.floor(random.uniform(1, Math.min(stops.length, longest) + 1)),
  );
  const splits = count > 1 && count < stops.length && random.chance(0.5);
  const spared = splits ? random.between(1, stops.length - count) : 0;
  const span = count + spared;
  const at = stops.indexOf(customer);
  const start = random.between(Math.max(0, at - span + 1), Math.min(at, stops.length - span));
  const middle = start + (splits ? random.between(1, count - 1) : 0);
  const kept: number[] = [];
  for (let i = 0; i < stops.length; i++) {
    const stays = i < start || i >= start + span || (i >= middle && i < middle + spared);
    (stays ? kept : removed).push(stops[i]);
  }
  return kept;
}
