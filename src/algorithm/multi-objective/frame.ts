import type { Population } from '../../core/individual';
import { clamp } from '../../genome/genes';
import { compactRange } from '../../multi-objective/compact-range';
import { extent, type ObjectiveVector } from '../../multi-objective/dominance';
import type { ParetoGoal } from '../../multi-objective/pareto-goal';
import { frontsByTrade } from '../../multi-objective/survival/sound-trades';
import { pick } from '../../util/arrays';

/** What a search along directions measures from, and in which units. */
export interface Frame {
  /** The least feasible cost seen in each objective, once there is one. */
  readonly ideal: ObjectiveVector | undefined;
  /** The unit of each objective, once the members have differed in all of them. */
  readonly scale?: ObjectiveVector;
}

/** A point that gains less than this share of what it loses elsewhere does not count for the front's range. */
const WORST_TRADE = 0.1;
/**
 * What a scale may fall to in a generation, beside the others: as a rule; once the front has enough points
 * to be believed; and while its objective still gains, so that its range was mostly distance to go.
 */
const SLOWLY = 0.995;
const STEADILY = 0.9;
const QUICKLY = 0.3;
/** A scale this near its range barely moves, since every move shuffles the members among the directions. */
const NEAR_ENOUGH = 0.8;
const BARELY = 0.998;

export const isMeasurable = <F>(fitness: F, goal: ParetoGoal<F>): boolean =>
  goal.violation(fitness) === 0 && goal.costs(fitness).every(Number.isFinite);

/** How far some costs fall short of the ideal point, in the frame's units. */
export const gapsIn = ({ ideal, scale }: Frame, costs: ObjectiveVector): number[] =>
  costs.map((x, k) => (x - (ideal?.[k] ?? 0)) / (scale?.[k] ?? 1));

/**
 * The frame after seeing some members. Only the ratios of the scales matter. They follow the front's ranges,
 * but only slowly downwards: a scale that followed a range as it collapsed would keep the search from regaining it.
 */
export function reframed<F>(
  old: Frame,
  members: Population<unknown, F>,
  goal: ParetoGoal<F>,
): Frame {
  const points = members
    .filter(({ fitness }) => isMeasurable(fitness, goal))
    .map(({ fitness }) => goal.costs(fitness));
  if (!points.length) return old;
  const { low: ideal } = extent(old.ideal ? [...points, old.ideal] : points);
  const { scale, ideal: before = ideal } = old;
  const gaps = points.map((point) => gapsIn({ ideal, scale }, point));
  if (!scale) {
    const ranges = ideal.map((_, k) => compactRange(gaps.map((gap) => gap[k])));
    return ranges.every((range) => range > 0 && range < Infinity)
      ? { ideal, scale: ranges }
      : { ideal };
  }
  const front = pick(gaps, frontsByTrade(gaps, gaps, WORST_TRADE, 1)[0]);
  const { high: ranges } = extent(front);
  const isRich = 5 * new Set(front.map(([first]) => first)).size > gaps.length;
  // All may fall together, but not so fast that a front of one point wipes out their ratios.
  const common = clamp(Math.max(...ranges), 0.9, 1);
  const { high: furthest } = extent(gaps);
  const next = scale.map((unit, k) => {
    if (ranges[k] > NEAR_ENOUGH) return unit * Math.max(ranges[k], BARELY);
    const isGaining = ranges[k] > 0.001 && before[k] - ideal[k] > 0.001 * unit * furthest[k];
    return unit * Math.max(ranges[k], common * (isGaining ? QUICKLY : isRich ? STEADILY : SLOWLY));
  });
  return { ideal, scale: next.every((unit) => unit > 1e-300 && unit < Infinity) ? next : scale };
}
