/* Finds the stops that no vehicle could serve, even if it had nothing else to do. */
import { indices, leastAt, tabulateReals } from '../../util/arrays';
import { Model, type Kind } from './model';

/** Beyond this many stops, no way round by other stops is sought. */
const MOST_SEARCHED = 5000;

/** The least time from a depot to each stop, or back, by way of any others. A matrix may have such short cuts. */
function quickest(model: Model, depot: number, isOutward: boolean): number[] {
  const leg = (a: number, b: number): number => (isOutward ? model.time(a, b) : model.time(b, a));
  const times = tabulateReals(model.size, (stop) => leg(depot, stop));
  const open = times.slice();
  for (let via; open[(via = leastAt(open))] < Infinity; open[via] = Infinity) {
    for (let stop = 0; stop < model.size; stop++) {
      const time = times[via] + model.services[via] + leg(via, stop);
      if (time < times[stop]) times[stop] = open[stop] = time;
    }
  }
  return times;
}

function obstacle(
  model: Model,
  kind: Kind,
  stop: number,
  out: number,
  back: number,
): string | undefined {
  if (model.demands[stop] > Math.min(kind.capacity, kind.totalCapacity))
    return `its demand of ${model.demands[stop]} is too large`;
  if (kind.leaveFrom > kind.leaveBy) return "the depot is closed throughout the vehicles' shift";
  const begin = Math.max(kind.leaveFrom + out, model.opens[stop]);
  if (begin > model.closes[stop])
    return `it is reached at ${+begin.toPrecision(12)} at the earliest, after its window`;
  const end = Math.max(begin + model.services[stop] + back, kind.endFrom);
  if (end > kind.endBy)
    return `its route ends at ${+end.toPrecision(12)} at the earliest, which is too late`;
  return out + model.services[stop] + back > kind.maxDuration
    ? 'its route takes longer than maxDuration'
    : undefined;
}

/** Throws if a stop that must be served cannot be. The error's `stops` gives each one's location and reason. */
export function checkServable(caller: string, model: Model): void {
  const kinds = model.kinds.filter(({ count }) => count);
  const { distances, durations, rounding } = model.problem;
  const hasShortCuts =
    (distances || durations || rounding !== 'none') && model.size <= MOST_SEARCHED;
  const ways = new Map<string, number[]>();
  function bound(depot: number, stop: number, isOutward: boolean): number {
    const key = `${depot} ${isOutward}`;
    if (!ways.has(key)) ways.set(key, quickest(model, depot, isOutward));
    return (ways.get(key) as number[])[stop];
  }
  const direct = (kind: Kind, stop: number): string | undefined =>
    obstacle(model, kind, stop, model.time(kind.start, stop), model.time(stop, kind.end));
  const anyWay = (kind: Kind, stop: number): string | undefined =>
    hasShortCuts
      ? obstacle(model, kind, stop, bound(kind.start, stop, true), bound(kind.end, stop, false))
      : direct(kind, stop);
  const stops = indices(model.size)
    .filter(
      (stop) =>
        model.skipCosts[stop] === Infinity &&
        kinds.every((kind) => direct(kind, stop)) &&
        kinds.every((kind) => anyWay(kind, stop)),
    )
    .map((stop) => ({
      location: model.locations[stop],
      reason: [...new Set(kinds.map((kind) => anyWay(kind, stop)))].slice(0, 3).join(', or '),
    }))
    .sort((a, b) => a.location - b.location);
  if (!stops.length) return;
  const named = stops.slice(0, 5).map(({ location, reason }) => `location ${location} (${reason})`);
  const rest = stops.length > 5 ? ` and ${stops.length - 5} more` : '';
  const message = `${caller}: no vehicle can serve ${named.join(', ')}${rest}; change that, or allow leaving it out by skipCosts`;
  throw Object.assign(new RangeError(message), { stops });
}
