import { adaptPenalty } from './adapt-penalty';
import type { FitnessReader } from './fitness-reader';

/** The cost of one unit of violation, and what was seen since it was set. */
export interface Penalty {
  /** 0 until a move changes the violation. */
  weight: number;
  /** Trials, and those during which the walk stood on a feasible genome. */
  seen: number;
  feasible: number;
  /** How many moves have set the first weight, and the sums of their changes in value and in violation. */
  samples: number;
  valueChange: number;
  excessChange: number;
}

/** The weight stays where its product with a violation neither overflows nor vanishes. */
const LEAST_WEIGHT = 1e-150;
const MOST_WEIGHT = 1e150;

export const noPenalty = (): Penalty => ({
  weight: 0,
  samples: 0,
  seen: 0,
  feasible: 0,
  valueChange: 0,
  excessChange: 0,
});

/** Takes the first weight from one more of the first moves, so that violation counts about `factor` times as much as value. */
export function calibrate<F>(
  penalty: Penalty,
  { cost, excess }: FitnessReader<F>,
  from: F,
  to: F,
  factor: number,
): void {
  const [valueChange, excessChange] = [cost(to) - cost(from), excess(to) - excess(from)];
  if (!excessChange || !Number.isFinite(valueChange + excessChange)) return;
  penalty.samples++;
  penalty.valueChange += Math.abs(valueChange);
  penalty.excessChange += Math.abs(excessChange);
  penalty.weight = (factor * (penalty.valueChange || 1)) / penalty.excessChange;
}

/**
 * Raises the weight while the walk is feasible less often than wanted, and lowers it otherwise, which
 * holds the walk at the boundary where constrained optima lie.
 *
 * @param reach - The most that the weight's logarithm may change.
 */
export function reweigh(penalty: Penalty, wanted: number, reach: number): void {
  const { weight, seen, feasible } = penalty;
  const factor = Math.exp(reach);
  const control = {
    target: wanted,
    raise: factor,
    lower: factor,
    min: LEAST_WEIGHT,
    max: MOST_WEIGHT,
  };
  if (weight) penalty.weight = adaptPenalty(weight, feasible / seen, control);
  penalty.seen = penalty.feasible = 0;
}
