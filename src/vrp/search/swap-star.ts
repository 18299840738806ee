/* SWAP*: two stops change routes, and each goes to its best place there, not to the other's. */
import { Mover, type Splice } from './mover';
import { Routes } from './routes';

interface Gap {
  readonly after: number;
  readonly cost: number;
}

function detour({ model, sites }: Routes, from: number, stop: number, to: number): number {
  return (
    model.distance(sites[from], stop) +
    model.distance(stop, sites[to]) -
    model.distance(sites[from], sites[to])
  );
}

/** A stop's three cheapest gaps in a route. Taking one stop out of it spoils at most two. */
function bestGaps(routes: Routes, stop: number, route: number): Gap[] {
  const gaps: Gap[] = [];
  for (let after = routes.head(route); after !== routes.tail(route); after = routes.next[after]) {
    const cost = detour(routes, after, stop, routes.next[after]);
    if (gaps.length === 3 && cost >= gaps[2].cost) continue;
    let at = Math.min(gaps.length, 2);
    for (; at > 0 && gaps[at - 1].cost > cost; at--) gaps[at] = gaps[at - 1];
    gaps[at] = { after, cost };
  }
  return gaps;
}

/** The cheapest gap for `stop` once `leaver` has gone, with the length that both changes add. */
function gapWithout(routes: Routes, gaps: readonly Gap[], stop: number, leaver: number): Gap {
  const [after, before] = [routes.previous[leaver], routes.next[leaver]];
  const saved = detour(routes, after, leaver, before);
  const cost = detour(routes, after, stop, before);
  const other = gaps.find((gap) => gap.after !== after && gap.after !== leaver);
  return other && other.cost < cost
    ? { after: other.after, cost: other.cost - saved }
    : { after, cost: cost - saved };
}

function spliceOf(routes: Routes, leaver: number, stop: number, after: number): Splice {
  const route = routes.routeOf[leaver];
  const stops = routes.stopsOf(route).filter((node) => node !== leaver);
  stops.splice(stops.indexOf(after) + 1, 0, stop);
  return [routes.head(route), stops, routes.tail(route)];
}

/** Finds the best exchange between two routes by length and load, and makes it if it pays in full. */
export function swapStar(routes: Routes, mover: Mover, a: number, b: number): boolean {
  const { model, loads, overloads, delays, prices } = routes;
  const [first, second] = [routes.stopsOf(a), routes.stopsOf(b)];
  const [ownKind, otherKind] = [model.kinds[routes.kindOf[a]], model.kinds[routes.kindOf[b]]];
  const saving = (stop: number): number =>
    detour(routes, routes.previous[stop], stop, routes.next[stop]);
  const gapsInA = second.map((stop) => bestGaps(routes, stop, a));
  // What each stop's move adds at best. A pair that gains only by taking each other's places is left to the plain swap.
  const hopes = second.map(
    (stop, j) => ownKind.rate * gapsInA[j][0].cost - otherKind.rate * saving(stop),
  );
  let least = prices.time * (delays[a] + delays[b]) + prices.load * (overloads[a] + overloads[b]);
  let best: readonly number[] | undefined;
  for (const u of first) {
    const gapsInB = bestGaps(routes, u, b);
    const hope = otherKind.rate * gapsInB[0].cost - ownKind.rate * saving(u);
    for (let j = 0; j < second.length; j++) {
      const v = second[j];
      const shift = model.demands[v] - model.demands[u];
      const excess =
        Math.max(0, loads[a] + shift - ownKind.capacity) +
        Math.max(0, loads[b] - shift - otherKind.capacity);
      if (prices.load * excess + hope + hopes[j] >= least) continue;
      const [here, there] = [
        gapWithout(routes, gapsInA[j], v, u),
        gapWithout(routes, gapsInB, u, v),
      ];
      const cost = prices.load * excess + ownKind.rate * here.cost + otherKind.rate * there.cost;
      if (cost < least) [least, best] = [cost, [u, v, here.after, there.after]];
    }
  }
  if (!best) return false;
  const [u, v, afterInA, afterInB] = best;
  return mover.attempt(spliceOf(routes, u, v, afterInA), spliceOf(routes, v, u, afterInB));
}
