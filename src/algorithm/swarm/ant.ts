import { checkInteger, refuse } from '../../core/check';
import type { Random } from '../../core/random';
import type { Construction } from '../../local-search/greedy-construction';

/**
 * A {@link Construction} for ants. Its costs are at least 0, and a candidate attracts as 1 / cost.
 *
 * @category Algorithms
 */
export interface AntConstruction<G> extends Construction<G> {
  /** The trail that a candidate follows, such as `city * n + next`. Default: its own number. */
  trail?(candidate: number): number;
}

/** What the ants of one generation steer by. */
export interface ChoiceRule {
  readonly caller: string;
  /** Each trail's pheromone to the power alpha, scaled to at most 1 and above 0. */
  readonly strengths: Float64Array;
  readonly beta: number;
}

export function checkTrail(caller: string, trail: number, count: number): number {
  if (!(trail >= 0 && trail < count && Number.isInteger(trail))) {
    checkInteger(caller, 'each trail', trail, 0, count - 1);
  }
  return trail;
}

/** The candidates of one choice. Its arrays are reused, since a choice can have thousands. */
export class RouletteWheel {
  count = 0;
  candidates = new Int32Array(0);
  /** The running sum of the candidates' weights. */
  totals = new Float64Array(0);

  /** Lists the allowed candidates, each weighted by strength × (1 / cost)^beta. */
  fill<G>(construction: AntConstruction<G>, { caller, strengths, beta }: ChoiceRule): void {
    const least = this.listCosts(construction, caller);
    const { candidates, totals, count } = this;
    let total = 0;
    let lastCost = least;
    let attraction = 1;
    for (let i = 0; i < count; i++) {
      if (totals[i] !== lastCost) {
        lastCost = totals[i];
        // Relative to the cheapest, a power cannot overflow, and a cost of 0 takes all.
        attraction = lastCost === least ? 1 : (least / lastCost) ** beta;
      }
      const trail = construction.trail ? construction.trail(candidates[i]) : candidates[i];
      totals[i] = total += attraction * strengths[checkTrail(caller, trail, strengths.length)];
    }
  }

  /** The candidate at a share, in [0, 1), of the total weight. */
  at(share: number): number {
    const { totals, count } = this;
    const mark = share * totals[count - 1];
    let i = 0;
    while (totals[i] <= mark && totals[i] < totals[count - 1]) i++;
    return this.candidates[i];
  }

  /** Leaves the costs in `totals`, and returns the least. */
  private listCosts<G>(construction: AntConstruction<G>, caller: string): number {
    const { size } = construction;
    checkInteger(caller, 'the size of a construction', size);
    if (size > this.totals.length) {
      this.candidates = new Int32Array(2 * size);
      this.totals = new Float64Array(2 * size);
    }
    const { candidates, totals } = this;
    let least = Infinity;
    let count = 0;
    for (let candidate = 0; candidate < size; candidate++) {
      const cost = construction.cost(candidate);
      if (typeof cost !== 'number' || cost < 0) {
        refuse(caller, 'a cost', 'a number of at least 0', cost);
      }
      if (!(cost < Infinity)) continue;
      if (cost < least) least = cost;
      candidates[count] = candidate;
      totals[count++] = cost;
    }
    this.count = count;
    return least;
  }
}

/** Adds drawn candidates until all are barred. */
export function walkAnt<G>(
  construction: AntConstruction<G>,
  choiceRule: ChoiceRule,
  wheel: RouletteWheel,
  random: Random,
): G {
  for (;;) {
    wheel.fill(construction, choiceRule);
    if (!wheel.count) return construction.genome();
    construction.add(wheel.at(random.float()));
  }
}
