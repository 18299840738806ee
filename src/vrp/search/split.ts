/*
 * Split: cuts an order of stops into the cheapest feasible routes that keep it.
 *
 * Source: Prins 2004; the linear form of Vidal 2016.
 */
import { PAUSE, type Pausing } from '../../core/pause';
import { tabulateReals } from '../../util/arrays';
import { Model, type Kind } from '../model/model';
import type { RoutePlan } from '../problem';
import { Timetable } from './timetable';

/** A way to serve the first `served` stops. Its last route follows those of `before`. */
interface Label {
  readonly cost: number;
  readonly served: number;
  readonly vehicle: number;
  readonly before?: Label;
  /** The vehicles of each kind in use, where that kind could run out. */
  readonly used: readonly number[];
}

/** The ways kept for each position. With more than this, the cutting may not be the cheapest. */
const MOST_LABELS = 16;
/** The most stops in a route, unless the linear form applies. Without a limit, the time would be quadratic. */
const LONGEST = 400;

/** For one kind of vehicle and no rules about time, in O(n). */
function splitLinear(
  model: Model,
  { start, end, capacity, rate, fixedCost }: Kind,
  order: readonly number[],
): Label | undefined {
  let [length, load] = [0, 0];
  const along = tabulateReals(
    order.length,
    (i) => (length += i && model.distance(order[i - 1], order[i])),
  );
  const loads = tabulateReals(order.length + 1, (i) => (load += i && model.demands[order[i - 1]]));
  const labels: Label[] = [{ cost: 0, served: 0, vehicle: 0, used: [] }];
  /** What a route that begins at a position costs, apart from what depends on where it ends. */
  const opening = (i: number): number =>
    labels[i].cost + rate * (model.distance(start, order[i]) - along[i]);
  // The beginnings that may yet be best, cheapest and earliest first.
  const queue: number[] = [];
  for (let last = 0, first = 0; last < order.length; last++) {
    while (queue.length > first && opening(queue[queue.length - 1]) >= opening(last)) queue.pop();
    queue.push(last);
    while (first < queue.length && loads[last + 1] - loads[queue[first]] > capacity) first++;
    if (first === queue.length) return undefined;
    const cost =
      opening(queue[first]) + fixedCost + rate * (along[last] + model.distance(order[last], end));
    labels.push({ cost, served: last + 1, vehicle: 0, before: labels[queue[first]], used: [] });
  }
  return labels[order.length];
}

const beats = (a: Label, cost: number, used: readonly number[]): boolean =>
  a.cost <= cost && a.used.every((count, kind) => count <= used[kind]);
const vehiclesIn = ({ used }: Label): number => used.reduce((sum, count) => sum + count, 0);

/** Adds a way, unless another is as cheap with no more vehicles. If there are too many, the one with fewest vehicles stays. */
function addLabel(labels: Label[], label: Label): Label[] {
  const kept = labels.filter(({ cost, used }) => !beats(label, cost, used)).concat(label);
  if (kept.length <= MOST_LABELS) return kept;
  kept.sort((a, b) => a.cost - b.cost);
  const smallestFleet = kept.reduce((a, b) => (vehiclesIn(b) < vehiclesIn(a) ? b : a));
  kept.splice(kept.at(-1) === smallestFleet ? -2 : -1, 1);
  return kept;
}

/** Calls `found` with the end and the cost of each feasible route of one kind that begins at `first`. */
function eachRoute(
  model: Model,
  times: Timetable,
  order: readonly number[],
  first: number,
  vehicle: number,
  found: (served: number, cost: number) => void,
): void {
  const { start, end, capacity, rate, fixedCost, maxDuration } = model.kinds[vehicle];
  let [here, length, load] = [start, 0, 0];
  times.copy(times.leaving(vehicle), times.held);
  for (let last = first; last < Math.min(order.length, first + LONGEST); here = order[last++]) {
    const stop = order[last];
    length += model.distance(here, stop);
    load += model.demands[stop];
    times.join(times.held, model.time(here, stop), times.at(stop), times.held);
    if (load > capacity || times.lateness(times.held, maxDuration) > 0) return;
    times.join(times.held, model.time(stop, end), times.ending(vehicle), times.spare);
    if (!times.lateness(times.spare, maxDuration))
      found(last + 1, fixedCost + rate * (length + model.distance(stop, end)));
  }
}

/** With windows and a fleet. If the vehicles run out, it serves as long a start of the order as it can. */
function* splitByLabels(
  model: Model,
  times: Timetable,
  order: readonly number[],
  expired: () => boolean,
): Pausing<Label> {
  const { kinds } = model;
  const labels: Label[][] = [[{ cost: 0, served: 0, vehicle: 0, used: kinds.map(() => 0) }]];
  for (let first = 0; first < order.length && !expired(); first++) {
    kinds.forEach(({ count }, vehicle) => {
      const starts = (labels[first] ?? [])
        .filter(({ used }) => used[vehicle] < count)
        .map((before) => ({
          before,
          used: before.used.map((n, kind) => n + +(kind === vehicle && count < model.size)),
        }));
      if (!starts.length) return;
      eachRoute(model, times, order, first, vehicle, (served, routeCost) => {
        for (const { before, used } of starts) {
          const [cost, rivals] = [before.cost + routeCost, labels[served] ?? []];
          if (!rivals.some((rival) => beats(rival, cost, used)))
            labels[served] = addLabel(rivals, { cost, served, vehicle, before, used });
        }
      });
    });
    yield PAUSE;
  }
  return labels[labels.length - 1].reduce((a, b) => (b.cost < a.cost ? b : a));
}

function planOf(model: Model, order: readonly number[], last: Label): RoutePlan {
  const plan = [];
  for (let label = last; label.before; label = label.before)
    plan.push({
      vehicle: label.vehicle,
      stops: order.slice(label.before.served, label.served).map((stop) => model.locations[stop]),
    });
  return plan.reverse();
}

/** Feasible routes for an order of sites, or for as much of it as the fleet allows. Total capacities are not looked at. */
export function* split(
  model: Model,
  times: Timetable,
  order: readonly number[],
  expired: () => boolean,
): Pausing<RoutePlan> {
  const [kind] = model.kinds;
  const quick =
    model.kinds.length === 1 && !model.isTimed ? splitLinear(model, kind, order) : undefined;
  const plan = quick && planOf(model, order, quick);
  return plan && plan.length <= kind.count
    ? plan
    : planOf(model, order, yield* splitByLabels(model, times, order, expired));
}
