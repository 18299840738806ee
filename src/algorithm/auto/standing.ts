/*
 * How rival searches earn their shares. A search earns by how quickly it has come as far as it has: the fewest
 * evaluations in which any rival got there, over those that it has used. So one that leads and gains earns 1, and one
 * that lags or has stalled earns little. That needs only the order of fitnesses, and no units.
 */
import type { Goal } from '../../core/goal';
import { COOLING_GROWTH } from '../annealing/schedule';
import type { Plan, Rival, SearchName } from './plan';

/** A search's record. */
export interface Standing<F> {
  /** The genomes that it has tried. */
  readonly used: number;
  /** Its evaluations, each divided by its weight at the time. The search with the least has the next turn. */
  readonly served: number;
  /** Its best fitness after ever more of them. The last entry is its best. */
  readonly gains: readonly { readonly used: number; readonly best: F }[];
}

export type Standings<F> = Readonly<Partial<Record<SearchName, Standing<F>>>>;

/** A search that has the next turn. */
export interface Turn {
  readonly search: SearchName;
  readonly weight: number;
  /** Its weight as a share of all. */
  readonly share: number;
  /** What it counts as having been served before this turn. */
  readonly served: number;
}

/** Gains are noted only so often, as a factor on the evaluations used. */
const NOTE_GROWTH = 1.2;
/** The power of that ratio. A higher one gives the leader more, and is slower to notice a search that catches up. */
const KEENNESS = 2;
/** No search is judged by fewer evaluations than about these, in all and for each gene. */
const GRACE = 50;
const GRACE_PER_GENE = 3;

/** The standing after a turn in which the search tried so many more genomes. */
export function afterTurn<F>(
  standing: Standing<F> | undefined,
  { weight, served }: Pick<Turn, 'weight' | 'served'>,
  tried: number,
  best: F,
  goal: Goal<F>,
): Standing<F> {
  const used = (standing?.used ?? 0) + tried;
  let gains = standing?.gains ?? [];
  if (!gains.length || goal.compare(best, gains[gains.length - 1].best) < 0) {
    const isSoon = gains.length > 1 && used < NOTE_GROWTH * gains[gains.length - 2].used;
    gains = [...(isSoon ? gains.slice(0, -1) : gains), { used, best }];
  }
  return { used, served: served + tried / weight, gains };
}

function earningOf<F>(
  search: SearchName,
  standings: Standings<F>,
  plan: Plan,
  goal: Goal<F>,
): number {
  const own = standings[search];
  const last = own?.gains.at(-1);
  if (!own || !last) return 1;
  let [fewest, leads] = [last.used, true];
  for (const rival of plan.rivals) {
    const gains = (rival.search !== search && standings[rival.search]?.gains) || [];
    for (let i = gains.length - 1; i >= 0; i--) {
      const order = goal.compare(gains[i].best, last.best);
      if (order > 0) break;
      fewest = Math.min(fewest, gains[i].used);
      leads &&= order === 0;
    }
  }
  let { used } = own;
  if (search === 'adaptiveAnnealing') {
    // A cooling gains only near its end, so the one under way is not held against it.
    if (leads) return 1;
    used = Math.max(last.used, used / COOLING_GROWTH);
  }
  const grace = GRACE + GRACE_PER_GENE * plan.genes;
  return ((fewest + grace) / (used + grace)) ** KEENNESS;
}

export function nextTurn<F>(standings: Standings<F>, plan: Plan, goal: Goal<F>): Turn {
  const weightOf = ({ search, weight, floor }: Rival): number =>
    weight * (floor + (plan.rivals.length > 1 ? earningOf(search, standings, plan, goal) : 1));
  let total = 0;
  let least = Infinity;
  let next: Omit<Turn, 'share'> | undefined;
  for (const rival of plan.rivals) {
    const { search, firstCost = 0 } = rival;
    const weight = weightOf(rival);
    const known = standings[search]?.served;
    const served = known ?? firstCost / weight;
    if (known !== undefined) least = Math.min(least, known);
    if (!next || served < next.served) next = { search, weight, served };
    total += weight;
  }
  const { search, weight, served } = next as Omit<Turn, 'share'>;
  // A search that begins late has no claim on the time before it.
  return {
    search,
    weight,
    share: weight / total,
    served: least < Infinity ? Math.max(least, served) : served,
  };
}
