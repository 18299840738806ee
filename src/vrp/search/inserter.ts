import type { Random } from '../../core/random';
import { Neighbours } from '../model/neighbours';
import { Journal } from './journal';
import { ABSENT, Routes } from './routes';

/** The chance of overlooking a gap (a *blink*), so that the same stops do not always go back to the same places. */
const BLINK = 0.01;
/** With more routes than this, only those that have just changed are tried, so that a step's time stays bounded. */
const MOST_ROUTES = 200;
/** For the same reason, a longer route is never tried in full. */
const LONGEST_SCANNED = 100;

/** Puts a stop where it adds least to the cost and the penalties. */
export class Inserter {
  /** The search for one stop: the least added cost so far, and the node after which that is. */
  private stop = 0;
  private demand = 0;
  private least = 0;
  private after = ABSENT;

  constructor(
    private readonly routes: Routes,
    private readonly neighbours: Neighbours,
    private readonly journal: Journal,
  ) {}

  /** What the stop's load adds to a route's penalties. */
  private loadCharge(route: number): number {
    const { routes, demand } = this;
    const over = demand - routes.spare[route];
    const excess = over > demand ? demand : over > 0 ? over : 0;
    return (
      routes.prices.load *
      (routes.model.hasTotals ? excess + this.overTotal(routes.kindOf[route]) : excess)
    );
  }

  private overTotal(kind: number): number {
    return this.routes.overTotal(kind, this.demand) - this.routes.overTotal(kind, 0);
  }

  /** Tries `count` gaps of a route from the one after `first` on, or as many as there are. */
  private tryGaps(
    route: number,
    charge: number,
    first: number,
    count: number,
    random: Random | undefined,
  ): void {
    const { stop, routes } = this;
    const { model, next, sites, edges } = routes;
    const rate = routes.rates[route];
    const tail = routes.tail(route);
    let there = model.isSymmetric
      ? model.distance(stop, sites[first])
      : model.distance(sites[first], stop);
    for (let node = first; count-- > 0 && node !== tail;) {
      const following = next[node];
      const onward = model.distance(stop, sites[following]);
      const cost = charge + rate * (there + onward - edges[node]);
      if (cost < this.least) this.offer(node, cost, there, onward, random);
      there = model.isSymmetric ? onward : model.distance(sites[following], stop);
      node = following;
    }
  }

  /** Takes the gap after a node if it is still the cheapest with its lateness. `there` and `onward` are its two new edges. */
  private offer(
    node: number,
    driving: number,
    there: number,
    onward: number,
    random: Random | undefined,
  ): void {
    if (node === this.after) return;
    const { routes } = this;
    const cost = routes.model.isTimed
      ? driving + this.timeCharge(routes.routeOf[node], node, there, onward)
      : driving;
    if (cost >= this.least || (this.after !== ABSENT && random?.chance(BLINK))) return;
    this.least = cost;
    this.after = node;
  }

  private timeCharge(route: number, node: number, there: number, onward: number): number {
    const { stop, routes } = this;
    const { model, timetable: times, sites, prices, delays } = routes;
    const following = routes.next[node];
    const first = model.travel(sites[node], stop, there);
    const second = model.travel(stop, sites[following], onward);
    if (!model.limitsDuration)
      return prices.time * (times.warpWith(node, first, stop, second, following) - delays[route]);
    times.join(times.upTo(node), first, times.at(stop), times.spare);
    times.join(times.spare, second, times.from(following), times.spare);
    return (
      prices.time *
      (times.lateness(times.spare, model.kinds[routes.kindOf[route]].maxDuration) - delays[route])
    );
  }

  private tryRoute(route: number, isWhole: boolean, random: Random | undefined): void {
    const { routes } = this;
    const charge = this.loadCharge(route);
    if (charge >= this.least) return;
    this.tryGaps(route, charge, routes.head(route), isWhole ? routes.sizes[route] + 1 : 1, random);
    if (!isWhole) this.tryGaps(route, charge, routes.previous[routes.tail(route)], 1, random);
  }

  /** The gaps on both sides of each partner. */
  private tryPartners(random: Random | undefined): void {
    const { stop, routes } = this;
    const { model, routeOf, next, previous, sites, edges, rates } = routes;
    const { isSymmetric } = model;
    const partners = this.neighbours.partners(stop);
    for (let i = 0; i < partners.length; i++) {
      const partner = partners[i];
      const route = routeOf[partner];
      if (route === ABSENT) continue;
      const charge = this.loadCharge(route);
      if (charge >= this.least) continue;
      const toward = model.distance(stop, partner);
      const away = isSymmetric ? toward : model.distance(partner, stop);
      const onward = model.distance(stop, sites[next[partner]]);
      const after = charge + rates[route] * (away + onward - edges[partner]);
      if (after < this.least) this.offer(partner, after, away, onward, random);
      const node = previous[partner];
      const there = isSymmetric
        ? model.distance(stop, sites[node])
        : model.distance(sites[node], stop);
      const before = charge + rates[route] * (there + toward - edges[node]);
      if (before < this.least) this.offer(node, before, there, toward, random);
    }
  }

  /**
   * Beside its partners, a stop may lie well on an edge from or to a depot. With windows, a route has long edges in
   * its middle too, so the routes that have just changed are tried in full.
   */
  private tryNearby(random: Random | undefined): void {
    const { routes, journal, demand } = this;
    const { sizes, order, count, spare, model } = routes;
    this.tryPartners(random);
    const tried = count <= MOST_ROUTES ? order : journal.noted;
    for (let i = 0, end = count <= MOST_ROUTES ? count : tried.length; i < end; i++) {
      const route = tried[i];
      if (spare[route] < demand || !sizes[route]) continue;
      this.tryRoute(
        route,
        model.isTimed && sizes[route] <= LONGEST_SCANNED && journal.has(route),
        random,
      );
    }
  }

  /** What a new route for the stop alone would cost. */
  private aloneCost(kind: number): number {
    const { stop, routes } = this;
    const { model, timetable: times, prices } = routes;
    const { start, end, rate, fixedCost, capacity, maxDuration } = model.kinds[kind];
    const { demand } = this;
    const there = model.distance(start, stop);
    const back = model.distance(stop, end);
    const excess = Math.max(0, demand - capacity) + this.overTotal(kind);
    const cost = fixedCost + rate * (there + back) + prices.load * excess;
    if (!model.isTimed || cost >= this.least) return cost;
    times.join(times.leaving(kind), model.travel(start, stop, there), times.at(stop), times.spare);
    times.join(times.spare, model.travel(stop, end, back), times.ending(kind), times.spare);
    return cost + prices.time * times.lateness(times.spare, maxDuration);
  }

  /** The kind of vehicle whose new route beats all gaps so far, if there is one. */
  private tryVehicles(): number {
    const { used, model } = this.routes;
    let chosen = ABSENT;
    for (let kind = 0; kind < used.length; kind++) {
      if (used[kind] >= model.kinds[kind].count) continue;
      const cost = this.aloneCost(kind);
      if (cost >= this.least) continue;
      this.least = cost;
      chosen = kind;
    }
    return chosen;
  }

  /** Inserts a stop, unless that costs `limit` or more. With `random`, it now and then overlooks a gap. */
  insert(stop: number, limit: number, random?: Random): void {
    const { routes } = this;
    this.stop = stop;
    this.demand = routes.model.demands[stop];
    this.least = limit;
    this.after = ABSENT;
    this.tryNearby(random);
    const kind = this.tryVehicles();
    if (kind !== ABSENT) return this.openFor(stop, kind);
    if (this.least === Infinity)
      for (let i = 0; i < routes.count; i++) this.tryRoute(routes.order[i], false, undefined);
    if (this.after !== ABSENT) this.place(stop, this.after);
  }

  /** Gives a stop a new route. */
  openFor(stop: number, kind: number): void {
    const route = this.routes.vacant();
    this.journal.note(route);
    this.routes.open(route, kind);
    this.place(stop, this.routes.head(route));
  }

  private place(stop: number, after: number): void {
    const route = this.routes.routeOf[after];
    this.journal.note(route);
    this.routes.link(stop, after);
    this.routes.settle(route, stop);
  }
}
