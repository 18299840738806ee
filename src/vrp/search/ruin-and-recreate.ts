/*
 * Ruin and recreate, by slack induction by string removals (SISR).
 *
 * Source: Christiaens and Vanden Berghe 2020.
 */
import type { Random } from '../../core/random';
import { clamp } from '../../genome/genes';
import { Model } from '../model/model';
import { Neighbours } from '../model/neighbours';
import { Inserter } from './inserter';
import { InsertionOrder } from './insertion-order';
import { Journal } from './journal';
import { changeVehicle } from './moves/change-vehicle';
import { ABSENT, Routes } from './routes';

/** The stops that a step removes on average. A larger step reaches farther, but is slower and less often stands. */
const MEAN_REMOVED = 10;
/** The most stops in a string. Shorter strings spread a step over more routes; windows need more room in each. */
const [LONGEST_STRING, LONGEST_TIMED_STRING] = [10, 20];
/** Shares of the steps that empty a whole route, and that open a new one. No chain of cheap insertions does either. */
const [EMPTYING, OPENING] = [0.01, 0.03];
/** The stops of a longer route would seldom all find room in others. */
const LONGEST_EMPTIED = 40;
/** The share of the steps that try another vehicle for a route, which costs a pass over it. */
const CHANGING_VEHICLE = 0.3;
/** A route with windows is hard to change if it has more stops than this. It then takes larger steps and more heat. */
const LONG_ROUTE = 20;
/** The factors by which that may raise the temperature and the size of a step. Beyond them, too little is kept. */
const [MOST_HEATING, MOST_ENLARGING] = [2.5, 2];

/** How many times a long route's length the mean route has, from 1 to `MOST_HEATING`; 1 without windows. */
export const longRouteFactor = ({ size, isTimed }: Model, routes: number): number =>
  isTimed ? clamp(size / Math.max(1, routes) / LONG_ROUTE, 1, MOST_HEATING) : 1;

export class RuinAndRecreate {
  private readonly removed: number[] = [];

  constructor(
    private readonly routes: Routes,
    private readonly neighbours: Neighbours,
    private readonly journal: Journal,
    private readonly inserter: Inserter,
    private readonly order: InsertionOrder,
  ) {}

  /** Removes `count` stops round one, in a string. Half the time, some in its middle are spared. */
  private cutString(stop: number, count: number, random: Random): void {
    const { routes } = this;
    const { next, previous, model } = routes;
    const route = routes.routeOf[stop];
    const size = routes.sizes[route];
    const spared = count > 1 && count < size && random.int(2) ? random.between(1, size - count) : 0;
    const span = count + spared;
    let [first, last, length] = [stop, stop, 1];
    for (let back = random.int(span); back > 0 && previous[first] < model.size; back--, length++)
      first = previous[first];
    for (; length < span && next[last] < model.size; length++) last = next[last];
    for (; length < span; length++) first = previous[first];
    const middle = spared && random.between(1, count - 1);
    this.journal.note(route);
    for (let i = 0, node = first; i < span; i++, node = next[node]) {
      if (i >= middle && i < middle + spared) continue;
      routes.unlink(node);
      this.removed.push(node);
    }
    routes.settle(route);
  }

  /** Cuts strings from the routes nearest to a stop. Stops that were left out there get another chance. */
  private ruin(centre: number, random: Random): void {
    const { routes, journal, removed } = this;
    const { routeOf, sizes, model } = routes;
    const nearest = this.neighbours.nearest(centre);
    if (model.hasOptional) {
      if (routeOf[centre] === ABSENT) removed.push(centre);
      for (let i = 0, reach = random.int(2 * MEAN_REMOVED); i < reach && i < nearest.length; i++)
        if (routeOf[nearest[i]] === ABSENT) removed.push(nearest[i]);
    }
    const length = model.size / Math.max(1, routes.count);
    const longest = Math.min(length, model.isTimed ? LONGEST_TIMED_STRING : LONGEST_STRING);
    const wanted = MEAN_REMOVED * Math.min(MOST_ENLARGING, longRouteFactor(model, routes.count));
    // The number of strings and their lengths are both uniform, so each has half its greatest value on average.
    let strings = Math.floor(random.uniform(1, (4 * wanted) / (1 + longest)));
    for (let i = -1; strings > 0 && i < nearest.length; i++) {
      const stop = i < 0 ? centre : nearest[i];
      const route = routeOf[stop];
      if (route === ABSENT || journal.has(route)) continue;
      const empties = i < 0 && sizes[route] <= LONGEST_EMPTIED && random.chance(EMPTYING);
      this.cutString(
        stop,
        empties ? sizes[route] : 1 + Math.floor(random.float() * Math.min(sizes[route], longest)),
        random,
      );
      strings--;
    }
  }

  /** Inserts the stops one by one. It gives up, and returns false, once the cost with the penalties passes `limit`. */
  private recreate(stops: number[], random: Random, limit: number): boolean {
    const { routes, inserter } = this;
    const { skipCosts, hasOptional, kinds } = routes.model;
    this.order.sort(stops, random);
    // A distant group of stops may be worth serving although no single one of them is.
    const forced = hasOptional && random.int(2) ? random.int(stops.length + 1) : 0;
    const kind = random.chance(OPENING) ? random.int(kinds.length) : ABSENT;
    for (let i = 0; i < stops.length; i++) {
      if (!i && kind !== ABSENT && routes.used[kind] < kinds[kind].count)
        inserter.openFor(stops[i], kind);
      else inserter.insert(stops[i], i < forced ? Infinity : skipCosts[stops[i]], random);
      if (!hasOptional && kinds.length === 1 && routes.cost + routes.penalty() > limit)
        return false;
    }
    return true;
  }

  /** One step, which is undone unless the cost with the penalties ends below `limit`. Says whether it stands. */
  step(random: Random, limit: number): boolean {
    const { routes, journal, removed } = this;
    const { size, kinds } = routes.model;
    journal.begin();
    removed.length = 0;
    this.ruin(random.int(size), random);
    const isWhole = this.recreate(removed, random, limit);
    if (kinds.length > 1 && journal.noted.length && random.chance(CHANGING_VEHICLE))
      changeVehicle(
        routes,
        journal,
        random.pick(journal.noted),
        random.int(kinds.length),
        random.int(size),
      );
    if (isWhole && routes.cost + routes.penalty() < limit) return true;
    journal.undo();
    return false;
  }
}
