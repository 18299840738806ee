/* Makes whole plans in a workspace: from nothing, from a partial plan, or from two parents. */
import { PAUSE, type Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import { indices } from '../../util/arrays';
import type { RoutePlan } from '../problem';
import { exchangeRoutes } from './route-exchange';
import { ABSENT, type Prices, type Routes } from './routes';
import { split } from './split';
import type { Workspace } from './workspace';

/** Stops that are sorted together for insertion, between two looks at the clock. */
const BATCH = 50;
/** So many are inserted with care even if time is up, which takes some milliseconds. */
const ALWAYS_INSERTED = 200;

/** With no time left: fills free vehicles in turn, by capacity alone, and the last route takes the rest. */
function fillInTurn(routes: Routes, stops: readonly number[]): void {
  const { kinds, demands } = routes.model;
  let route = routes.count ? routes.order[routes.count - 1] : ABSENT;
  let free = 0;
  for (const stop of stops) {
    while (free < kinds.length && routes.used[free] >= kinds[free].count) free++;
    const isFull =
      route === ABSENT ||
      routes.loads[route] + demands[stop] > kinds[routes.kindOf[route]].capacity;
    if (isFull && free < kinds.length) {
      if (route !== ABSENT) routes.settle(route);
      routes.open((route = routes.vacant()), free);
    }
    routes.link(stop, routes.previous[routes.tail(route)]);
  }
  if (route !== ABSENT) routes.settle(route);
}

/** Inserts the stops that are in no route, where they must be served or are worth it. */
export function* complete(
  { model, routes, journal, inserter, insertionOrder }: Workspace,
  random: Random,
  expired: () => boolean,
): Pausing<void> {
  // In the order of their numbers, the first routes would each be confined to one corner for the whole day.
  const absent = random.shuffle(
    indices(model.size).filter((stop) => routes.routeOf[stop] === ABSENT),
  );
  let at = 0;
  for (; at < absent.length && (at < ALWAYS_INSERTED || !expired()); at += BATCH) {
    const batch = absent.slice(at, at + BATCH);
    journal.begin();
    insertionOrder.sort(batch, random);
    for (let i = 0; i < batch.length; i++) {
      if (i % model.stride === 0) yield PAUSE;
      inserter.insert(batch[i], model.skipCosts[batch[i]], random);
    }
  }
  if (at >= absent.length) return;
  const required = absent.slice(at).filter((stop) => model.skipCosts[stop] === Infinity);
  fillInTurn(
    routes,
    required.sort((a, b) => a - b),
  );
}

/** The stops that must be served: from a random one, always to the nearest that is left, or else to the next by number. */
function* nearestNeighbourOrder(
  { model, neighbours }: Workspace,
  random: Random,
  expired: () => boolean,
): Pausing<number[]> {
  const { size, skipCosts, stride } = model;
  const isDone = new Uint8Array(size);
  const order: number[] = [];
  for (let stop = random.int(size), cursor = stop; order.length < size;) {
    while (isDone[cursor]) cursor = (cursor + 1) % size;
    const near = order.length && !expired() ? neighbours.nearest(stop) : undefined;
    stop = near?.find((other) => !isDone[other]) ?? cursor;
    isDone[stop] = 1;
    if (order.push(stop) % stride === 0) yield PAUSE;
  }
  return order.filter((stop) => skipCosts[stop] === Infinity);
}

/** Loads a new plan. An order of near stops takes no account of time, so with windows they are inserted one by one. */
export function* construct(
  workspace: Workspace,
  prices: Readonly<Prices>,
  random: Random,
  expired: () => boolean,
): Pausing<void> {
  const { model, routes } = workspace;
  let partial: RoutePlan = [];
  if (!model.isTimed && model.size && model.kinds.length === 1) {
    const order = yield* nearestNeighbourOrder(workspace, random, expired);
    partial = yield* split(model, routes.timetable, order, expired);
    yield PAUSE;
  }
  workspace.load(partial, prices);
  yield* complete(workspace, random, expired);
}

/** The two children of selective route exchange, the cheaper with its penalties first. */
export function* cross(
  workspace: Workspace,
  [a, b]: readonly RoutePlan[],
  prices: Readonly<Prices>,
  random: Random,
  expired: () => boolean,
): Pausing<RoutePlan[]> {
  const { model, routes } = workspace;
  const children = [];
  for (const partial of exchangeRoutes(model, a, b, random)) {
    yield PAUSE;
    workspace.load(partial, prices);
    yield* complete(workspace, random, expired);
    children.push({ plan: routes.plan(), price: routes.cost + routes.penalty() });
  }
  return children.sort((p, q) => p.price - q.price).map(({ plan }) => plan);
}
