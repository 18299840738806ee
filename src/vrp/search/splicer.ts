import { Routes } from './routes';

/** A route made of pieces: a route up to a node, with its vehicle; then some stops; then any route from a node on. */
export interface Splice {
  readonly upTo: number;
  readonly via: readonly number[];
  readonly from: number;
}

/** Prices and makes splices. The first and last piece are priced in constant time. */
export class Splicer {
  /** By node: its place in its route, and the load and the length up to it, the latter also as driven backwards. */
  readonly positions: Int32Array;
  private readonly loadsTo: Float64Array;
  readonly lengthsTo: Float64Array;
  readonly lengthsBack: Float64Array;
  /** The load of the route that was last priced. */
  load = 0;
  /** Counts the stops that are passed one by one, by which a search on long routes knows when to pause. */
  visited = 0;

  constructor(private readonly routes: Routes) {
    const nodes = routes.next.length;
    this.positions = new Int32Array(nodes);
    this.loadsTo = new Float64Array(nodes);
    this.lengthsTo = new Float64Array(nodes);
    this.lengthsBack = new Float64Array(nodes);
  }

  /** Call it for every route that has changed. */
  index(route: number): void {
    const { positions, loadsTo, lengthsTo, lengthsBack } = this;
    const { model, next, sites, edges } = this.routes;
    for (let last = this.routes.head(route), tail = last + 1; last !== tail; last = next[last]) {
      const node = next[last];
      positions[node] = positions[last] + 1;
      loadsTo[node] = loadsTo[last] + (node === tail ? 0 : model.demands[node]);
      lengthsTo[node] = lengthsTo[last] + edges[last];
      lengthsBack[node] =
        lengthsBack[last] +
        (model.isSymmetric ? edges[last] : model.distance(sites[node], sites[last]));
    }
  }

  /** The spliced route's cost with the penalty for its load. */
  priceOfDriving({ upTo: head, via: middle, from: tail }: Splice): number {
    const { loadsTo, lengthsTo, routes } = this;
    const { model, routeOf, previous } = routes;
    const kind = model.kinds[routes.kindOf[routeOf[head]]];
    let [here, length, load] = [routes.sites[head], lengthsTo[head], loadsTo[head]];
    for (let i = 0; i < middle.length; here = middle[i++]) {
      length += model.distance(here, middle[i]);
      load += model.demands[middle[i]];
    }
    if (tail < model.size) {
      const last = previous[routes.tail(routeOf[tail])];
      length += model.distance(here, tail) + lengthsTo[last] - lengthsTo[tail];
      load += loadsTo[last] - loadsTo[previous[tail]];
      here = last;
    }
    this.load = load;
    if (here >= model.size) return 0;
    return (
      kind.fixedCost +
      kind.rate * (length + model.distance(here, kind.end)) +
      routes.prices.load * Math.max(0, load - kind.capacity)
    );
  }

  /** The spliced route's penalty for lateness. */
  priceOfDelay({ upTo: head, via: middle, from: tail }: Splice): number {
    const { routes } = this;
    const { model, timetable: times, routeOf, kindOf, sites } = routes;
    if (!model.isTimed || (head >= model.size && tail >= model.size && !middle.length)) return 0;
    const kind = kindOf[routeOf[head]];
    let here = sites[head];
    times.copy(times.upTo(head), times.spare);
    for (let i = 0; i < middle.length; here = middle[i++])
      times.join(times.spare, model.time(here, middle[i]), times.at(middle[i]), times.spare);
    if (kindOf[routeOf[tail]] === kind)
      times.join(times.spare, model.time(here, sites[tail]), times.from(tail), times.spare);
    else {
      this.visited += routes.sizes[routeOf[tail]];
      // The tail's summary has another vehicle's depot and hours in it.
      for (let node = tail; node < model.size; node = routes.next[(here = node)])
        times.join(times.spare, model.time(here, node), times.at(node), times.spare);
      times.join(
        times.spare,
        model.time(here, model.kinds[kind].end),
        times.ending(kind),
        times.spare,
      );
    }
    return routes.prices.time * times.lateness(times.spare, model.kinds[kind].maxDuration);
  }

  /** The stops from `first` up to the node `end`, which is left out, or to the end of their route. */
  between(first: number, end = -1): number[] {
    const { next, model } = this.routes;
    const stops: number[] = [];
    for (let node = first; node !== end && node < model.size; node = next[node]) stops.push(node);
    this.visited += stops.length;
    return stops;
  }

  stopsOf({ upTo: head, via: middle, from: tail }: Splice): number[] {
    const { next, routeOf } = this.routes;
    return this.between(next[this.routes.head(routeOf[head])], next[head]).concat(
      middle,
      this.between(tail),
    );
  }
}
