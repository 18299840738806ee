/*
 * SWAP*: two stops change routes, and each goes to its best place there, not to the other's.
 *
 * Source: Vidal 2022.
 */
import type { Mover } from '../mover';
import type { Routes } from '../routes';
import type { Splice } from '../splicer';

/** Taking one stop out of a route spoils at most two gaps, so the best that is left is among three. */
const GAPS = 3;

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

/** A stop's cheapest gaps in a route, cheapest first. */
function bestGaps(routes: Routes, stop: number, route: number): Gap[] {
  const gaps: Gap[] = [];
  for (let after = routes.head(route); after !== routes.tail(route); after = routes.next[after]) {
    const cost = detour(routes, after, stop, routes.next[after]);
    if (gaps.length === GAPS && cost >= gaps[GAPS - 1].cost) continue;
    let at = Math.min(gaps.length, GAPS - 1);
    for (; at > 0 && gaps[at - 1].cost > cost; at--) gaps[at] = gaps[at - 1];
    gaps[at] = { after, cost };
  }
  return gaps;
}

/** The cheapest gap for `stop` once `removed` has gone, with the length that both changes add. */
function gapWithout(routes: Routes, gaps: readonly Gap[], stop: number, removed: number): Gap {
  const [after, before] = [routes.previous[removed], routes.next[removed]];
  const saved = detour(routes, after, removed, before);
  const cost = detour(routes, after, stop, before);
  const other = gaps.find((gap) => gap.after !== after && gap.after !== removed);
  return other && other.cost < cost
    ? { after: other.after, cost: other.cost - saved }
    : { after, cost: cost - saved };
}

function spliceOf(routes: Routes, removed: number, stop: number, after: number): Splice {
  const route = routes.routeOf[removed];
  const stops = routes.stopsOf(route).filter((node) => node !== removed);
  stops.splice(stops.indexOf(after) + 1, 0, stop);
  return { upTo: routes.head(route), via: stops, from: routes.tail(route) };
}

/** Finds the best exchange between two routes by length and load, and makes it if it pays in full. */
export function swapStar(mover: Mover, a: number, b: number): boolean {
  const { routes } = mover;
  const { model, loads, overloads, delays, prices } = routes;
  const [first, second] = [routes.stopsOf(a), routes.stopsOf(b)];
  const [ownKind, otherKind] = [model.kinds[routes.kindOf[a]], model.kinds[routes.kindOf[b]]];
  const saving = (stop: number): number =>
    detour(routes, routes.previous[stop], stop, routes.next[stop]);
  const gapsInA = second.map((stop) => bestGaps(routes, stop, a));
  // What each stop's move adds at best. A pair that gains only by taking each other's places is left to the plain swap.
  const boundsOfV = second.map(
    (stop, j) => ownKind.rate * gapsInA[j][0].cost - otherKind.rate * saving(stop),
  );
  let least = prices.time * (delays[a] + delays[b]) + prices.load * (overloads[a] + overloads[b]);
  let best: readonly number[] | undefined;
  for (const u of first) {
    const gapsInB = bestGaps(routes, u, b);
    const boundOfU = otherKind.rate * gapsInB[0].cost - ownKind.rate * saving(u);
    for (let j = 0; j < second.length; j++) {
      const v = second[j];
      const shift = model.demands[v] - model.demands[u];
      const excess =
        Math.max(0, loads[a] + shift - ownKind.capacity) +
        Math.max(0, loads[b] - shift - otherKind.capacity);
      if (prices.load * excess + boundOfU + boundsOfV[j] >= least) continue;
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
