import type { GenericReplacement } from '../../core/operators';
import { indices } from '../../util/arrays';
import { extent, normalized } from '../dominance';
import { exclusiveVolume } from '../volume';
import { survivalBy, type Trim } from './by-fronts';

const greatestVolume: Trim = (front, count) => {
  const points = normalized(front);
  const reference = extent(points).high.map((high) => high + 1);
  const alive = indices(points.length);
  const contribution = (at: number): number => {
    // On a sorted front of two objectives, only the two neighbours bound a point's share.
    const near = reference.length === 2 ? alive.slice(Math.max(0, at - 1), at + 2) : alive;
    const others = near.filter((i) => i !== alive[at]).map((i) => points[i]);
    return exclusiveVolume(points[alive[at]], others, reference);
  };
  // Dropping a point never lowers another's contribution, so an old figure is a lower bound, and
  // only the least needs to be measured again.
  const bounds = alive.map(contribution);
  while (alive.length > count) {
    let least = 0;
    for (let at = 1; at < bounds.length; at++) if (bounds[at] <= bounds[least]) least = at;
    const present = contribution(least);
    if (present > bounds[least]) bounds[least] = present;
    else for (const list of [alive, bounds]) list.splice(least, 1);
  }
  return alive;
};

/**
 * The survival rule of SMS-EMOA: the best fronts stay, and the front that does not fit loses, one at
 * a time, the member that adds least to its hypervolume.
 *
 * It favours knees, and suits two to four objectives. The reference point lies one range of the front
 * beyond its worst values. With three places for (0,9), (1,8), (2,2) and (9,0), it drops (1,8).
 *
 * Source: Beume, Naujoks and Emmerich 2007. Cost: about O(n²) for two or three objectives, and
 * exponential in their number.
 *
 * @example
 * ```ts
 * import { geneticAlgorithm, smsEmoaSurvival, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const algorithm = geneticAlgorithm({ representation, goal, replacement: smsEmoaSurvival() });
 * console.log(run(algorithm, { fitness, stop: { generations: 10 } }).front.length);
 * ```
 * @throws If the goal is not one of several objectives.
 * @category Replacements
 */
export function smsEmoaSurvival(): GenericReplacement {
  return survivalBy('smsEmoaSurvival', greatestVolume);
}
