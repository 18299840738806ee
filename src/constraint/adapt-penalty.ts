import { clamp } from '../genome/genes';

/** How a penalty follows the share of a search that keeps its rule. */
export interface PenaltyControl {
  /** The share at which the weight rests, between 0 and 1. */
  readonly target: number;
  /** What the weight is multiplied by if nothing kept the rule, and divided by if everything did. */
  readonly raise: number;
  readonly lower: number;
  readonly min: number;
  readonly max: number;
}

/** The one rule by which a penalty adapts: it rises while too little is `feasible`, and otherwise falls. */
export function adaptPenalty(
  weight: number,
  feasible: number,
  { target, raise, lower, min, max }: PenaltyControl,
): number {
  const moved =
    feasible < target
      ? weight * raise ** ((target - feasible) / target)
      : weight / lower ** ((feasible - target) / (1 - target));
  return clamp(moved, min, max);
}
