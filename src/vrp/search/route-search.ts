/*
 * Granular local search: each stop is tried only beside its partners, and only where a route has changed since.
 * To add a move, write a `Move` in `moves/` and put it in one of the two lists here.
 *
 * Source: the granular neighbourhoods of Toth and Vigo 2003.
 */
import { PAUSE, type Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import { indices } from '../../util/arrays';
import { Neighbours, PARTNERS } from '../model/neighbours';
import { Mover, type Move } from './mover';
import { orOpt } from './moves/or-opt';
import { relocate, relocateInRoute } from './moves/relocate';
import { swap, swapTwoForOne, swapTwoForTwo } from './moves/swap';
import { swapStar } from './moves/swap-star';
import { swapTails } from './moves/swap-tails';
import { twoOpt } from './moves/two-opt';
import { ABSENT, Routes } from './routes';

/** The moves for a pair of nodes. The first that pays is made. */
const BETWEEN_ROUTES: readonly Move[] = [
  relocate,
  swapTails,
  swap,
  orOpt,
  swapTwoForOne,
  swapTwoForTwo,
];
const WITHIN_ROUTE: readonly Move[] = [relocateInRoute, twoOpt];

/** SWAP* takes two routes if one has a stop among the first so many partners of a stop of the other. */
const SWAP_STAR_PARTNERS = 8;
/** SWAP* tries every pair of stops of two routes, so it passes over very long ones. */
const MOST_PAIRS = 5000;
/** Moves on long routes may list this many stops between two pauses. */
const MOST_VISITED = 10_000;

export class RouteSearch {
  private readonly mover: Mover;

  constructor(
    private readonly routes: Routes,
    private readonly neighbours: Neighbours,
  ) {
    this.mover = new Mover(routes);
  }

  /** Unless it mends a breach or changes a vehicle, a move pays only if some new edge is shorter than an old one beside it. */
  private cannotPay(u: number, v: number): boolean {
    const { model, routeOf, kindOf, overloads, delays, edges, previous, sites } = this.routes;
    const [a, b] = [routeOf[u], routeOf[v]];
    if (kindOf[a] !== kindOf[b] || overloads[a] + overloads[b] + delays[a] + delays[b] > 0)
      return false;
    const longest = Math.max(
      edges[previous[u]],
      edges[u],
      edges[v],
      v < model.size ? edges[previous[v]] : 0,
    );
    return model.distance(sites[v], u) > longest;
  }

  private tryPair(u: number, v: number): boolean {
    const { routeOf, next } = this.routes;
    if (v === u || next[v] === u || this.cannotPay(u, v)) return false;
    const moves = routeOf[u] === routeOf[v] ? WITHIN_ROUTE : BETWEEN_ROUTES;
    for (let i = 0; i < moves.length; i++) if (moves[i](this.mover, u, v)) return true;
    return false;
  }

  /** Tries a stop beside its partners from the `first` on. If a pause is due before the end, it gives the next, and otherwise 0. */
  private tryStop(u: number, since: number, first: number): number {
    const { routeOf, previous, model } = this.routes;
    const { changedAt, splicer } = this.mover;
    const partners = this.neighbours.partners(u);
    splicer.visited = 0;
    for (let i = first; i < Math.min(PARTNERS, partners.length); i++) {
      if (splicer.visited > MOST_VISITED) return i;
      const v = partners[i];
      if (routeOf[v] === ABSENT || Math.max(changedAt[routeOf[u]], changedAt[routeOf[v]]) <= since)
        continue;
      if (!this.tryPair(u, v) && (previous[v] >= model.size || !model.isSymmetric || model.isTimed))
        this.tryPair(u, previous[v]);
    }
    return 0;
  }

  private routesNear(route: number): Set<number> {
    const { routes } = this;
    const near = new Set<number>();
    for (const stop of routes.stopsOf(route))
      for (const other of this.neighbours.partners(stop).subarray(0, SWAP_STAR_PARTNERS))
        near.add(routes.routeOf[other]);
    return near;
  }

  /** Tries SWAP* on each pair of near routes of which one has changed `since`. */
  private *trySwapStar(since: number, expired: () => boolean): Pausing<void> {
    const { routes, mover } = this;
    for (const route of routes.order.slice(0, routes.count)) {
      if (expired()) return;
      for (const other of this.routesNear(route)) {
        const isNew =
          other > route && Math.max(mover.changedAt[route], mover.changedAt[other]) > since;
        if (!isNew || routes.sizes[route] * routes.sizes[other] > MOST_PAIRS) continue;
        swapStar(mover, route, other);
        yield PAUSE;
      }
      yield PAUSE;
    }
  }

  /** Makes moves until none lowers the cost with the penalties. */
  *descend(random: Random, expired: () => boolean): Pausing<void> {
    const { routes, mover } = this;
    const { size, stride } = routes.model;
    const stops = random.shuffle(indices(size).filter((stop) => routes.routeOf[stop] !== ABSENT));
    const triedAt = new Int32Array(size);
    mover.reset();
    for (let swappedAt = 0; swappedAt < mover.moves;) {
      for (let before = 0; before < mover.moves;) {
        before = mover.moves;
        for (let i = 0; i < stops.length; i++) {
          if (i % stride === 0) yield PAUSE;
          if (expired()) return;
          const stop = stops[i];
          const since = triedAt[stop];
          triedAt[stop] = mover.moves;
          for (let next = 0; (next = this.tryStop(stop, since, next));) yield PAUSE;
        }
      }
      const since = swappedAt;
      swappedAt = mover.moves;
      yield* this.trySwapStar(since, expired);
    }
  }
}
