import type { Random } from '../../core/random';
import { Neighbours } from '../model/neighbours';
import { Journal } from './journal';
import { ABSENT, Routes } from './routes';

/** The chance of overlooking a gap, so that the same stops do not always go back to the same places. */
const BLINK = 0.01;
/** With more routes than this, or a longer one, only gaps near the stop are tried. */
const MOST_ROUTES = 200;
const LONGEST_SCANNED = 60;

/** Puts a stop where it adds least to the cost and the penalties. */
export class Inserter {
  /** The search for one stop: the least added cost so far, and the node after which that is. */
  private stop = 0;
  private least = 0.5;
  private after = ABSENT;

  constructor(
    private readonly routes: Routes,
    private readonly neighbours: Neighbours,
    private readonly journal: Journal,
  ) {}

  /** What the stop's load adds to a route's penalties. */
  private loadCharge(route: number): number {
    const { routes } = this;
    const kind = routes.kindOf[route];
    const demand = routes.model.demands[this.stop];
    const over = routes.loads[route] + demand - routes.model.kinds[kind].capacity;
    const excess = over > demand ? demand : over > 0 ? over : 0;
    return (
      routes.prices.load *
      (routes.model.hasTotals
        ? excess + routes.overTotal(kind, demand) - routes.overTotal(kind, 0)
        : excess)
    );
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
    const { model, next, sites, legs } = routes;
    const { rate } = model.kinds[routes.kindOf[route]];
    const tail = routes.tail(route);
    let there = model.distance(sites[first], stop);
    for (let node = first; count-- > 0 && node !== tail;) {
      const following = next[node];
      const onward = model.distance(stop, sites[following]);
      let cost = charge + rate * (there + onward - legs[node]);
      if (cost < this.least) {
        if (model.isTimed) cost += this.timeCharge(route, node, there, onward);
        if (cost < this.least && !(this.after !== ABSENT && random?.chance(BLINK))) {
          this.least = cost;
          this.after = node;
        }
      }
      there = model.isSymmetric ? onward : model.distance(sites[following], stop);
      node = following;
    }
  }

  private timeCharge(route: number, node: number, there: number, onward: number): number {
    const { stop, routes } = this;
    const { model, timetable: times, sites } = routes;
    const following = routes.next[node];
    times.join(
      times.upTo(node),
      model.travel(sites[node], stop, there),
      times.at(stop),
      times.spare,
    );
    times.join(
      times.spare,
      model.travel(stop, sites[following], onward),
      times.from(following),
      times.spare,
    );
    return (
      routes.prices.time *
      (times.lateness(times.spare, model.kinds[routes.kindOf[route]].maxDuration) -
        routes.delays[route])
    );
  }

  private tryRoute(route: number, isWhole: boolean, random: Random | undefined): void {
    const { routes } = this;
    const charge = this.loadCharge(route);
    if (charge >= this.least) return;
    this.tryGaps(route, charge, routes.head(route), isWhole ? routes.sizes[route] + 1 : 1, random);
    if (!isWhole) this.tryGaps(route, charge, routes.previous[routes.tail(route)], 1, random);
  }

  private tryNearby(random: Random | undefined): void {
    const { routes, journal } = this;
    const { routeOf, previous, sizes, order, count } = routes;
    const P = (globalThis as any).P ?? {};
    const isWide = count <= MOST_ROUTES;
    const scansAll = isWide && !routes.model.isTimed;
    const isScanned = (route: number): boolean =>
      sizes[route] <= LONGEST_SCANNED && (scansAll || (journal.has(route) && isWide));
    const partners = this.neighbours.partners(this.stop);
    for (let i = 0; i < partners.length; i++) {
      const route = routeOf[partners[i]];
      if (route === ABSENT || (this.after !== ABSENT && isScanned(route))) continue;
      const charge = this.loadCharge(route);
      if (charge < this.least) this.tryGaps(route, charge, previous[partners[i]], 2, random);
    }
    if (isWide)
      for (let i = 0; i < count; i++) this.tryRoute(order[i], isScanned(order[i]), random);
    else
      for (const route of journal.noted.slice(-8))
        if (routes.kindOf[route] !== ABSENT)
          this.tryRoute(route, sizes[route] <= LONGEST_SCANNED, random);
  }

  /** What a new route for the stop alone would cost. */
  private aloneCost(kind: number): number {
    const { stop, routes } = this;
    const { model, timetable: times, prices } = routes;
    const { start, end, rate, fixedCost, capacity, maxDuration } = model.kinds[kind];
    const demand = model.demands[stop];
    const there = model.distance(start, stop);
    const back = model.distance(stop, end);
    const excess =
      Math.max(0, demand - capacity) + routes.overTotal(kind, demand) - routes.overTotal(kind, 0);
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
