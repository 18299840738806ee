import type { Random } from '../../core/random';
import type { Model } from '../model/model';

/** Up to this many stops are sorted by insertion, which is quicker for the few of one step. */
const FEW = 40;

/** A stop's place in an order: the least goes first. */
type Key = (stop: number, random: Random) => number;

/** Draws the order in which removed stops go back. No one order suits every plan. */
export class InsertionOrder {
  /** Each rule is here as many times as its weight. */
  private readonly rules: readonly Key[];
  private readonly keys: Float64Array;

  constructor(model: Model) {
    const { demands, opens, closes, size } = model;
    const depots = [...new Set(model.kinds.map(({ start }) => start))];
    // Found when first needed, since there may be many depots.
    const known = new Float64Array(size);
    const fromDepot = (stop: number): number =>
      (known[stop] ||= depots.reduce(
        (least, depot) => Math.min(least, model.distance(depot, stop)),
        Infinity,
      ));
    const weighted = (weight: number, key: Key): Key[] => Array<Key>(weight).fill(key);
    // Stops that are hard to place mostly go first, while there is room for them.
    const atRandom = weighted(4, (_, random) => random.float());
    const heaviest = weighted(4, (stop) => -demands[stop]);
    const farthest = weighted(2, (stop) => -fromDepot(stop));
    const nearest = weighted(1, fromDepot);
    const narrowestWindow = weighted(2, (stop) => closes[stop] - opens[stop]);
    const earliestDeadline = weighted(1, (stop) => closes[stop]);
    const byTime = model.isTimed ? [...narrowestWindow, ...earliestDeadline] : [];
    this.rules = [...atRandom, ...heaviest, ...farthest, ...nearest, ...byTime];
    this.keys = new Float64Array(size);
  }

  sort(stops: number[], random: Random): void {
    const { keys, rules } = this;
    const keyOf = rules[random.int(rules.length)];
    for (let i = 0; i < stops.length; i++) keys[stops[i]] = keyOf(stops[i], random);
    if (stops.length > FEW) return void stops.sort((a, b) => keys[a] - keys[b] || 0);
    for (let i = 1; i < stops.length; i++) {
      const stop = stops[i];
      let at = i;
      for (; at > 0 && keys[stops[at - 1]] > keys[stop]; at--) stops[at] = stops[at - 1];
      stops[at] = stop;
    }
  }
}
