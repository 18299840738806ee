import { indices } from '../../util/arrays';
import { sumOf } from '../../util/vectors';
import { Model } from '../model/model';
import { Neighbours } from '../model/neighbours';
import type { RoutePlan } from '../problem';
import { Inserter } from './inserter';
import { InsertionOrder } from './insertion-order';
import { Journal } from './journal';
import { RouteSearch } from './route-search';
import { Routes, type Prices } from './routes';
import { RuinAndRecreate } from './ruin-and-recreate';

/**
 * The lenient price of a mean stop's demand over a capacity, and of a mean stop's time in lateness, in mean trips
 * from the depot. Lower prices let a search pass through more plans, and leave it more to repair.
 */
const LENIENT = { load: 1.4, time: 7 };
/** The strict price of either, in the dearest thing that a breach could save: so high that it practically never pays. */
const STRICT = 1e6;

/** The searches of one problem, which all work on the same editable plan. */
export class Workspace {
  readonly routes: Routes;
  readonly neighbours: Neighbours;
  readonly journal: Journal;
  readonly inserter: Inserter;
  readonly insertionOrder: InsertionOrder;
  readonly ruinAndRecreate: RuinAndRecreate;
  readonly search: RouteSearch;
  /** Prices at which a rule is broken now and then, and prices at which it is broken only if it must be. */
  readonly lenient: Readonly<Prices>;
  readonly strict: Readonly<Prices>;

  constructor(readonly model: Model) {
    const neighbours = (this.neighbours = new Neighbours(model));
    const routes = (this.routes = new Routes(model));
    const journal = (this.journal = new Journal(routes));
    const inserter = (this.inserter = new Inserter(routes, neighbours, journal));
    const order = (this.insertionOrder = new InsertionOrder(model));
    this.ruinAndRecreate = new RuinAndRecreate(routes, neighbours, journal, inserter, order);
    this.search = new RouteSearch(routes, neighbours);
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
    this.lenient = { load: (LENIENT.load * trip) / demand, time: (LENIENT.time * trip) / time };
    this.strict = { load: (STRICT * dearest) / demand, time: (STRICT * dearest) / time };
  }

  load(plan: RoutePlan, prices: Readonly<Prices>): void {
    Object.assign(this.routes.prices, prices);
    this.routes.load(plan);
    this.journal.begin();
  }
}
