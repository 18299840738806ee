import { adaptPenalty } from './adapt-penalty';
import type { FitnessReader } from './fitness-reader';

/** The cost of one unit of violation, and what was seen since it was set. */
export interface Penalty {
  /** 0 until a move changes the violation. */
  weight: number;
  /** Trials, and those during which the walk stood on a feasible genome. */
  seen: number;
  feasible: number;
  /** Moves that would add violation, and the sum of their chances of acceptance. */
  straying: number;
  accepted: number;
  /** How many moves have set the first weight, and the sums of their changes in value and in violation. */
  samples: number;
  valueChange: number;
  excessChange: number;
}

export const noPenalty = (): Penalty => ({
  weight: 0,
  samples: 0,
  seen: 0,
  feasible: 0,
  straying: 0,
  accepted: 0,
  valueChange: 0,
  excessChange: 0,
});

/** Takes the first weight from the first moves, so that value and violation count about alike. */
export function calibrate<F>(
  penalty: Penalty,
  { cost, excess }: FitnessReader<F>,
  from: F,
  to: F,
): void {
  if (penalty.samples >= 10) return;
  const [valueChange, excessChange] = [cost(to) - cost(from), excess(to) - excess(from)];
  if (!excessChange || !Number.isFinite(valueChange + excessChange)) return;
  penalty.samples++;
  penalty.valueChange += Math.abs(valueChange);
  penalty.excessChange += Math.abs(excessChange);
  penalty.weight = (penalty.valueChange || 1) / penalty.excessChange;
}

/**
 * Raises the weight while the walk is feasible less often than wanted, and lowers it otherwise, which
 * holds the walk at the boundary where constrained optima lie. A walk that is stuck outside gets a lower
 * weight too, since it may have to break more rules before it can break none.
 *
 * @param share - The share of worsening moves that the walk is meant to accept.
 */
export function reweigh(penalty: Penalty, wanted: number, share: number, pace: number): void {
  const { weight, seen, feasible, straying, accepted } = penalty;
  const isStuck = !feasible && accepted < 0.1 * share * straying;
  const factor = Math.exp(isStuck ? 0.3 * pace : pace);
  const control = { target: wanted, raise: factor, lower: factor, min: 1e-150, max: 1e150 };
  if (weight) penalty.weight = adaptPenalty(weight, isStuck ? 1 : feasible / seen, control);
  penalty.seen = penalty.feasible = penalty.straying = penalty.accepted = 0;
}
