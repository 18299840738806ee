import { ABSENT, Routes } from './routes';
import { Splicer } from './splicer';

/** A route up to a node, some stops, and a route from a node on. */
export type Splice = readonly [head: number, middle: readonly number[], tail: number];

/** Makes the moves of the local search that pay, and remembers when each route last changed. */
export class Mover {
  readonly splicer: Splicer;
  readonly changedAt: Int32Array;
  moves = 0;
  /** A smaller gain is rounding. */
  tolerance = 0;

  constructor(private readonly routes: Routes) {
    this.splicer = new Splicer(routes);
    this.changedAt = new Int32Array(routes.order.length);
  }

  /** Call it when the routes were changed by anything else. */
  reset(): void {
    const { routes } = this;
    this.moves++;
    this.tolerance = 1e-10 * (routes.cost + routes.penalty()) + 1e-12;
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

  /** Replaces one route, or two, by splices of their nodes if that lowers the cost with the penalties. */
  attempt(first: Splice, second?: Splice): boolean {
    const { routes, splicer } = this;
    const [a, b] = [routes.routeOf[first[0]], second ? routes.routeOf[second[0]] : ABSENT];
    let change =
      splicer.priceOfDriving(first[0], first[1], first[2]) - routes.priceOf(a) + this.tolerance;
    if (second) {
      change += this.totalsCharge(a, b, routes.loads[a] - splicer.load);
      change += splicer.priceOfDriving(second[0], second[1], second[2]) - routes.priceOf(b);
    }
    if (change >= 0 || (change += splicer.priceOfDelay(...first)) >= 0) return false;
    if (second && change + splicer.priceOfDelay(...second) >= 0) return false;
    const made = (second ? [first, second] : [first]).map((splice) => {
      const route = routes.routeOf[splice[0]];
      return { route, kind: routes.kindOf[route], stops: splicer.stopsOf(...splice) };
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
