/* Granular local search: each stop is tried only beside its partners, and only where a route has changed since. */
import type { Random } from '../../core/random';
import { indices } from '../../util/arrays';
import { Neighbours } from '../model/neighbours';
import { Mover } from './mover';
import { ABSENT, Routes } from './routes';
import { swapStar } from './swap-star';

/** SWAP* tries every pair of stops of two routes, so it passes over very long ones. */
const MOST_PAIRS = 5000;
const PARTNERS = 20;
const NONE: readonly number[] = [];

export class RouteSearch {
  private readonly mover: Mover;

  constructor(
    private readonly routes: Routes,
    private readonly neighbours: Neighbours,
  ) {
    this.mover = new Mover(routes);
  }

  /** Moves or exchanges strings of one or two stops, or the routes' tails, so that `u` follows the node `v` or takes its place. */
  private betweenRoutes(u: number, v: number): boolean {
    const { mover } = this;
    const { next, previous, model } = this.routes;
    const [p, x, y] = [previous[u], next[u], next[v]];
    if (mover.attempt([p, NONE, x], [v, [u], y]) || mover.attempt([p, NONE, y], [v, NONE, u]))
      return true;
    const isStop = v < model.size;
    if (isStop && mover.attempt([p, [v], x], [previous[v], [u], y])) return true;
    if (x >= model.size) return false;
    const z = next[x];
    if (mover.attempt([p, NONE, z], [v, [u, x], y]) || mover.attempt([p, NONE, z], [v, [x, u], y]))
      return true;
    if (isStop && mover.attempt([p, [v], z], [previous[v], [u, x], y])) return true;
    return (
      isStop && y < model.size && mover.attempt([p, [v, y], z], [previous[v], [u, x], next[y]])
    );
  }

  /** Puts `u` after the node `v`, or reverses the stops between them. Only a move that may pay is spliced. */
  private withinRoute(u: number, v: number): boolean {
    const { mover, routes } = this;
    const { next, previous, sites, legs, model } = routes;
    const { positions, lengthsTo, lengthsBack } = mover.splicer;
    const [p, x, y] = [previous[u], next[u], next[v]];
    if (v === u || v === p) return false;
    const route = routes.routeOf[u];
    const { rate } = model.kinds[routes.kindOf[route]];
    const hope = routes.prices.time * routes.delays[route] - mover.tolerance;
    const leg = (from: number, to: number): number => model.distance(sites[from], sites[to]);
    const isOnward = positions[u] < positions[v];
    if (rate * (leg(p, x) + leg(v, u) + leg(u, y) - legs[p] - legs[u] - legs[v]) < hope) {
      const { splicer } = mover;
      if (
        mover.attempt(
          isOnward ? [p, [...splicer.between(x, y), u], y] : [v, [u, ...splicer.between(y, u)], x],
        )
      )
        return true;
    }
    const [head, last] = isOnward ? [u, v] : [v, u];
    const [first, tail] = [next[head], next[last]];
    const turned = lengthsBack[last] - lengthsBack[first] - lengthsTo[last] + lengthsTo[first];
    const change = leg(head, last) + leg(first, tail) - legs[head] - legs[last] + turned;
    return (
      rate * change < hope &&
      mover.attempt([head, mover.splicer.between(first, tail).reverse(), tail])
    );
  }

  /** Unless it mends a breach or changes a vehicle, a move pays only if some new leg is shorter than an old one beside it. */
  private isHopeless(u: number, v: number): boolean {
    const { model, routeOf, kindOf, overloads, delays, legs, previous, sites } = this.routes;
    const [a, b] = [routeOf[u], routeOf[v]];
    if (kindOf[a] !== kindOf[b] || overloads[a] + overloads[b] + delays[a] + delays[b] > 0)
      return false;
    const longest = Math.max(
      legs[previous[u]],
      legs[u],
      legs[v],
      v < model.size ? legs[previous[v]] : 0,
    );
    return model.distance(sites[v], u) > longest;
  }

  private tryPair(u: number, v: number): boolean {
    const { routeOf } = this.routes;
    if (this.isHopeless(u, v)) return false;
    return routeOf[u] === routeOf[v] ? this.withinRoute(u, v) : this.betweenRoutes(u, v);
  }

  private tryStop(u: number, since: number): void {
    const { routeOf, previous, model } = this.routes;
    const { changedAt } = this.mover;
    for (const v of this.neighbours.partners(u).subarray(0, PARTNERS)) {
      if (routeOf[v] === ABSENT || Math.max(changedAt[routeOf[u]], changedAt[routeOf[v]]) <= since)
        continue;
      if (!this.tryPair(u, v) && (previous[v] >= model.size || !model.isSymmetric || model.isTimed))
        this.tryPair(u, previous[v]);
    }
  }

  private trySwapStar(route: number, since: number): void {
    const { routes, mover } = this;
    if (routes.kindOf[route] === ABSENT) return;
    const near = new Set<number>();
    for (const stop of routes.stopsOf(route))
      for (const other of this.neighbours.partners(stop).subarray(0, 8))
        near.add(routes.routeOf[other]);
    for (const other of near) {
      const isNew =
        other > route && Math.max(mover.changedAt[route], mover.changedAt[other]) > since;
      if (isNew && routes.sizes[route] * routes.sizes[other] <= MOST_PAIRS)
        swapStar(routes, mover, route, other);
    }
  }

  /** Makes moves until none lowers the cost with the penalties. */
  descend(random: Random, expired: () => boolean): void {
    const { routes, mover } = this;
    const stops = random.shuffle(
      indices(routes.model.size).filter((stop) => routes.routeOf[stop] !== ABSENT),
    );
    const triedAt = new Int32Array(routes.model.size);
    mover.reset();
    for (let swappedAt = 0; swappedAt < mover.moves;) {
      for (let before = 0; before < mover.moves;) {
        before = mover.moves;
        for (const stop of stops) {
          if (expired()) return;
          const since = triedAt[stop];
          triedAt[stop] = mover.moves;
          this.tryStop(stop, since);
        }
      }
      const since = swappedAt;
      swappedAt = mover.moves;
      for (const route of routes.order.slice(0, routes.count))
        if (!expired()) this.trySwapStar(route, since);
    }
  }
}
