import type { Random } from '../../core/random';
import { indices } from '../../util/arrays';
import { sumOf } from '../../util/vectors';
import { Model } from '../model/model';
import { Neighbours } from '../model/neighbours';
import type { RoutePlan } from '../problem';
import { Rebuilder } from './rebuilder';
import { exchangeRoutes } from './route-exchange';
import { RouteSearch } from './route-search';
import { ABSENT, Routes, type Prices } from './routes';
import { split } from './split';

/** Stops put in between two looks at the clock. */
const BATCH = 50;
/** So many are put in with care even if time is up, which takes some milliseconds. */
const GRACE = 200;

/** The searches of one problem, which all work on the same editable plan. */
export class Workshop {
  readonly routes: Routes;
  readonly rebuilder: Rebuilder;
  readonly search: RouteSearch;
  /** Prices at which a rule is broken now and then, and prices at which it is broken only if it must be. */
  readonly lenient: Readonly<Prices>;
  readonly strict: Readonly<Prices>;
  private readonly neighbours: Neighbours;

  constructor(readonly model: Model) {
    this.neighbours = new Neighbours(model);
    this.routes = new Routes(model);
    this.rebuilder = new Rebuilder(this.routes, this.neighbours);
    this.search = new RouteSearch(this.routes, this.neighbours);
    const { kinds, size, demands, skipCosts } = model;
    const mean = (of: (stop: number) => number): number => sumOf(indices(size).map(of)) / size || 1;
    const trip = mean((stop) => kinds[0].rate * model.distance(kinds[0].start, stop));
    const [demand, time] = [
      mean((stop) => demands[stop]),
      mean((stop) => model.time(kinds[0].start, stop) + model.services[stop]),
    ];
    const dearest = Math.max(
      trip,
      ...kinds.map(({ fixedCost }) => fixedCost),
      skipCosts.reduce((most, cost) => (cost < Infinity ? Math.max(most, cost) : most), 0),
    );
    this.lenient = { load: (1.4 * trip) / demand, time: (7 * trip) / time };
    this.strict = { load: (1e6 * dearest) / demand, time: (1e6 * dearest) / time };
  }

  load(plan: RoutePlan, prices: Readonly<Prices>): void {
    Object.assign(this.routes.prices, prices);
    this.routes.load(plan);
    this.rebuilder.journal.begin();
  }

  /** Inserts the stops that are in no route, where they must be served or are worth it. */
  complete(random: Random, expired: () => boolean): void {
    const { routes, rebuilder, model } = this;
    // In the order of their numbers, the first routes would each be confined to one corner for the whole day.
    const absent = random.shuffle(
      indices(model.size).filter((stop) => routes.routeOf[stop] === ABSENT),
    );
    let at = 0;
    for (; at < absent.length && (at < GRACE || !expired()); at += BATCH) {
      rebuilder.insertAll(absent.slice(at, at + BATCH), random);
    }
    if (at < absent.length)
      this.dealOut(
        absent
          .slice(at)
          .filter((stop) => model.skipCosts[stop] === Infinity)
          .sort((a, b) => a - b),
      );
  }

  /** With no time left: fills free vehicles in turn, by capacity alone, and the last route takes the rest. */
  private dealOut(stops: readonly number[]): void {
    const { routes, model } = this;
    let route = routes.count ? routes.order[routes.count - 1] : ABSENT;
    for (const stop of stops) {
      const isFull =
        route === ABSENT ||
        routes.loads[route] + model.demands[stop] > model.kinds[routes.kindOf[route]].capacity;
      const kind = isFull
        ? model.kinds.findIndex(({ count }, k) => routes.used[k] < count)
        : ABSENT;
      if (kind !== ABSENT) {
        if (route !== ABSENT) routes.settle(route);
        routes.open((route = routes.vacant()), kind);
      }
      routes.link(stop, routes.previous[routes.tail(route)]);
    }
    if (route !== ABSENT) routes.settle(route);
  }

  /** Loads the best cutting of an order of sites, or of as much of it as the fleet can take. */
  cut(order: readonly number[], prices: Readonly<Prices>, expired: () => boolean): void {
    this.load(split(this.model, this.routes.timetable, order, expired), prices);
  }

  /** From a random stop, always to the nearest that is left, or else to the next by number. */
  private chain(random: Random, expired: () => boolean): number[] {
    const { size, skipCosts } = this.model;
    const isDone = new Uint8Array(size);
    const order: number[] = [];
    for (let stop = random.int(size), cursor = stop; order.length < size;) {
      while (isDone[cursor]) cursor = (cursor + 1) % size;
      stop =
        (order.length && !expired()
          ? this.neighbours.nearest(stop).find((other) => !isDone[other])
          : undefined) ?? cursor;
      isDone[stop] = 1;
      order.push(stop);
    }
    return order.filter((stop) => skipCosts[stop] === Infinity);
  }

  /** Loads a new plan. A chain of near stops takes no account of time, so with windows they are inserted one by one. */
  build(prices: Readonly<Prices>, random: Random, expired: () => boolean): void {
    const { isTimed, size, kinds } = this.model;
    if (isTimed || !size || kinds.length > 1) this.load([], prices);
    else this.cut(this.chain(random, expired), prices, expired);
    this.complete(random, expired);
  }

  /** The two children of selective route exchange, the cheaper with its penalties first. */
  cross(
    a: RoutePlan,
    b: RoutePlan,
    prices: Readonly<Prices>,
    random: Random,
    expired: () => boolean,
  ): RoutePlan[] {
    const { routes } = this;
    return exchangeRoutes(this.model, a, b, random)
      .map((draft) => {
        this.load(draft, prices);
        this.complete(random, expired);
        return { plan: routes.plan(), price: routes.cost + routes.penalty() };
      })
      .sort((p, q) => p.price - q.price)
      .map(({ plan }) => plan);
  }
}
