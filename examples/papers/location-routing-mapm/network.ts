import type { Instance } from './instance';

/** A route as the solvers hold it. Its depot counts from 0, like its stops. */
export interface Trip {
  readonly depot: number;
  readonly stops: readonly number[];
  readonly load: number;
  readonly length: number;
}

export type Plan = readonly Trip[];

/** Lets decimal demands fill a capacity in whatever order they are summed. */
const SLACK = 1 + 1e-12;

/** An instance as tables. Customers are the first nodes, and depot d is node `size + d`. */
export class Network {
  readonly size: number;
  readonly nodes: number;
  readonly costs: Float64Array;
  readonly demands: Float64Array;
  readonly capacities: Float64Array;
  readonly openings: Float64Array;
  readonly depots: readonly number[];
  readonly customers: readonly number[];
  readonly vehicleCapacity: number;
  readonly routeCost: number;
  private readonly nearestLists: (readonly number[] | undefined)[];

  constructor({ customers, depots, vehicleCapacity, routeCost, scaled }: Instance) {
    const xs = Float64Array.from([...customers, ...depots], ({ at }) => at[0]);
    const ys = Float64Array.from([...customers, ...depots], ({ at }) => at[1]);
    const nodes = (this.nodes = xs.length);
    this.costs = new Float64Array(nodes * nodes);
    for (let a = 0; a < nodes; a++) {
      for (let b = 0; b < nodes; b++) {
        const length = Math.sqrt((xs[a] - xs[b]) ** 2 + (ys[a] - ys[b]) ** 2);
        this.costs[a * nodes + b] = scaled ? Math.ceil(100 * length) : length;
      }
    }
    this.size = customers.length;
    this.customers = [...customers.keys()];
    this.depots = [...depots.keys()];
    this.demands = Float64Array.from(customers, ({ demand }) => demand);
    this.capacities = Float64Array.from(depots, ({ capacity }) => capacity * SLACK);
    this.openings = Float64Array.from(depots, ({ opening }) => opening);
    this.vehicleCapacity = vehicleCapacity * SLACK;
    this.routeCost = routeCost;
    this.nearestLists = customers.map(() => undefined);
  }

  leg(from: number, to: number): number {
    return this.costs[from * this.nodes + to];
  }

  fromDepot(depot: number, customer: number): number {
    return this.leg(this.size + depot, customer);
  }

  nearestDepot(customer: number, among: readonly number[]): number {
    return among.reduce((a, b) =>
      this.fromDepot(b, customer) < this.fromDepot(a, customer) ? b : a,
    );
  }

  /** The other customers, nearest first. Sorted on demand, so that a short run need not wait. */
  nearest(customer: number): readonly number[] {
    return (this.nearestLists[customer] ??= this.customers
      .filter((other) => other !== customer)
      .sort((a, b) => this.leg(customer, a) - this.leg(customer, b)));
  }

  /** The `count` nearest to a node of the customers that pass a test, without sorting them all. */
  closest(node: number, count: number, passes: (customer: number) => boolean): number[] {
    const found: number[] = [];
    let reach = Infinity;
    for (const customer of this.customers) {
      const away = this.leg(node, customer);
      if (away >= reach || customer === node || !passes(customer)) continue;
      found.splice(found.findLastIndex((other) => this.leg(node, other) <= away) + 1, 0, customer);
      if (found.length > count) found.pop();
      if (found.length === count) reach = this.leg(node, found[count - 1]);
    }
    return found;
  }

  loadOf(stops: readonly number[]): number {
    let load = 0;
    for (const stop of stops) load += this.demands[stop];
    return load;
  }

  trip(depot: number, stops: readonly number[]): Trip {
    let length = 0;
    let here = this.size + depot;
    for (const stop of stops) {
      length += this.leg(here, stop);
      here = stop;
    }
    return { depot, stops, load: this.loadOf(stops), length: length + this.fromDepot(depot, here) };
  }

  /** A plan's cost, and the load beyond the capacities of its depots. */
  score(plan: Plan): { value: number; violation: number } {
    // A depot is open even if its customers need nothing, so -1 marks a closed one.
    const loads = this.depots.map(() => -1);
    let value = 0;
    for (const { depot, load, length } of plan) {
      if (loads[depot] < 0) value += this.openings[depot];
      loads[depot] = Math.max(0, loads[depot]) + load;
      value += this.routeCost + length;
    }
    let violation = 0;
    for (const depot of this.depots)
      violation += Math.max(0, loads[depot] - this.capacities[depot]);
    return { value, violation };
  }
}

export function refuseUnpackable(): never {
  throw new Error('found no way to fit the customers into the capacities of the depots');
}
