/*
 * Where an automatic run stands in its plan. A round is one pass through a plan. A run with a budget has
 * one round. A run with none has rounds of doubling length, and settles when two in a row gain nothing.
 */
import { fitnessReader } from '../../constraint/fitness-reader';
import { effortSpent, expectedEvaluations, type Pacing } from '../../core/budget';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Population } from '../../core/individual';
import type { Representation } from '../../core/representation';
import { geneCount } from '../../genome/gene-count';
import { clamp } from '../../genome/genes';
import { planFor, type Phase } from './plan';

/** The most evaluations of a run that ends by itself. */
export const MOST_EVALUATIONS = 1_000_000;
/** Against the clock, the share of the time in which the run finds out how many evaluations it can make. */
const TIMING_SHARE = 0.04;
/** The first round of a run with no budget, in all and for each gene. A longer one wastes more on an easy problem. */
const FIRST_ROUND = 3000;
const FIRST_ROUND_PER_GENE = 200;
/** A limit that rises more than fivefold is better served by new searches, sized for it. */
const LEAST_SPENT_TO_EXTEND = 0.2;
/** The least gains that count: of a front, and of a cost, relative and near 0. Lower ones keep a run going for its last digits. */
const LEAST_FRONT_GAIN = 0.001;
const LEAST_RELATIVE_GAIN = 1e-5;
const LEAST_ABSOLUTE_GAIN = 1e-12;

export interface Round<G, F> {
  /** The run's limits when it began. If they change, as on resuming with more, a new round begins. */
  readonly limits: readonly number[];
  /** The evaluations made, and the share of the budget spent, before it. */
  readonly evaluations: number;
  readonly spent: number;
  /** Its number of evaluations, if the run has no budget. */
  readonly length?: number;
  /** True if it goes on with the searches of the round before, under a somewhat higher limit. */
  readonly isExtension?: boolean;
  /** The phases that are left, the present one first. */
  readonly phases: readonly Phase[];
  /** True until the plan has been made for the speed that the run really has. */
  readonly isTiming: boolean;
  /** The share of the round at which the present phase began. */
  readonly from: number;
  /** The best member or the front before it, and how many rounds in a row had gained nothing by then. */
  readonly before: Population<G, F>;
  readonly idle: number;
}

export const limitsOf = ({ budget }: Pacing): number[] => [
  budget?.evaluations ?? Infinity,
  budget?.seconds ?? Infinity,
];

/** How far the round has come, from 0 to 1. */
export function shareDone(round: Round<unknown, unknown>, clock: Pacing): number {
  if (round.length) return (clock.evaluations - round.evaluations) / round.length;
  return (effortSpent(clock) - round.spent) / (1 - round.spent) || 0;
}

/** The evaluations that the round is expected to have in all. */
export const lengthOf = (round: Round<unknown, unknown>, clock: Pacing): number =>
  round.length ?? expectedEvaluations(clock) * (1 - round.spent);

/** The evaluations that the round plans for. An extension keeps the plan that the whole run would have had. */
const scopeOf = (round: Round<unknown, unknown>, clock: Pacing): number =>
  lengthOf(round, clock) + (round.isExtension ? round.evaluations : 0);

/** The context in which the present phase's share of the budget looks like a whole one. */
export function phaseContext<F>(round: Round<unknown, F>, context: StepContext<F>): StepContext<F> {
  const share = round.phases[0].until - round.from;
  const spent = clamp((shareDone(round, context) - round.from) / share, 0, 1);
  const length = share * lengthOf(round, context);
  const seconds = share * (context.budget?.seconds ?? Infinity);
  return {
    ...context,
    evaluations: spent * length,
    budget: { evaluations: length, seconds, spent },
  };
}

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
  representation: Representation<G>,
  context: StepContext<F>,
): Round<G, F> {
  const { goal, evaluations } = context;
  const limits = limitsOf(context);
  const begun = {
    limits,
    evaluations,
    spent: effortSpent(context),
    from: 0,
    before: leaders,
    idle: 0,
    phases: [],
    isTiming: false,
  };
  if (limits.some(Number.isFinite)) {
    const round =
      last && begun.spent >= LEAST_SPENT_TO_EXTEND ? { ...begun, isExtension: true } : begun;
    const phases = planFor(representation, goal, scopeOf(round, context));
    if (limits[1] === Infinity || goal.front) return { ...round, phases };
    return {
      ...round,
      phases: [{ search: phases[0].search, until: TIMING_SHARE }],
      isTiming: true,
    };
  }
  const wanted = last?.length
    ? 2 * last.length
    : Math.max(FIRST_ROUND, FIRST_ROUND_PER_GENE * geneCount(leaders[0].genome));
  const left = MOST_EVALUATIONS - evaluations;
  // A round too short to beat the last is not worth beginning, so the last one takes all that is left.
  const length = left > 0 && left < 3 * wanted ? left : Math.min(wanted, MOST_EVALUATIONS);
  const idle = last?.length && !hasGained(last.before, leaders, goal) ? last.idle + 1 : 0;
  return { ...begun, length, idle, phases: planFor(representation, goal, length) };
}

/** The round with its present phase over; undefined if that was the last. */
export function nextPhase<G, F>(
  round: Round<G, F>,
  representation: Representation<G>,
  context: StepContext<F>,
): Round<G, F> | undefined {
  const from = shareDone(round, context);
  const planned = round.isTiming
    ? planFor(representation, context.goal, scopeOf(round, context))
    : round.phases;
  const phases = planned.filter(({ until }) => until > from);
  return phases.length ? { ...round, phases, from, isTiming: false } : undefined;
}
