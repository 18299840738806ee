/*
 * A search that knows no feasible genome first looks for one, by the violation alone. The value would pull it towards
 * broken rules, and would forbid most of the moves by which it drifts towards a way to mend them.
 *
 * It begins with a descent. If that stalls, ever longer coolings follow. Each ends with hints from the best genome so
 * far, which mend what the heat has broken, so that it keeps the better parts of both.
 */
import { fitnessReader } from '../../constraint/fitness-reader';
import type { Goal } from '../../core/goal';
import { clamp } from '../../genome/genes';
import type { Pace } from './schedule';

/** A repair under way. */
export interface Repair {
  /** The search's trials before it. Its own are counted from there. */
  readonly from: number;
  /** The least violation so far, and the trials that had been made by then. */
  readonly violation: number;
  readonly gainedAt: number;
  /** The trial at which the present cooling began, and its length. Absent during the descent. */
  readonly cooling?: { readonly from: number; readonly length: number };
}

/** The repair's own trials, and the genes that they are measured against. */
interface Effort {
  readonly trials: number;
  readonly genes: number;
}

/** The descent has stalled after so many trials for each gene without a gain. */
const STALL_PER_GENE = 12;
/** The first cooling's trials for each gene, and the factor on those of each next one. */
const FIRST_LENGTH_PER_GENE = 40;
const GROWTH = 1.4;
/** It gives up once it has gone without a gain for so many times the trials before, within limits for each gene. */
const PATIENCE = 20;
const LEAST_PATIENCE_PER_GENE = 15;
const MOST_PATIENCE_PER_GENE = 1000;
/** The shares of the budget after which the value has its turn in any case. Coolings by value and penalty mend rules too, given the time. */
const MOST_SHARE = 0.85;
const MOST_SHARE_WITH_COOLINGS = 0.35;
/** The worsening moves to accept in as many trials as there are genes: at the start of a cooling, and at its end. */
const FIRST_ACCEPTED = 2;
const LAST_ACCEPTED = 0.005;
const MOST_ACCEPTANCE = 0.05;
/** The share of a cooling after which it takes hints from the best genome. */
const ROAMING = 0.7;

/** A repair of up to so many trials for each gene counts as easy. */
const EASY_REPAIR_PER_GENE = 30;
const MOST_STRICTNESS = 16;

export const repairFrom = (trials: number): Repair => ({
  from: trials,
  violation: Infinity,
  gainedAt: 0,
});

const violationOf = <F>(fitness: F, goal: Goal<F>): number =>
  fitnessReader(goal)?.excess(fitness) ?? 0;

export const isInfeasible = <F>(fitness: F, goal: Goal<F>): boolean =>
  violationOf(fitness, goal) !== 0;

/**
 * The repair as it now stands; undefined once it is over.
 *
 * @param best - The best fitness so far.
 * @param spent - The share of the budget.
 */
export function nextRepair<F>(
  repair: Repair,
  best: F,
  goal: Goal<F>,
  { trials, genes }: Effort,
  spent: number,
): Repair | undefined {
  const violation = violationOf(best, goal);
  if (violation === 0 || spent >= (repair.cooling ? MOST_SHARE_WITH_COOLINGS : MOST_SHARE))
    return undefined;
  if (violation < repair.violation) return { ...repair, violation, gainedAt: trials };
  const { gainedAt, cooling } = repair;
  const idle = trials - gainedAt;
  const patience = clamp(
    PATIENCE * gainedAt,
    LEAST_PATIENCE_PER_GENE * genes,
    gainedAt + MOST_PATIENCE_PER_GENE * genes,
  );
  if (idle >= patience) return undefined;
  if (cooling ? trials < cooling.from + cooling.length : idle < STALL_PER_GENE * genes)
    return repair;
  const length = cooling ? GROWTH * cooling.length : FIRST_LENGTH_PER_GENE * genes;
  return { ...repair, cooling: { from: trials, length } };
}

/**
 * The factor on the first penalty of later coolings, once a repair is over. Rules that were hard to meet are hard to
 * meet again, so the walk must not stray as far from them, and must cool further before the value counts.
 */
export function strictnessAfter<F>(best: F, goal: Goal<F>, { trials, genes }: Effort): number {
  if (isInfeasible(best, goal)) return MOST_STRICTNESS;
  return clamp(Math.sqrt(trials / genes / EASY_REPAIR_PER_GENE), 1, MOST_STRICTNESS);
}

export function repairPace({ cooling }: Repair, { trials, genes }: Effort): Pace {
  const lastAcceptance = LAST_ACCEPTED / genes;
  const progress = cooling ? (trials - cooling.from) / cooling.length : 0;
  return {
    progress,
    length: cooling?.length ?? FIRST_LENGTH_PER_GENE * genes,
    firstAcceptance: cooling ? Math.min(MOST_ACCEPTANCE, FIRST_ACCEPTED / genes) : lastAcceptance,
    lastAcceptance,
    recovery: progress < ROAMING ? 'none' : 'urged',
    ignoresValue: true,
  };
}
