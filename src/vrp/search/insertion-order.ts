import type { Random } from '../../core/random';
import type { Model } from '../model/model';

/** Up to this many stops are sorted by insertion, which is quicker for the few of one step. */
const FEW = 40;

/** Which stops go first, and how often. Mostly it is those that are hard to place, while there is room for them. */
const WEIGHTS = { random: 4, heaviest: 4, farthest: 2, nearest: 1 };
const TIMED_WEIGHTS = { ...WEIGHTS, narrowestWindow: 2, earliestDeadline: 1 };

type Rule = keyof typeof TIMED_WEIGHTS;

/** Draws the order in which removed stops go back. No one order suits every plan. */
export class InsertionOrder {
  /** Each rule is here as many times as its weight. */
  private readonly rules: readonly Rule[];
  private readonly keys: Float64Array;
  private readonly depots: readonly number[];
  /** Each stop's distance from the nearest depot. It is found when first needed, since there may be many depots. */
  private readonly fromDepot: Float64Array;

  constructor(private readonly model: Model) {
    this.rules = Object.entries(model.isTimed ? TIMED_WEIGHTS : WEIGHTS).flatMap(([rule, weight]) =>
      Array<Rule>(weight).fill(rule as Rule),
    );
    this.keys = new Float64Array(model.size);
    this.depots = [...new Set(model.kinds.map(({ start }) => start))];
    this.fromDepot = new Float64Array(model.size);
  }

  private measureFromDepot(stop: number): number {
    const { model, depots } = this;
    return depots.reduce((least, depot) => Math.min(least, model.distance(depot, stop)), Infinity);
  }

  /** The least key goes first. */
  private setKeys(stops: readonly number[], rule: Rule, random: Random): void {
    const { keys, fromDepot } = this;
    const { demands, opens, closes } = this.model;
    for (let i = 0; i < stops.length; i++) {
      const stop = stops[i];
      if (rule === 'random') keys[stop] = random.float();
      else if (rule === 'heaviest') keys[stop] = -demands[stop];
      else if (rule === 'narrowestWindow') keys[stop] = closes[stop] - opens[stop];
      else if (rule === 'earliestDeadline') keys[stop] = closes[stop];
      else {
        fromDepot[stop] ||= this.measureFromDepot(stop);
        keys[stop] = rule === 'farthest' ? -fromDepot[stop] : fromDepot[stop];
      }
    }
  }

  sort(stops: number[], random: Random): void {
    const { keys, rules } = this;
    this.setKeys(stops, rules[random.int(rules.length)], random);
    if (stops.length > FEW) return void stops.sort((a, b) => keys[a] - keys[b] || 0);
    for (let i = 1; i < stops.length; i++) {
      const stop = stops[i];
      let at = i;
      for (; at > 0 && keys[stops[at - 1]] > keys[stop]; at--) stops[at] = stops[at - 1];
      stops[at] = stop;
    }
  }
}
