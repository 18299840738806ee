/*
 * A plan that can be edited, with its accounts. Each route is a linked list of nodes: the stops have their sites'
 * numbers, and after them come two nodes for the depots of each route.
 */
import { Model } from '../model/model';
import type { RoutePlan } from '../problem';
import { retime } from './retime';
import { Timetable } from './timetable';

/** What a unit of load over a capacity costs, and one of lateness. */
export interface Prices {
  load: number;
  time: number;
}

export const ABSENT = -1;
/** A change of less than this share of the cost may be only rounding. */
export const ROUNDING = 1e-10;

export class Routes {
  readonly prices: Prices = { load: 0, time: 0 };
  readonly timetable: Timetable;
  /** By node. `edges` has the distance to the next one. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly sites: Int32Array;
  readonly routeOf: Int32Array;
  readonly edges: Float64Array;
  /** By route. `spare` is the capacity that is left, and `rates` has the cost of a unit of distance. */
  readonly spare: Float64Array;
  readonly rates: Float64Array;
  readonly kindOf: Int32Array;
  readonly sizes: Int32Array;
  readonly loads: Float64Array;
  readonly lengths: Float64Array;
  readonly costs: Float64Array;
  readonly overloads: Float64Array;
  readonly delays: Float64Array;
  /** By kind. */
  readonly used: Int32Array;
  readonly carried: Float64Array;
  /** The routes in use are the first `count` of `order`. */
  readonly order: Int32Array;
  private readonly ranks: Int32Array;
  count = 0;
  /** Over all routes, without penalties and with the price of stops that are left out. */
  cost = 0;
  private overload = 0;
  private delay = 0;
  private overloaded = 0;
  private delayed = 0;

  constructor(readonly model: Model) {
    // One more than can be in use, so that a route can be opened before another is closed.
    const routes =
      1 +
      Math.min(
        model.size,
        model.kinds.reduce((sum, { count }) => sum + count, 0),
      );
    const nodes = model.size + 2 * routes;
    this.timetable = new Timetable(model, nodes);
    this.next = new Int32Array(nodes);
    this.previous = new Int32Array(nodes);
    this.sites = this.next.map((_, node) => node);
    this.routeOf = this.next.map((_, node) => (node - model.size) >> 1);
    this.edges = new Float64Array(nodes);
    this.kindOf = new Int32Array(routes);
    this.sizes = new Int32Array(routes);
    this.spare = new Float64Array(routes);
    this.rates = new Float64Array(routes);
    this.loads = new Float64Array(routes);
    this.lengths = new Float64Array(routes);
    this.costs = new Float64Array(routes);
    this.overloads = new Float64Array(routes);
    this.delays = new Float64Array(routes);
    this.order = new Int32Array(routes);
    this.ranks = new Int32Array(routes);
    this.used = new Int32Array(model.kinds.length);
    this.carried = new Float64Array(model.kinds.length);
    this.load([]);
  }

  head(route: number): number {
    return this.model.size + 2 * route;
  }

  tail(route: number): number {
    return this.model.size + 2 * route + 1;
  }

  /** Starts afresh, so that what follows does not depend on what came before. */
  load(plan: RoutePlan): void {
    const { model } = this;
    this.routeOf.fill(ABSENT, 0, model.size);
    this.kindOf.fill(ABSENT);
    for (const list of [this.costs, this.overloads, this.delays, this.used, this.carried])
      list.fill(0);
    for (let route = 0; route < this.order.length; route++)
      this.order[route] = this.ranks[route] = route;
    this.count = this.overload = this.delay = this.overloaded = this.delayed = 0;
    this.cost = model.hasOptional
      ? model.skipCosts.reduce((sum, cost) => (cost < Infinity ? sum + cost : sum), 0)
      : 0;
    for (const { vehicle, stops } of plan)
      this.fill(
        this.vacant(),
        vehicle,
        stops.map((stop) => model.sites[stop]),
      );
  }

  isStop(node: number): boolean {
    return node < this.model.size;
  }

  /** The distance between two nodes. */
  distance(from: number, to: number): number {
    return this.model.distance(this.sites[from], this.sites[to]);
  }

  stopsOf(route: number, into: number[] = []): number[] {
    const { next, model } = this;
    for (let node = next[this.head(route)]; node < model.size; node = next[node]) into.push(node);
    return into;
  }

  plan(): RoutePlan {
    return Array.from(this.order.subarray(0, this.count), (route) => ({
      vehicle: this.kindOf[route],
      stops: this.stopsOf(route).map((stop) => this.model.locations[stop]),
    }));
  }

  /** A route that is not in use. */
  vacant(): number {
    return this.order[this.count];
  }

  private rank(route: number, rank: number): void {
    const other = this.order[rank];
    this.order[(this.ranks[other] = this.ranks[route])] = other;
    this.order[(this.ranks[route] = rank)] = route;
  }

  /** Gives a route that is not in use to a vehicle. It must be settled once it has its stops. */
  open(route: number, kind: number): void {
    const { start, end, rate } = this.model.kinds[kind];
    this.rates[route] = rate;
    const head = this.head(route);
    this.rank(route, this.count++);
    this.used[(this.kindOf[route] = kind)]++;
    this.sites[head] = start;
    this.sites[head + 1] = end;
    this.next[head] = head + 1;
    this.previous[head + 1] = head;
    this.lengths[route] = this.edges[head] = this.model.distance(start, end);
    this.sizes[route] = this.loads[route] = 0;
    if (!this.model.isTimed) return;
    this.timetable.copy(this.timetable.leaving(kind), this.timetable.upTo(head));
    this.timetable.copy(this.timetable.ending(kind), this.timetable.from(head + 1));
  }

  /** Makes a route of the stops `from..to` of a list, unless there are none. */
  fill(route: number, kind: number, stops: readonly number[], from = 0, to = stops.length): void {
    if (from === to) return;
    this.open(route, kind);
    for (let at = from, last = this.head(route); at < to; last = stops[at++])
      this.link(stops[at], last);
    this.settle(route);
  }

  /** Takes all its stops out of a route, and frees its vehicle. */
  clear(route: number): void {
    if (this.kindOf[route] === ABSENT) return;
    const { next, model } = this;
    for (let node = next[this.head(route)]; node < model.size; node = next[node])
      this.release(node, route);
    this.settle(route);
  }

  /** Puts a stop in after a node. Until the route is settled, its accounts are behind. */
  link(stop: number, after: number): void {
    const { model, edges, next, previous, sites } = this;
    const route = (this.routeOf[stop] = this.routeOf[after]);
    const before = next[after];
    const old = edges[after];
    next[(previous[stop] = after)] = previous[(next[stop] = before)] = stop;
    edges[after] = model.distance(sites[after], stop);
    edges[stop] = model.distance(stop, sites[before]);
    this.lengths[route] += edges[after] + edges[stop] - old;
    this.sizes[route]++;
    this.loads[route] += model.demands[stop];
    this.carried[this.kindOf[route]] += model.demands[stop];
    if (model.skipCosts[stop] < Infinity) this.cost -= model.skipCosts[stop];
  }

  unlink(stop: number): void {
    const { edges, next, previous, sites } = this;
    const after = (previous[next[stop]] = previous[stop]);
    const before = (next[after] = next[stop]);
    const old = edges[after] + edges[stop];
    edges[after] = this.model.distance(sites[after], sites[before]);
    this.lengths[this.routeOf[stop]] += edges[after] - old;
    this.release(stop, this.routeOf[stop]);
  }

  private release(stop: number, route: number): void {
    const { demands, skipCosts } = this.model;
    this.routeOf[stop] = ABSENT;
    this.sizes[route]--;
    this.loads[route] -= demands[stop];
    this.carried[this.kindOf[route]] -= demands[stop];
    if (skipCosts[stop] < Infinity) this.cost += skipCosts[stop];
  }

  /** Brings a route's accounts up to date, and closes it if it is empty. If one new stop is all that changed, name it. */
  settle(route: number, stop = ABSENT): void {
    const kind = this.model.kinds[this.kindOf[route]];
    if (!this.sizes[route]) {
      this.used[this.kindOf[route]]--;
      this.kindOf[route] = ABSENT;
      this.rank(route, --this.count);
      return this.book(route, 0, 0, 0);
    }
    this.spare[route] = kind.capacity - this.loads[route];
    const delay = this.model.isTimed ? retime(this, route, stop, kind.maxDuration) : 0;
    this.book(
      route,
      kind.fixedCost + kind.rate * this.lengths[route],
      Math.max(0, this.loads[route] - kind.capacity),
      delay,
    );
  }

  private book(route: number, cost: number, overload: number, delay: number): void {
    const { costs, overloads, delays } = this;
    this.cost += cost - costs[route];
    this.overloaded += +(overload > 0) - +(overloads[route] > 0);
    this.delayed += +(delay > 0) - +(delays[route] > 0);
    // Back at 0 exactly, since a high price would magnify any rounding.
    this.overload = this.overloaded && this.overload + overload - overloads[route];
    this.delay = this.delayed && this.delay + delay - delays[route];
    costs[route] = cost;
    overloads[route] = overload;
    delays[route] = delay;
  }

  /** The load over the vehicles' capacities, and over the kinds' total capacities. */
  excessLoad(): number {
    const { kinds, hasTotals } = this.model;
    let excess = this.overload;
    if (hasTotals)
      for (let kind = 0; kind < kinds.length; kind++) excess += this.overTotal(kind, 0);
    return excess;
  }

  /** How far a kind would be over its total capacity with some more load. */
  overTotal(kind: number, more: number): number {
    return Math.max(0, this.carried[kind] + more - this.model.kinds[kind].totalCapacity);
  }

  excessTime(): number {
    return this.delay;
  }

  penalty(): number {
    return this.prices.load * this.excessLoad() + this.prices.time * this.delay;
  }

  /** A route's cost with its own penalties. */
  priceOf(route: number): number {
    return (
      this.costs[route] +
      this.prices.load * this.overloads[route] +
      this.prices.time * this.delays[route]
    );
  }
}
