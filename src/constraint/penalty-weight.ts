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

/** The moves that set the first weight. It need only be of the right order, since it then adapts. */
const CALIBRATION_MOVES = 10;
/** A walk outside is stuck if it accepts moves that add violation at under this share of the rate meant for all. */
const STUCK_SHARE = 0.1;
/** Its weight then falls at this share of the pace, since a lower weight also takes it further from feasible ground. */
const STUCK_PACE = 0.3;
/** The weight stays where its product with a violation neither overflows nor vanishes. */
const LEAST_WEIGHT = 1e-150;
const MOST_WEIGHT = 1e150;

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
  if (penalty.samples >= CALIBRATION_MOVES) return;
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
 * @param pace - The most that the weight's logarithm may change.
 */
export function reweigh(penalty: Penalty, wanted: number, share: number, pace: number): void {
  const { weight, seen, feasible, straying, accepted } = penalty;
  const isStuck = !feasible && accepted < STUCK_SHARE * share * straying;
  const factor = Math.exp(isStuck ? STUCK_PACE * pace : pace);
  const control = {
    target: wanted,
    raise: factor,
    lower: factor,
    min: LEAST_WEIGHT,
    max: MOST_WEIGHT,
  };
  if (weight) penalty.weight = adaptPenalty(weight, isStuck ? 1 : feasible / seen, control);
  penalty.seen = penalty.feasible = penalty.straying = penalty.accepted = 0;
}
