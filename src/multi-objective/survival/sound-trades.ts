/*
 * With three objectives or more, a point that is best by a hair in one of them is beaten by no other, however
 * bad it is in the rest. Such points fill a population, since every rule for spreading values them.
 */
import type { GenericReplacement } from '../../core/operators';
import { pick } from '../../util/arrays';
import { sumOf } from '../../util/vectors';
import { compactRange } from '../compact-range';
import {
  extent,
  lexicographic,
  lexicographicOrder,
  normalized,
  peel,
  type Points,
} from '../dominance';
import { rank } from '../non-dominated-sort';
import { checkParetoGoal } from '../pareto-goal';

/** Gaining less than this share of what one loses elsewhere is a poor trade. */
const WORST_TRADE = 0.05;

/**
 * The fronts of some points, if one also loses by a trade worse than `worstTrade`. Their gaps from the ideal
 * point come twice: in the units in which gains count, and in those in which losses do.
 */
export function frontsByTrade(
  gains: Points,
  losses: Points,
  worstTrade: number,
  limit?: number,
): number[][] {
  const blended = gains.map((gain, i) => {
    const sum = sumOf(losses[i]);
    return gain.map((x, k) => x + (worstTrade * (sum - losses[i][k])) / (gain.length - 1));
  });
  return peel(blended, lexicographicOrder(blended), limit);
}

/**
 * Gaps in units of the range that most points lie in. Measured by its whole extent, an objective with one huge
 * penalty would seem to offer no gains, and the front would shrink to a corner.
 */
function gainsOf(points: Points): Points {
  const { low } = extent(points);
  const units = low.map((least, k) => {
    const gaps = points.map((point) => point[k] - least).sort((a, b) => a - b);
    return Math.min(gaps[Math.floor(0.9 * gaps.length)], compactRange(gaps)) || Number.EPSILON;
  });
  return points.map((point) => point.map((x, k) => (x - low[k]) / units[k]));
}

/** A survival rule that, when the first front has more distinct points than places, first drops those with poor trades. */
export function withSoundTrades<C>(survive: GenericReplacement<C>): GenericReplacement<C> {
  return (parents, offspring, context) => {
    const { goal } = context;
    checkParetoGoal('withSoundTrades', goal);
    if (goal.directions.length < 3) return survive(parents, offspring, context);
    const all = offspring.concat(parents);
    const { points, fronts } = rank(all, goal, 1);
    const [front] = fronts;
    const costs = pick(points, front);
    // Copies lie side by side. While they are there to be dropped, no point of the front need go.
    const distinct = costs.filter((point, i) => !i || lexicographic(costs[i - 1], point)).length;
    if (distinct <= parents.length) return survive(parents, offspring, context);
    if (!costs.every((point) => point.every(Number.isFinite)))
      return survive(parents, offspring, context);
    let kept: number[] = [];
    for (const sound of frontsByTrade(gainsOf(costs), normalized(costs), WORST_TRADE)) {
      if (kept.length < parents.length) kept = kept.concat(pick(front, sound));
    }
    const pool = pick(
      all,
      kept.sort((i, j) => i - j),
    );
    return survive(pool.slice(-parents.length), pool.slice(0, -parents.length), context);
  };
}
