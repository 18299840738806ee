import { ABSENT, ROUNDING, Routes } from './routes';
import { Splicer, type Splice } from './splicer';

/**
 * A move of the local search, which brings the stop `u` next to the node `v`: a stop, or the depot from which a route
 * starts. It describes the new routes to {@link Mover.attempt}, and says whether the move was made.
 */
export type Move = (mover: Mover, u: number, v: number) => boolean;

export const NO_STOPS: readonly number[] = [];

/** Makes the moves of the local search that pay, and remembers when each route last changed. */
export class Mover {
  readonly splicer: Splicer;
  readonly changedAt: Int32Array;
  moves = 0;
  /** A smaller gain is rounding. */
  tolerance = 0;

  constructor(readonly routes: Routes) {
    this.splicer = new Splicer(routes);
    this.changedAt = new Int32Array(routes.order.length);
  }

  /** Call it when the routes were changed by anything else. */
  reset(): void {
    const { routes } = this;
    this.moves++;
    this.tolerance = ROUNDING * (routes.cost + routes.penalty()) + 1e-12;
    for (let i = 0; i < routes.count; i++) this.refresh(routes.order[i]);
  }

  private refresh(route: number): void {
    this.changedAt[route] = this.moves;
    if (this.routes.kindOf[route] !== ABSENT) this.splicer.index(route);
  }

  /** What moving some load from one route to another adds to the penalty for total capacities. */
  private totalsCharge(from: number, to: number, load: number): number {
    const { routes } = this;
    const [a, b] = [routes.kindOf[from], routes.kindOf[to]];
    if (!routes.model.hasTotals || a === b) return 0;
    return (
      routes.prices.load *
      (routes.overTotal(a, -load) +
        routes.overTotal(b, load) -
        routes.overTotal(a, 0) -
        routes.overTotal(b, 0))
    );
  }

  /** Whether a move within a route may pay if it adds this length. It could at best end all lateness. */
  mayPay(route: number, added: number): boolean {
    const { rates, prices, delays } = this.routes;
    return rates[route] * added < prices.time * delays[route] - this.tolerance;
  }

  /** Replaces one route, or two, by splices of their nodes if that lowers the cost with the penalties. */
  attempt(first: Splice, second?: Splice): boolean {
    const { routes, splicer } = this;
    const [a, b] = [routes.routeOf[first.upTo], second ? routes.routeOf[second.upTo] : ABSENT];
    let change = splicer.priceOfDriving(first) - routes.priceOf(a) + this.tolerance;
    if (second) {
      change += this.totalsCharge(a, b, routes.loads[a] - splicer.load);
      change += splicer.priceOfDriving(second) - routes.priceOf(b);
    }
    if (change >= 0 || (change += splicer.priceOfDelay(first)) >= 0) return false;
    if (second && change + splicer.priceOfDelay(second) >= 0) return false;
    const made = (second ? [first, second] : [first]).map((splice) => {
      const route = routes.routeOf[splice.upTo];
      return { route, kind: routes.kindOf[route], stops: splicer.stopsOf(splice) };
    });
    this.moves++;
    for (const { route } of made) routes.clear(route);
    for (const { route, kind, stops } of made) {
      routes.fill(route, kind, stops);
      this.refresh(route);
    }
    return true;
  }
}
