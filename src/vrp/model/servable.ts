/* Finds the stops that no vehicle could serve, even if it had nothing else to do. */
import { PAUSE, type Pausing } from '../../core/pause';
import { leastAt, tabulateReals } from '../../util/arrays';
import { Model, type Kind } from './model';

/** Beyond this many stops, no way round by other stops is sought, since that takes quadratic time. */
const MOST_SEARCHED = 5000;
/** An error's message names so many stops, and so many reasons for each. */
const [MOST_NAMED, MOST_REASONS] = [5, 3];

/** The least time from a depot to each stop, or back, by way of any others. A matrix may have such short cuts. */
function* quickest(model: Model, depot: number, isOutward: boolean): Pausing<number[]> {
  const edge = (a: number, b: number): number => (isOutward ? model.time(a, b) : model.time(b, a));
  const times = tabulateReals(model.size, (stop) => edge(depot, stop));
  const open = times.slice();
  function relax(via: number): void {
    for (let stop = 0; stop < model.size; stop++) {
      const time = times[via] + model.services[via] + edge(via, stop);
      if (time < times[stop]) times[stop] = open[stop] = time;
    }
  }
  for (let via; open[(via = leastAt(open))] < Infinity; open[via] = Infinity) {
    relax(via);
    yield PAUSE;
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
export function* checkServable(caller: string, model: Model): Pausing<void> {
  const kinds = model.kinds.filter(({ count }) => count);
  const { distances, durations, rounding } = model.problem;
  const hasShortCuts =
    (distances || durations || rounding !== 'none') && model.size <= MOST_SEARCHED;
  const ways = new Map<string, number[]>();
  function* bound(depot: number, stop: number, isOutward: boolean): Pausing<number> {
    const key = `${depot} ${isOutward}`;
    if (!ways.has(key)) ways.set(key, yield* quickest(model, depot, isOutward));
    return (ways.get(key) as number[])[stop];
  }
  const direct = (kind: Kind, stop: number): string | undefined =>
    obstacle(model, kind, stop, model.time(kind.start, stop), model.time(stop, kind.end));
  /** Why no kind can serve a stop by any way; empty if one can. */
  function* reasonsFor(stop: number): Pausing<string[]> {
    const reasons = new Set<string>();
    for (const kind of kinds) {
      const reason = hasShortCuts
        ? obstacle(
            model,
            kind,
            stop,
            yield* bound(kind.start, stop, true),
            yield* bound(kind.end, stop, false),
          )
        : direct(kind, stop);
      if (!reason) return [];
      reasons.add(reason);
    }
    return [...reasons];
  }
  const stops: { location: number; reason: string }[] = [];
  for (let stop = 0; stop < model.size; stop++) {
    if (stop % model.stride === 0) yield PAUSE;
    if (model.skipCosts[stop] < Infinity || kinds.some((kind) => !direct(kind, stop))) continue;
    const reason = (yield* reasonsFor(stop)).slice(0, MOST_REASONS).join(', or ');
    if (reason) stops.push({ location: model.locations[stop], reason });
  }
  if (!stops.length) return;
  stops.sort((a, b) => a.location - b.location);
  const named = stops
    .slice(0, MOST_NAMED)
    .map(({ location, reason }) => `location ${location} (${reason})`);
  const rest = stops.length > MOST_NAMED ? ` and ${stops.length - MOST_NAMED} more` : '';
  const message = `${caller}: no vehicle can serve ${named.join(', ')}${rest}; change that, or allow leaving it out by skipCosts`;
  throw Object.assign(new RangeError(message), { stops });
}
