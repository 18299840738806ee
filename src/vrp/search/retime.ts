import { Model } from '../model/model';
import { Timetable } from './timetable';

/** The links of an editable plan. */
interface Links {
  readonly model: Model;
  readonly timetable: Timetable;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly sites: Int32Array;
  readonly edges: Float64Array;
  head(route: number): number;
}

/**
 * Brings a route's summaries of time up to date, and gives its lateness. `stop` is the one new stop, if that is
 * all that changed, and otherwise negative. A change then spreads only until a wait or a window absorbs it.
 */
export function retime(links: Links, route: number, stop: number, maxDuration: number): number {
  const { model, timetable: times, next, previous, sites, edges } = links;
  const { size, limitsDuration } = model;
  const head = links.head(route);
  let last = stop < 0 ? head : previous[stop];
  for (let node = next[last]; node < size; node = next[(last = node)]) {
    const travel = model.travel(sites[last], node, edges[last]);
    if (limitsDuration) times.join(times.upTo(last), travel, times.at(node), times.upTo(node));
    else if (!times.advance(last, travel, node) && stop >= 0 && node !== stop) break;
  }
  last = previous[head + 1];
  for (let node = stop < 0 ? last : stop; node < size; node = previous[node]) {
    const travel = model.travel(node, sites[next[node]], edges[node]);
    if (limitsDuration)
      times.join(times.at(node), travel, times.from(next[node]), times.from(node));
    else if (!times.retreat(node, travel, next[node]) && stop >= 0 && node !== stop) break;
  }
  times.join(
    times.upTo(last),
    model.travel(sites[last], sites[head + 1], edges[last]),
    times.from(head + 1),
    times.spare,
  );
  return times.lateness(times.spare, maxDuration);
}
