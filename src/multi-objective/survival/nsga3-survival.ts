import { checkOptions } from '../../core/check';
import type { RandomContext } from '../../core/context';
import type { GenericReplacement } from '../../core/operators';
import type { Random } from '../../core/random';
import { indices } from '../../util/arrays';
import { dot, norm } from '../../util/vectors';
import type { ObjectiveVector, Points } from '../dominance';
import { checkReferenceDirections, directionsWithin } from '../reference-directions';
import { weigh } from '../scalarization';
import { surviveByFronts } from './by-fronts';
import { normalizedByIntercepts } from './intercepts';

/**
 * Options of {@link nsga3Survival}.
 *
 * @category Replacements
 */
export interface Nsga3SurvivalOptions {
  /** Default: the finest {@link referenceDirections} that do not outnumber the population. */
  readonly referenceDirections?: readonly ObjectiveVector[];
}

/** The points whose nearest direction is the same. */
interface Niche {
  readonly unit: ObjectiveVector;
  /** How many of them survive so far. */
  taken: number;
  /** Those of the last front, with their squared distances from the direction. */
  readonly waiting: { readonly at: number; readonly distance: number }[];
}

function fillNiches(kept: Points, front: Points, directions: Points): Niche[] {
  const niches = directions.map((direction): Niche => {
    const length = norm(direction);
    return { unit: direction.map((x) => x / length), taken: 0, waiting: [] };
  });
  normalizedByIntercepts(kept.concat(front)).forEach((point, i) => {
    let nearest = niches[0];
    let furthest = -Infinity;
    for (const niche of niches) {
      const along = weigh(point, niche.unit);
      if (along <= furthest) continue;
      nearest = niche;
      furthest = along;
    }
    if (i < kept.length) nearest.taken++;
    else nearest.waiting.push({ at: i - kept.length, distance: dot(point, point) - furthest ** 2 });
  });
  return niches;
}

/** Serves the emptiest niches first: an empty one takes its nearest point, any other a random one. */
function serveNiches(niches: Niche[], count: number, random: Random): number[] {
  const chosen: number[] = [];
  for (let level = 0; chosen.length < count; level++) {
    const emptiest = niches.filter(({ taken, waiting }) => taken === level && waiting.length);
    for (const niche of random.shuffle(emptiest).slice(0, count - chosen.length)) {
      const { waiting } = niche;
      const next = niche.taken++
        ? random.int(waiting.length)
        : indices(waiting.length).reduce((i, j) =>
            waiting[j].distance < waiting[i].distance ? j : i,
          );
      chosen.push(waiting.splice(next, 1)[0].at);
    }
  }
  return chosen;
}

/**
 * The survival rule of NSGA-III: the best fronts stay, and the front that does not fit gives its
 * members to the reference directions that have fewest.
 *
 * Choose it for three objectives or more, where crowding distance spreads points badly. Objectives
 * are normalised afresh at each call, so their units do not matter.
 *
 * Source: Deb and Jain 2014. Cost: O(m n d) for d directions, after one {@link nonDominatedSort}.
 *
 * @example
 * ```ts
 * import { geneticAlgorithm, nsga3Survival, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const algorithm = geneticAlgorithm({ representation, goal, replacement: nsga3Survival() });
 * console.log(run(algorithm, { fitness, stop: { generations: 10 } }).front.length);
 * ```
 * @throws If the goal is not one of several objectives.
 * @category Replacements
 */
export function nsga3Survival(
  options: Nsga3SurvivalOptions = {},
): GenericReplacement<RandomContext> {
  const caller = 'nsga3Survival';
  checkOptions(caller, options, ['referenceDirections']);
  const { referenceDirections: given } = options;
  if (given !== undefined) checkReferenceDirections(caller, given);
  return (parents, offspring, { goal, random }) =>
    surviveByFronts(caller, parents, offspring, goal, (front, count, kept) => {
      const objectives = front[0].length;
      if (given) checkReferenceDirections(caller, given.slice(0, 1), objectives);
      const directions = given ?? directionsWithin(objectives, parents.length);
      return serveNiches(fillNiches(kept, front, directions), count, random);
    });
}
