/* Ruin and recreate, by the method known as slack induction by string removals (SISR). */
import type { Random } from '../../core/random';
import { clamp } from '../../genome/genes';
import { Model } from '../model/model';
import { Neighbours } from '../model/neighbours';
import { Inserter } from './inserter';
import { Journal } from './journal';
import { ABSENT, Routes } from './routes';
import { tryVehicle } from './vehicle-moves';

const MEAN_REMOVED = 10;
const LONGEST_STRING = 10;
/** Shares of the steps that empty a whole route, and that open a new one. No chain of cheap insertions does either. */
const [EMPTYING, OPENING] = [0.01, 0.03];
const LONGEST_EMPTIED = 40;

/** From 1 to 2.5. A long route with windows is hard to change, so it takes larger steps and more heat. */
export const stiffness = ({ size, isTimed }: Model, routes: number): number =>
  isTimed ? clamp(size / Math.max(1, routes) / 20, 1, 2.5) : 1;

export class Rebuilder {
  readonly journal: Journal;
  readonly inserter: Inserter;
  private readonly removed: number[] = [];
  private readonly keys: Float64Array;
  /** Each stop's distance from the nearest depot. */
  private readonly remoteness: Float64Array;

  constructor(
    private readonly routes: Routes,
    private readonly neighbours: Neighbours,
  ) {
    const { model } = routes;
    const depots = [...new Set(model.kinds.map(({ start }) => start))];
    this.journal = new Journal(routes);
    this.inserter = new Inserter(routes, neighbours, this.journal);
    this.keys = new Float64Array(model.size);
    this.remoteness = this.keys.map((_, stop) =>
      depots.reduce((least, depot) => Math.min(least, model.distance(depot, stop)), Infinity),
    );
  }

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
    const longest = Math.min(length, LONGEST_STRING * (model.isTimed ? 2 : 1));
    let strings = Math.floor(
      random.uniform(
        1,
        (4 * MEAN_REMOVED * Math.min(2, stiffness(model, routes.count))) / (1 + longest),
      ),
    );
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

  /** At random, or heaviest, farthest, nearest or most urgent first. */
  private sort(stops: number[], random: Random): void {
    const { keys, remoteness } = this;
    const { demands, opens, closes, isTimed } = this.routes.model;
    const rule = random.int(isTimed ? 14 : 11);
    for (let i = 0; i < stops.length; i++) {
      const stop = stops[i];
      if (rule < 4) keys[stop] = random.float();
      else if (rule < 8) keys[stop] = -demands[stop];
      else if (rule < 11) keys[stop] = rule < 10 ? -remoteness[stop] : remoteness[stop];
      else keys[stop] = rule < 13 ? closes[stop] - opens[stop] : closes[stop];
    }
    if (stops.length > 40) stops.sort((a, b) => keys[a] - keys[b] || 0);
    else {
      for (let i = 1; i < stops.length; i++) {
        const stop = stops[i];
        let at = i;
        for (; at > 0 && keys[stops[at - 1]] > keys[stop]; at--) stops[at] = stops[at - 1];
        stops[at] = stop;
      }
    }
  }

  /** Inserts stops one by one, where they must be served or are worth it. */
  insertAll(stops: number[], random: Random): void {
    this.journal.begin();
    this.sort(stops, random);
    for (const stop of stops) this.inserter.insert(stop, this.routes.model.skipCosts[stop], random);
  }

  /** Like `insertAll`, but it takes chances. It gives up, and returns false, once the cost with the penalties passes `limit`. */
  private recreate(stops: number[], random: Random, limit: number): boolean {
    const { routes, inserter } = this;
    const { skipCosts, hasOptional, kinds } = routes.model;
    this.sort(stops, random);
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
    if (kinds.length > 1 && journal.noted.length && random.chance(0.3))
      tryVehicle(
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
