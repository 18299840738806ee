import { indices, leastAt } from '../../util/arrays';
import { dot, norm } from '../../util/vectors';
import type { ObjectiveVector, Points } from '../dominance';

function unit(vector: ObjectiveVector): ObjectiveVector {
  const length = norm(vector) || 1;
  return vector.map((x) => x / length);
}

const angleOf = (cosine: number): number => Math.acos(Math.min(1, cosine));

/**
 * The order of RVEA (Cheng, Jin, Olhofer and Sendhoff 2016). Each point belongs to the direction at the
 * least angle. The best of each direction come first, then the second best, and so on.
 *
 * @param gaps - The points, measured from the ideal point in the units of the directions.
 * @param progress - From 0 to 1. At first only the distance counts, and later the angle too.
 */
export function orderByAngle(gaps: Points, directions: Points, progress: number): number[] {
  const units = directions.map(unit);
  const widths = units.map((own, i) =>
    angleOf(
      units.reduce((most, other, j) => (i === j ? most : Math.max(most, dot(own, other))), 0),
    ),
  );
  const placed = gaps.map((gap) => {
    const heading = unit(gap);
    const niche = leastAt(units.map((direction) => -dot(heading, direction)));
    const stray = angleOf(dot(heading, units[niche])) / (widths[niche] || 1);
    return { niche, distance: norm(gap) * (1 + gap.length * progress ** 2 * stray) };
  });
  const order = indices(gaps.length).sort((i, j) => placed[i].distance - placed[j].distance || 0);
  const taken = units.map(() => 0);
  const turns = gaps.map(() => 0);
  for (const i of order) turns[i] = taken[placed[i].niche]++;
  return order.sort((i, j) => turns[i] - turns[j]);
}
