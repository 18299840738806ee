/*
 * The stretch of a run over which annealing paces itself. A run with a budget has one round, and another whenever
 * its limits change. A run with none has rounds of doubling length, and settles when two in a row gain nothing.
 */
import { fitnessReader } from '../../constraint/fitness-reader';
import { effortSpent, expectedEvaluations, type Pacing } from '../../core/budget';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Population } from '../../core/individual';
import { geneCount } from '../../genome/gene-count';

/** The most evaluations of a run that ends by itself. */
export const MOST_EVALUATIONS = 1_000_000;
/** The first round of a run with no budget, in all and for each gene. A longer one wastes more on an easy problem. */
const FIRST_ROUND = 3000;
const FIRST_ROUND_PER_GENE = 200;
/** The least gains that count: of a front, and of a cost, relative and near 0. Lower ones keep a run going for its last digits. */
const LEAST_FRONT_GAIN = 0.001;
const LEAST_RELATIVE_GAIN = 1e-5;
const LEAST_ABSOLUTE_GAIN = 1e-12;

export interface Round<G, F> {
  /** The run's limits when it began. */
  readonly limits: readonly number[];
  /** The evaluations made, and the share of the budget spent, before it. */
  readonly evaluations: number;
  readonly spent: number;
  /** Its number of evaluations, if the run has no budget. */
  readonly length?: number;
  /** The best member or the front before it, and how many rounds in a row had gained nothing by then. */
  readonly before: Population<G, F>;
  readonly idle: number;
}

const limitsOf = ({ budget }: Pacing): number[] => [
  budget?.evaluations ?? Infinity,
  budget?.seconds ?? Infinity,
];

export const hasSameLimits = (round: Round<unknown, unknown>, clock: Pacing): boolean =>
  limitsOf(clock).every((limit, i) => limit === round.limits[i]);

export const isOver = (round: Round<unknown, unknown>, clock: Pacing): boolean =>
  !hasSameLimits(round, clock) || (!!round.length && shareDone(round, clock) >= 1);

/** How far the round has come, from 0 to 1. */
export function shareDone(round: Round<unknown, unknown>, clock: Pacing): number {
  if (round.length) return (clock.evaluations - round.evaluations) / round.length;
  return (effortSpent(clock) - round.spent) / (1 - round.spent) || 0;
}

/** The evaluations that the round is expected to have in all. */
export const lengthOf = (round: Round<unknown, unknown>, clock: Pacing): number =>
  round.length ?? expectedEvaluations(clock) * (1 - round.spent);

/** True if the members are better than those before by enough to matter. */
function hasGained<G, F>(before: Population<G, F>, now: Population<G, F>, goal: Goal<F>): boolean {
  if (!before.length) return true;
  const [old, fresh] = [before, now].map((members) => members.map(({ fitness }) => fitness));
  if (goal.front) return (goal.gain?.(old, fresh) ?? 0) > LEAST_FRONT_GAIN;
  const [from, to] = [old[0], fresh[0]];
  if (goal.compare(to, from) >= 0) return false;
  const reader = fitnessReader(goal);
  if (!reader || reader.excess(from) !== reader.excess(to)) return true;
  const least = LEAST_ABSOLUTE_GAIN + LEAST_RELATIVE_GAIN * Math.abs(reader.cost(to));
  return !(reader.cost(from) - reader.cost(to) <= least);
}

/** The round that begins now. `leaders` are the best member or the front so far. */
export function nextRound<G, F>(
  last: Round<G, F> | undefined,
  leaders: Population<G, F>,
  context: StepContext<F>,
): Round<G, F> {
  const { goal, evaluations } = context;
  const limits = limitsOf(context);
  const begun = { limits, evaluations, spent: effortSpent(context), before: leaders, idle: 0 };
  if (limits.some(Number.isFinite)) return begun;
  const wanted = last?.length
    ? 2 * last.length
    : Math.max(FIRST_ROUND, FIRST_ROUND_PER_GENE * geneCount(leaders[0].genome));
  const left = MOST_EVALUATIONS - evaluations;
  // A round too short to beat the last is not worth beginning, so the last one takes all that is left.
  const length = left > 0 && left < 3 * wanted ? left : Math.min(wanted, MOST_EVALUATIONS);
  const idle = last?.length && !hasGained(last.before, leaders, goal) ? last.idle + 1 : 0;
  return { ...begun, length, idle };
}
