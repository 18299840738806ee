import { nearestByScan } from '../../crossover/tour/neighbour-graph';
import { clamp } from '../../genome/genes';
import { Model } from './model';

/** The most that the tree can give. */
const NEAREST = 64;
/** The size of a granular neighbourhood. More partners find a few more moves, and slow every step. */
export const PARTNERS = 20;
/** With windows, most near stops are served at the wrong time, and the more so the larger the problem. */
const TIMED_PARTNERS = { stopsForEach: 15, fewest: 12, most: 50 };
const timedPartners = (stops: number): number =>
  clamp(
    Math.round(stops / TIMED_PARTNERS.stopsForEach),
    TIMED_PARTNERS.fewest,
    TIMED_PARTNERS.most,
  );
/** Up to this many stops, partners are sought among all of them and not only among the nearest. That is quadratic. */
const MOST_SCANNED = 2000;
/** What a unit of waiting counts for, beside one of driving or of lateness. Other stops may fill a wait. */
const WAITING = 0.2;

/** Each stop's neighbours, found when they are first needed, so that a short run need not wait for all. */
export class Neighbours {
  private readonly nearestLists: (Int32Array | undefined)[];
  private readonly partnerLists: (Int32Array | undefined)[];

  constructor(private readonly model: Model) {
    this.nearestLists = Array.from({ length: model.size });
    this.partnerLists = Array.from({ length: model.size });
  }

  /** Nearest first. */
  nearest(stop: number): Int32Array {
    return (this.nearestLists[stop] ??= this.findNearest(stop));
  }

  /** The stops that would best come just before or after this one, by distance and by their windows. */
  partners(stop: number): Int32Array {
    return (this.partnerLists[stop] ??= this.findPartners(stop));
  }

  private findNearest(stop: number): Int32Array {
    const { model } = this;
    const apart = (a: number, b: number): number =>
      Math.min(model.distance(a, b), model.distance(b, a));
    return Int32Array.from(
      model.tree?.nearest(stop, NEAREST) ?? nearestByScan(model.size, apart, stop, NEAREST),
    );
  }

  private findPartners(stop: number): Int32Array {
    const { model } = this;
    if (!model.isTimed) return this.nearest(stop).subarray(0, PARTNERS);
    const { opens, closes, services } = model;
    const timeApart = (a: number, b: number): number => {
      const travel = model.time(a, b);
      const gap = services[a] + travel;
      return (
        travel +
        WAITING * Math.max(0, opens[b] - gap - closes[a]) +
        Math.max(0, opens[a] + gap - closes[b])
      );
    };
    const apart = (a: number, b: number): number => Math.min(timeApart(a, b), timeApart(b, a));
    if (model.size <= MOST_SCANNED)
      return Int32Array.from(nearestByScan(model.size, apart, stop, timedPartners(model.size)));
    return this.nearest(stop)
      .slice()
      .sort((a, b) => apart(stop, a) - apart(stop, b))
      .subarray(0, timedPartners(model.size));
  }
}
